package dsc.evidence;

/** A labelled line for the report to print as it stands. */
public record Fact(String label, String value) {}
