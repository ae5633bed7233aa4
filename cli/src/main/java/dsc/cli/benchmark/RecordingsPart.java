package dsc.cli.benchmark;

import dsc.modem.audio.AudioDecoder;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.AudioSource;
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
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The decoder against labelled recordings. Each label has a file, a status (good, cut-off or none) and symbols. */
final class RecordingsPart {
    static final String LABELS = "expected.csv";

    private RecordingsPart() {}

    private record Label(String status, List<Integer> symbols) {}

    static void compare(Scorecard sheet, @Nullable Path folder) {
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
            List<List<Integer>> unlabelled = goodCalls(folder.resolve(file.getKey()));
            int cutOff = 0;
            for (Label label : file.getValue()) {
                cutOff += label.status().equals("cut-off") ? 1 : 0;
                if (label.status().equals("good")) {
                    good++;
                    found += unlabelled.remove(label.symbols()) ? 1 : 0;
                }
            }
            unlabelled.forEach(call -> sheet.figure("Not in the labels: " + file.getKey(), Symbols.text(call)));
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

    private static List<List<Integer>> goodCalls(Path file) {
        try (AudioSource source = AudioFiles.open(file)) {
            return AudioDecoder.decode(source).stream()
                    .map(call -> call.reception().call())
                    .filter(Sequence::eccOk)
                    .map(Sequence::symbols)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
