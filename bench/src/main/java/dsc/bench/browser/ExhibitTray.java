package dsc.bench.browser;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;

import dsc.bench.control.Exhibit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** The notes and photographs of the scenario under way. */
final class ExhibitTray {
    static final int LARGEST_PHOTOGRAPH = 4 << 20;

    private static final int MOST_IN_A_SCENARIO = 20;
    private static final int LONGEST_NOTE = 2000;
    private static final int LONGEST_SIDE = 8192;

    private final List<Exhibit> exhibits = new ArrayList<>();
    private final Set<String> received = new HashSet<>();

    /** @param key the page's own name for it, which it repeats if it did not hear that it arrived */
    void add(String key, @Nullable String text, byte @Nullable [] image) {
        if (received.contains(key)) {
            return;
        }
        String words = Submission.line(text, LONGEST_NOTE);
        if (!key.matches("[0-9A-Za-z-]{1,64}") || (words.isEmpty() && image == null)) {
            throw new Rejection(HTTP_BAD_REQUEST, "A note needs a key and some words.");
        }
        if (exhibits.size() >= MOST_IN_A_SCENARIO) {
            throw new Rejection(
                    HTTP_ENTITY_TOO_LARGE,
                    "A scenario takes " + MOST_IN_A_SCENARIO + " notes and photographs at most.");
        }
        if (image != null && !isPhotograph(image)) {
            throw new Rejection(
                    HTTP_UNSUPPORTED_TYPE,
                    "That is no JPEG or PNG picture of up to " + LONGEST_SIDE + " pixels a side.");
        }
        exhibits.add(new Exhibit(words, image));
        received.add(key);
    }

    List<String> captions() {
        return exhibits.stream()
                .map(one -> (one.image() == null ? "Note: " : "Photograph: ") + one.text())
                .toList();
    }

    List<Exhibit> take() {
        List<Exhibit> taken = List.copyOf(exhibits);
        exhibits.clear();
        return taken;
    }

    /** By its header, so that no picture is unpacked here. */
    private static boolean isPhotograph(byte[] image) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(image))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return false;
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return List.of("jpeg", "png").contains(reader.getFormatName().toLowerCase(Locale.ROOT))
                        && Math.max(reader.getWidth(0), reader.getHeight(0)) <= LONGEST_SIDE;
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException broken) {
            return false;
        }
    }
}
