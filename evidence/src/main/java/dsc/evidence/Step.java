package dsc.evidence;

/**
 * One line of a scenario.
 *
 * @param text the line with its keyword
 * @param status NOT_RUN for a step that was not reached
 */
public record Step(String text, Verdict status) implements ResultPart {}
