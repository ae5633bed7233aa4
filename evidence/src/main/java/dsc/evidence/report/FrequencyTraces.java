package dsc.evidence.report;

import dsc.evidence.CallRecord;
import dsc.evidence.RunFolderException;
import dsc.evidence.folder.AudioStore;
import dsc.evidence.folder.Clip;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The traces of all of a run's calls. Each clip is read once, and a call that recurs is traced once. */
final class FrequencyTraces {
    private final Map<FrequencyTrace.Span, Integer> indexes = new LinkedHashMap<>();
    private final String[] texts;

    FrequencyTraces(ReportContent subject) {
        subject.shown().stream()
                .flatMap(result -> result.calls().stream())
                .flatMap(call -> FrequencyTrace.Span.of(call).stream())
                .forEach(span -> indexes.putIfAbsent(span, indexes.size()));
        texts = new String[indexes.size()];
        indexes.keySet().stream()
                .collect(Collectors.groupingBy(span -> span.place().file()))
                .entrySet()
                .parallelStream()
                .forEach(clip -> trace(subject.audio(), clip.getKey(), clip.getValue()));
    }

    /** The place of a call's trace in {@link #all}; -1 when no audio was kept. */
    int indexOf(CallRecord call) {
        return FrequencyTrace.Span.of(call).map(indexes::get).orElse(-1);
    }

    List<String> all() {
        return List.of(texts);
    }

    private void trace(AudioStore audio, String file, List<FrequencyTrace.Span> spans) {
        try {
            Clip clip = audio.read(file);
            spans.forEach(span -> texts[indexes.getOrDefault(span, -1)] = FrequencyTrace.of(span, clip));
        } catch (RunFolderException e) {
            // The page says that the audio cannot be drawn; the hashes say why.
            spans.forEach(span -> texts[indexes.getOrDefault(span, -1)] = "");
        }
    }
}
