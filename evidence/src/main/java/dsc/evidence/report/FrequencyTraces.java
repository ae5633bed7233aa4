package dsc.evidence.report;

import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.RunFolderException;
import dsc.evidence.folder.AudioStore;
import dsc.evidence.folder.Clip;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The traces of all of a run's calls. Each clip is read once, and a call that recurs is traced once. */
final class FrequencyTraces {
    private record Key(AudioPlace place, long micros, double baud, double yHz, double bHz) {
        static Key of(CallRecord call, AudioPlace place) {
            return new Key(place, Math.round((call.endS() - call.startS()) * 1e6), call.baud(), call.yHz(), call.bHz());
        }
    }

    private final Map<Key, Integer> indexes = new HashMap<>();
    private final String[] texts;

    FrequencyTraces(ReportContent subject) {
        Map<Key, CallRecord> calls = new LinkedHashMap<>();
        subject.results().stream().flatMap(result -> result.calls().stream()).forEach(call -> {
            if (call.audio() != null) {
                calls.putIfAbsent(Key.of(call, call.audio()), call);
            }
        });
        calls.keySet().forEach(key -> indexes.put(key, indexes.size()));
        texts = new String[calls.size()];
        new ArrayList<>(calls.entrySet().stream()
                        .collect(Collectors.groupingBy(
                                entry -> entry.getKey().place().file()))
                        .entrySet())
                .parallelStream().forEach(clip -> trace(subject.audio(), clip.getKey(), clip.getValue()));
    }

    /** The place of a call's trace in {@link #all}; -1 when no audio was kept. */
    int indexOf(CallRecord call) {
        return call.audio() == null ? -1 : indexes.getOrDefault(Key.of(call, call.audio()), -1);
    }

    List<String> all() {
        return List.of(texts);
    }

    private void trace(AudioStore audio, String file, List<Map.Entry<Key, CallRecord>> calls) {
        Clip clip;
        try {
            clip = audio.read(file);
        } catch (RunFolderException e) {
            // The page says that the audio cannot be drawn; the hashes say why.
            clip = new Clip(new short[0], 1);
        }
        for (Map.Entry<Key, CallRecord> call : calls) {
            texts[indexOf(call.getValue())] = FrequencyTrace.of(
                    call.getValue(), clip, call.getKey().place().atS());
        }
    }
}
