package dsc.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.bench.link.Block;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioFile;
import dsc.protocol.notation.CallField;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the suite does not show: how the radio keeps the link's side of the bargain. */
class SimulatedRadioTest {
    private static final String FIX = "$GPRMC,143000.00,A,3506.1234,N,12904.5678,E,0.0,0.0,150625,,,A";

    @Test
    void itsAlertIsThePublishedExample() {
        Cable cable = new Cable("vhf-class-a", 1);
        cable.write(Sentence.parse(FIX).orElseThrow().line() + "\r\n");
        cable.ask("DRAFT", "ALERT", "");
        cable.ask("ENTER", "NATURE", "101");
        cable.ask("PRESS", "DISTRESS", "5");
        cable.waitFor(10);

        assertThat(cable.calls).hasSize(5).containsOnly("112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127");
    }

    @ParameterizedTest
    @CsvSource({
        "mfhf-class-a, 8436500, 8415000",
        "mfhf-class-a, 2177000, 2189500",
        "mfhf-class-a, 12577000, 12577000",
        "mfhf-class-a, 0, 2187500",
        "vhf-class-a, 0, 156525000"
    })
    void itAnswersOnThePairedFrequency(String radio, long called, long answered) {
        Cable cable = new Cable(radio, 1);
        cable.send(Cable.TEST_CALL, called);
        cable.waitFor(20);

        assertThat(cable.calls).containsExactly(Cable.TEST_ANSWER);
        assertThat(cable.frequencies).containsExactly(answered);
    }

    @ParameterizedTest
    @CsvSource({
        "vhf-class-a, 156300000",
        "mfhf-class-a, 2187900",
        "mfhf-class-a, 2187400",
        "legacy-mfhf-class-b, 8414500"
    })
    void itHearsNothingOffItsFrequencies(String radio, long hertz) {
        Cable cable = new Cable(radio, 1);
        cable.send(Cable.TEST_CALL, hertz);
        cable.waitFor(20);

        assertThat(cable.calls).isEmpty();
        assertThat(cable.serial).isEmpty();
    }

    @Test
    void aDayOfSilenceIsOneExchange() {
        Cable cable = new Cable("vhf-class-a", 1);
        cable.ask("SET", "POSITION", "35 06 N 129 04 E 14:30");
        cable.waitFor(24 * 3600);

        assertThat(cable.exchanges).isEqualTo(2);
        assertThat(cable.ask("READ", "OWN_POSITION", "")).isEqualTo("OK none");
    }

    @Test
    void aResetStartsTheRandomWaitsAgain() {
        Cable cable = new Cable("vhf-class-d", 5);
        List<List<Long>> runs = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            cable.ask("PRESS", "RESET", "");
            long start = cable.now;
            cable.startTicks.clear();
            cable.ask("PRESS", "DISTRESS", "5");
            cable.waitFor(1000);
            runs.add(cable.startTicks.stream().map(tick -> tick - start).toList());
        }

        assertThat(runs.get(0)).hasSizeGreaterThan(3).isEqualTo(runs.get(1));
    }

    @Test
    void aResetStopsTheTransmitterAtOnce() {
        Cable cable = new Cable("mfhf-class-a", 1);
        cable.ask("PRESS", "DISTRESS", "5");
        cable.waitFor(5);

        Block answer = cable.radio.exchange(new Block(
                1, null, Sentence.of("PDSCC", "1", "PRESS", "RESET", "").line() + "\r\n"));

        assertThat(cable.frequencies).hasSize(1);
        assertThat(answer.emission()).isNull();
        assertThat(cable.radio.exchange(Block.silence(100_000)).ticks()).isEqualTo(100_000);
    }

    @Test
    void aSentenceMayComeByteByByteAfterGarbage() {
        Cable cable = new Cable("vhf-class-a", 1);
        cable.write("\u00ff".repeat(100_000));
        (Sentence.of("PDSCC", "1", "READ", "OWN_MMSI", "").line() + "\r\n")
                .chars()
                .forEach(c -> cable.write(Character.toString(c)));

        assertThat(cable.serial).startsWith("$PDSCR,1,OK,440123456*").endsWith("\r\n");
    }

    @Test
    void whatItDoesNotKnowIsNotAvailable() {
        Cable cable = new Cable("vhf-class-a", 1);

        assertThat(cable.ask("PRESS", "EJECT", "")).isEqualTo("NA");
        assertThat(cable.ask("WIPE", "RESET", "")).isEqualTo("NA");
    }

    /** Whatever is pressed and typed, in whatever order, the radio replies and goes on. */
    @ParameterizedTest
    @MethodSource("builtIn")
    void noOrderOfKeysAndCallsBreaksIt(String radio) {
        List<String> values = List.of(
                "",
                "none",
                "all",
                "on",
                "off",
                "5",
                "16",
                "72",
                "100",
                "102",
                "104",
                "106",
                "110",
                "112",
                "114",
                "116",
                "118",
                "120",
                "121",
                "123",
                "2177",
                "8414.5",
                "2187.5 8414.5",
                "8195/8719",
                "4209.25",
                "ch1206",
                "position",
                "004400101",
                "440654321",
                "044012345",
                "0401200715",
                "35 06 N 129 04 E 14:30",
                "89 59 S 179 59 W",
                "25:61",
                "multi",
                "end",
                "start",
                "test",
                "voice",
                "-1",
                "9".repeat(40));
        List<List<String>> commands = new ArrayList<>();
        Stream.of(Key.values())
                .filter(key -> key != Key.RESET && key != Key.POWER_OFF)
                .forEach(key -> commands.add(List.of("PRESS", key.name())));
        Stream.of(Key.values())
                .filter(key -> key != Key.RESET)
                .forEach(key -> commands.add(List.of("TRY", key.name())));
        Stream.of(Draft.values()).forEach(draft -> commands.add(List.of("DRAFT", draft.name())));
        Stream.of(CallField.values())
                .flatMap(field -> field.controlName().stream())
                .forEach(name -> commands.add(List.of("ENTER", name)));
        Stream.of(Setting.values()).forEach(setting -> commands.add(List.of("SET", setting.name())));
        Stream.of(Readout.values()).forEach(readout -> commands.add(List.of("READ", readout.name())));
        SplittableRandom random = new SplittableRandom(radio.hashCode());
        Cable cable = new Cable(radio, 1);

        for (int i = 0; i < 3000; i++) {
            List<String> command = commands.get(random.nextInt(commands.size()));
            assertThat(cable.ask(command.get(0), command.get(1), values.get(random.nextInt(values.size()))))
                    .matches("(OK|WARN|NO)( .*)?");
            if (i % 300 == 0) {
                cable.ask("PRESS", "RESET", "");
                cable.send(
                        i % 600 == 0 ? "112 112 53 80 71 94 60 101 03 50 61 29 04 14 30 109 127" : Cable.TEST_CALL, 0);
            }
        }
    }

    static List<String> builtIn() {
        return RadioFile.BUILT_IN;
    }
}
