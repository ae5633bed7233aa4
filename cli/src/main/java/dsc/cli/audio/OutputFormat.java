package dsc.cli.audio;

/** How calls are printed. */
public enum OutputFormat {
    TEXT,
    JSON,
    CSV
}
