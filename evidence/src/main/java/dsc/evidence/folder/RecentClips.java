package dsc.evidence.folder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The clips that a run stored last, with their names. A radio in software sends the same burst many times, and to
 * compare it is far quicker than to hash it. The report then draws them without decoding them. Thread-safe.
 */
final class RecentClips {
    private final long mostSamples;
    private final Map<SameSamples, String> names = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, Clip> clips = new HashMap<>();
    private long samples;

    RecentClips(long mostSamples) {
        this.mostSamples = mostSamples;
    }

    private record SameSamples(Clip clip) {
        /** A prime, so that the samples looked at do not keep step with a tone. */
        private static final int STRIDE = 61;

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SameSamples same
                    && clip.rate() == same.clip.rate()
                    && Arrays.equals(clip.samples(), same.clip.samples());
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int i = 0; i < clip.samples().length; i += STRIDE) {
                hash = 31 * hash + clip.samples()[i];
            }
            return hash;
        }
    }

    synchronized @Nullable String nameOf(Clip clip) {
        return names.get(new SameSamples(clip));
    }

    synchronized @Nullable Clip named(String name) {
        return clips.get(name);
    }

    synchronized void add(String name, Clip clip) {
        if (clips.putIfAbsent(name, clip) == null) {
            names.put(new SameSamples(clip), name);
            samples += clip.samples().length;
        }
        Iterator<Map.Entry<SameSamples, String>> oldest = names.entrySet().iterator();
        while (samples > mostSamples) {
            Map.Entry<SameSamples, String> entry = oldest.next();
            samples -= entry.getKey().clip().samples().length;
            clips.remove(entry.getValue());
            oldest.remove();
        }
    }
}
