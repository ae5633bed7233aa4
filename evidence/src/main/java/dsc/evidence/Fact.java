package dsc.evidence;

/** A labelled line for the report to print as it stands. */
public record Fact(String label, String value) {
    /** Indented, with the values of successive lines in one column. */
    public String line() {
        return "  " + label + " ".repeat(Math.max(1, 10 - label.length())) + Text.line(value);
    }
}
