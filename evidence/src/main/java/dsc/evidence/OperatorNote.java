package dsc.evidence;

import org.jspecify.annotations.Nullable;

/**
 * What the operator added to the evidence.
 *
 * @param photo the name of a picture beside the result; null for a plain note
 */
public record OperatorNote(String text, @Nullable String photo) {}
