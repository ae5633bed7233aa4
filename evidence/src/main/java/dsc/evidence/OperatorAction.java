package dsc.evidence;

/**
 * Something done at the radio's controls, by a person or by what stands in for one.
 *
 * @param answer what was read back; empty for a plain instruction
 * @param retries how often the operator asked to try again
 */
public record OperatorAction(double atS, String instruction, String answer, int retries) implements ResultPart {}
