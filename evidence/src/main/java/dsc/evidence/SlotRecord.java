package dsc.evidence;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import org.jspecify.annotations.Nullable;

/**
 * Ten bits on the air, never repaired. A run holds very many, so each is stored as an array.
 *
 * @param word the bits, the first sent being the highest; 1 is Y
 * @param symbol null when the word fails the ten-bit check
 * @param confidence the probability that just these bits were sent
 * @param wrong the standard asks for another character here
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"word", "symbol", "confidence", "wrong"})
public record SlotRecord(int word, @Nullable Integer symbol, double confidence, boolean wrong) {}
