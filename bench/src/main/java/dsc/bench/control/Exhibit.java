package dsc.bench.control;

import org.jspecify.annotations.Nullable;

/**
 * A note or a photograph from the operator.
 *
 * @param text the note, or the photograph's caption
 * @param image a JPEG or PNG file; null for a note
 */
@SuppressWarnings("ArrayRecordComponent")
public record Exhibit(String text, byte @Nullable [] image) {}
