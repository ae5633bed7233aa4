package dsc.evidence;

import java.util.Locale;

/**
 * A moment in stored audio.
 *
 * @param file the clip's path inside the run folder
 * @param atS seconds from the start of the clip
 */
public record AudioPlace(String file, double atS) {
    public String describe() {
        return String.format(Locale.ROOT, "%s at %.3f s", file, atS);
    }
}
