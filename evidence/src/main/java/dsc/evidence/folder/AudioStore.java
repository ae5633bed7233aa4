package dsc.evidence.folder;

import dsc.evidence.RunFolderException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** A run's audio: FLAC files named by their samples, so that equal bursts are stored once. Thread-safe. */
public final class AudioStore {
    /** The longest clip: 11 minutes at 48 kHz. Split anything longer. */
    public static final int MOST_SAMPLES = 32_000_000;

    private static final long MOST_BYTES = 2L * MOST_SAMPLES + 1_000_000;
    private static final Pattern NAME = Pattern.compile(RunLayout.AUDIO + "/[0-9a-f]{24}\\.flac");

    private final FileTree tree;
    private final RecentClips recent;

    AudioStore(FileTree tree) {
        this(tree, 0);
    }

    /** Keeps so many samples of the latest clips in memory. */
    AudioStore(FileTree tree, long keptSamples) {
        this.tree = tree;
        recent = new RecentClips(keptSamples);
    }

    /** The path that a clip has, or would have, inside any run folder. */
    public static String nameOf(Clip clip) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Short.BYTES * clip.samples().length)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(clip.rate()).asShortBuffer().put(clip.samples());
        return RunLayout.AUDIO + "/" + DigestUtils.sha256Hex(bytes.array()).substring(0, 24) + ".flac";
    }

    /** Whether a path from a record has the form of a clip's, and so is safe to link to. */
    public static boolean isClip(String file) {
        return NAME.matcher(file).matches();
    }

    /** Stores a clip unless it is there already, and returns its path inside the run folder. */
    public String store(Clip clip) {
        if (clip.samples().length > MOST_SAMPLES) {
            throw new IllegalArgumentException("a clip holds at most " + MOST_SAMPLES + " samples");
        }
        String name = recent.nameOf(clip);
        if (name == null) {
            name = nameOf(clip);
            if (!tree.exists(name)) {
                tree.replace(name, Flac.encode(clip));
            }
            recent.add(name, clip);
        }
        return name;
    }

    /** Reads a clip back, sample for sample. */
    public Clip read(String file) {
        Clip kept = recent.named(file);
        return kept != null ? kept : decoded(file);
    }

    private Clip decoded(String file) {
        byte[] flac = encoded(file);
        Clip clip;
        try {
            clip = Flac.decode(flac, MOST_SAMPLES);
        } catch (IOException | RuntimeException e) {
            throw new RunFolderException(tree.resolve(file) + ": the audio is damaged", e);
        }
        if (!nameOf(clip).equals(file)) {
            throw new RunFolderException(tree.resolve(file) + ": the audio is not what was stored under this name");
        }
        return clip;
    }

    /** A clip's file as it stands. */
    public byte[] encoded(String file) {
        if (!isClip(file)) {
            throw new RunFolderException(tree.root() + ": \"" + file + "\" is not a clip of this run");
        }
        return tree.bytes(file, MOST_BYTES);
    }
}
