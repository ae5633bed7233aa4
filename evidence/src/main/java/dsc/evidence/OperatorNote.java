package dsc.evidence;

import org.jspecify.annotations.Nullable;

/**
 * What the operator added to the evidence.
 *
 * @param photo the name of a picture beside the result; null for a plain note
 */
public record OperatorNote(String text, @Nullable String photo) {
    /** @param image a PNG or a JPEG file */
    public static String photoName(int number, byte[] image) {
        return "photo-" + number + (image.length > 1 && image[1] == 'P' ? ".png" : ".jpg");
    }
}
