package dsc.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** From audio to verdict: what the radio did wrong fails, and what the link did never does. */
class VerdictsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> aFaultyTransmitterFails() {
        return Stream.of(
                        fault("one wrong RX copy", "copies", take -> take.put(23, 7)),
                        fault("one wrong DX copy", "copies", take -> take.put(26, 102)),
                        fault("wrong check bits", "copies", take -> take.frame = take.frame.withWord(30, 0b0100110101)),
                        fault("a wrong DX phasing character", "phasing", take -> take.put(0, 124)),
                        fault("a wrong RX phasing character", "phasing", take -> take.put(15, 105)),
                        fault("a wrong EOS repeat", "eos", take -> take.put(50, 126)),
                        fault("no EOS repeats", "eos", take -> take.stopAfter(48)),
                        fault("no second ECC", "length.frame", take -> take.stopAfter(51)),
                        fault("one wrong ECC copy", "ecc", take -> take.put(51, 1)),
                        fault(
                                "a wrong ECC",
                                "ecc",
                                take -> take.frame = Frame.of(take.symbols, 1, take.frame.dotBits())),
                        fault("no end of sequence", "eos.symbol", take -> {
                            List<Integer> symbols = new ArrayList<>(take.symbols);
                            symbols.set(16, 126);
                            take.frame = Frame.of(symbols, take.frame.dotBits());
                        }),
                        fault(
                                "a rate 1 % out",
                                "rate", take -> take.modulation = take.modulation.withRateErrorPpm(10_000)))
                .flatMap(each -> each);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource
    void aFaultyTransmitterFails(Band band, String name, String rule, Consumer<Take> fault) throws IOException {
        Take take = new Take(band);
        fault.accept(take);
        Ran checked = Ran.line("check", take.save(folder.resolve("a.wav")), "--format", "json");
        assertThat(checked.calls()).hasSize(1);
        assertThat(Checked.rules(checked.calls().get(0), "FAIL")).contains(rule);
        assertThat(checked.code()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void aStopInMidCallFailsOnlyWhereNoSquelchCanHaveMadeIt(Band band) throws IOException {
        Take take = new Take(band);
        take.stopAfter(31);
        Path file = take.save(folder.resolve("a.wav"));
        assertThat(failed(Ran.line("check", file, "--format", "json", "--direct")))
                .contains("length.frame");
        assertThat(Ran.line("check", file).code()).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void dotsAndMfHfTonesAreJudgedOnlyInADirectRecording(Band band) throws IOException {
        Take take = new Take(band);
        assertThat(Ran.line("check", take.save(folder.resolve("good.wav")), "--direct")
                        .code())
                .isZero();
        take.frame = Frame.of(take.symbols, take.frame.dotBits() - 6);
        take.modulation = take.modulation.withOffset(50);
        Path file = take.save(folder.resolve("a.wav"));
        assertThat(failed(Ran.line("check", file, "--format", "json", "--direct")))
                .contains("dots", "tones.y", "tones.b");
        assertThat(failed(Ran.line("check", file, "--format", "json")))
                .isEqualTo(band == Band.VHF ? List.of("tones.y", "tones.b") : List.of());
    }

    @ParameterizedTest
    @EnumSource
    void theRateIsJudgedWithACalibratedClock(Band band) throws IOException {
        Take take = new Take(band);
        take.modulation = take.modulation.withRateErrorPpm(-100);
        Path file = take.save(folder.resolve("a.wav"));
        assertThat(Ran.line("check", file).code()).isZero();
        assertThat(Ran.line("check", file, "--clock-error=0", "--clock-uncertainty=0")
                        .code())
                .isEqualTo(1);
        assertThat(Ran.line("check", file, "--clock-error=100", "--clock-uncertainty=3")
                        .code())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aGapOrACutIsInconclusiveWhereverItFalls(Band band) throws IOException {
        for (double slot = 0.3; slot < 49; slot += band == Band.VHF ? 1.7 : 6.9) {
            Take take = new Take(band);
            take.gap(slot, slot + 1.8);
            take.save(folder.resolve("gap " + slot + ".wav"));
            take.cut(Math.max(18, slot + 2));
            take.save(folder.resolve("cut " + slot + ".wav"));
        }
        Ran checked = Ran.line("check", folder, "--format", "json", "--band", band.id());
        assertThat(checked.calls())
                .hasSizeGreaterThan(12)
                .allSatisfy(call -> assertThat(call.get("verdict").asText())
                        .as(call.get("file") + " " + Checked.rules(call, "FAIL"))
                        .isEqualTo("INCONCLUSIVE"));
        assertThat(checked.code()).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void noiseNeverFailsAGoodCallNorPassesABadOne(Band band) throws IOException {
        for (int ebN0Db = 3; ebN0Db <= 21; ebN0Db += band == Band.VHF ? 1 : 3) {
            Take take = new Take(band);
            take.noise(ebN0Db, ebN0Db);
            take.save(folder.resolve("good " + ebN0Db + ".wav"));
            take.put(23, 7);
            take.save(folder.resolve("bad " + ebN0Db + ".wav"));
        }
        List<JsonNode> calls = Ran.line("check", folder, "--format", "json", "--band", band.id())
                .calls();
        assertThat(calls.stream()
                        .map(call -> call.get("file").asText().replaceAll(".*(good|bad) .*", "$1 ")
                                + call.get("verdict").asText())
                        .distinct())
                .containsExactlyInAnyOrder("good PASS", "good INCONCLUSIVE", "bad INCONCLUSIVE", "bad FAIL");
    }

    private static List<String> failed(Ran checked) {
        return Checked.rules(checked.calls().get(0), "FAIL");
    }

    private static Stream<Arguments> fault(String name, String rule, Consumer<Take> fault) {
        return Stream.of(Band.values()).map(band -> Arguments.of(band, name, rule, fault));
    }
}
