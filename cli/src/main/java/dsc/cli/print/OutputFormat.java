package dsc.cli.print;

/** How calls are printed. */
public enum OutputFormat {
    TEXT,
    JSON,
    CSV
}
