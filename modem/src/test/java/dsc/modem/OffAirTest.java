package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.audio.Audio;
import dsc.modem.audio.AudioFiles;
import dsc.protocol.Frame;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Recordings made by other equipment (F23, F24), against their model-made labels. */
@EnabledIfSystemProperty(named = "dsc.recordings", matches = ".+")
class OffAirTest {
    private record Label(String file, String status, String symbols, String expansion) {}

    private static final List<Label> LABELS = new ArrayList<>();
    private static final Map<String, List<Reception>> HEARD = new TreeMap<>();

    @BeforeAll
    static void decodeAll() throws IOException {
        Path folder = Path.of(System.getProperty("dsc.recordings"));
        for (String line : Files.readAllLines(folder.resolve("expected.csv")).stream()
                .skip(1)
                .toList()) {
            String[] cells = line.split(",", -1);
            LABELS.add(new Label(cells[0], cells[3], cells[4], cells[6]));
            HEARD.computeIfAbsent(cells[0], file -> decode(folder.resolve(file)));
        }
    }

    private static List<Reception> decode(Path file) {
        Audio audio = AudioFiles.read(file);
        List<Reception> calls = new ArrayList<>();
        Decoder decoder = Decoder.anyBand(audio.rate(), call -> calls.add(call.reception()));
        decoder.accept(audio.samples(), 0, audio.samples().length);
        decoder.finish();
        return calls;
    }

    private static String text(Sequence sequence) {
        return String.join(" ", sequence.symbols().stream().map(String::valueOf).toList());
    }

    private static boolean matches(Reception heard, Label label) {
        return heard.call().eccOk() && text(heard.call()).equals(label.symbols());
    }

    @Test
    void findsTheGoodCallsWithTheirExpansions() {
        List<Label> good =
                LABELS.stream().filter(label -> label.status().equals("good")).toList();
        int found = 0;
        for (Label label : good) {
            List<String> expansions = HEARD.get(label.file()).stream()
                    .filter(heard -> matches(heard, label))
                    .map(heard -> heard.expansion() == null ? "" : text(heard.expansion()))
                    .toList();
            found += expansions.contains(label.expansion()) ? 1 : 0;
        }
        assertThat(found)
                .isGreaterThanOrEqualTo((int) Math.ceil(0.99 * good.size()))
                .isPositive();
    }

    @Test
    void inventsNoCall() {
        HEARD.forEach((file, calls) -> {
            List<Label> labels =
                    LABELS.stream().filter(label -> label.file().equals(file)).toList();
            assertThat(calls.size()).as(file).isLessThanOrEqualTo((int) labels.stream()
                    .filter(label -> !label.status().equals("none"))
                    .count());
            assertThat(calls)
                    .as(file)
                    .allMatch(heard -> !heard.call().sure()
                            || labels.stream()
                                    .anyMatch(label -> matches(heard, label)
                                            || (label.status().equals("cut-off")
                                                    && heard.call().eccOk())));
        });
    }

    @Test
    void noDamagedCopyIsCertain() {
        int damaged = 0;
        for (Map.Entry<String, List<Reception>> file : HEARD.entrySet()) {
            for (Sequence call : file.getValue().stream()
                    .map(Reception::call)
                    .filter(Sequence::eccOk)
                    .toList()) {
                List<Integer> sent = Frame.of(call.symbols(), 0).words();
                for (int slot = 0; slot < call.air().size(); slot++) {
                    if (call.air().get(slot).word() != sent.get(slot)) {
                        assertThat(call.air().get(slot).certain())
                                .as("%s slot %d", file.getKey(), slot)
                                .isFalse();
                        damaged++;
                    }
                }
            }
        }
        assertThat(damaged).isGreaterThan(100);
    }
}
