package dsc.evidence;

/** One line on the serial link, without its line ending. */
public record SerialLine(double atS, Direction direction, String text) implements ResultPart {}
