package dsc.cli.benchmark;

import dsc.modem.Decoder;
import dsc.modem.audio.Audio;
import dsc.modem.audio.AudioFiles;
import dsc.protocol.InputException;
import dsc.protocol.Sequence;
import dsc.protocol.Symbols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The decoder against labelled recordings. Each label has a file, a status (good, cut-off or none) and symbols. */
final class OffAir {
    static final String LABELS = "expected.csv";

    private OffAir() {}

    private record Label(String status, List<Integer> symbols) {}

    static void compare(Sheet sheet, @Nullable Path folder) {
        sheet.heading("Recordings");
        if (folder == null) {
            sheet.line("  not run: give --recordings");
            return;
        }
        int good = 0;
        int found = 0;
        int invented = 0;
        for (Map.Entry<String, List<Label>> file :
                labels(folder.resolve(LABELS)).entrySet()) {
            List<Sequence> calls = decode(folder.resolve(file.getKey()));
            int cutOff = 0;
            for (Label label : file.getValue()) {
                cutOff += label.status().equals("cut-off") ? 1 : 0;
                if (label.status().equals("good")) {
                    good++;
                    found += calls.stream()
                                    .filter(call ->
                                            call.eccOk() && call.symbols().equals(label.symbols()))
                                    .findFirst()
                                    .map(calls::remove)
                                    .isPresent()
                            ? 1
                            : 0;
                }
            }
            List<Sequence> unlabelled = calls.stream().filter(Sequence::eccOk).toList();
            unlabelled.forEach(
                    call -> sheet.figure("Not in the labels: " + file.getKey(), Symbols.text(call.symbols())));
            invented += Math.max(0, unlabelled.size() - cutOff);
        }
        sheet.figure("Good calls read", found + " of " + good, "99 %", good > 0 && found >= 0.99 * good);
        sheet.figure("Calls with ecc_ok where the labels have none", String.valueOf(invented), "0", invented == 0);
    }

    private static Map<String, List<Label>> labels(Path file) {
        Map<String, List<Label>> labels = new TreeMap<>();
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser rows = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
            for (CSVRecord row : rows) {
                List<Integer> symbols = row.get("symbols").isBlank() ? List.of() : Symbols.parse(row.get("symbols"));
                labels.computeIfAbsent(row.get("file"), name -> new ArrayList<>())
                        .add(new Label(row.get("status"), symbols));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        return labels;
    }

    private static List<Sequence> decode(Path file) {
        Audio audio = AudioFiles.read(file);
        List<Sequence> calls = new ArrayList<>();
        Decoder decoder =
                Decoder.anyBand(audio.rate(), call -> calls.add(call.reception().call()));
        decoder.accept(audio.samples(), 0, audio.samples().length);
        decoder.finish();
        return calls;
    }
}
