package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.OutputFormat;
import dsc.protocol.Edition;
import dsc.protocol.check.Assessment;
import java.io.PrintWriter;

/** Prints verdicts in one format. */
interface Printer {
    static Printer of(OutputFormat format, PrintWriter out, Edition edition) {
        return switch (format) {
            case TEXT -> new TextPrinter(out, edition);
            case JSON -> new JsonPrinter(out, edition);
            case CSV -> new CsvPrinter(out, edition);
        };
    }

    /** Comes once before the calls of recordings. */
    default void begin() {}

    void call(RecordedCall heard, Assessment assessment);

    /** The whole output for a call that was given as symbols. */
    void symbols(Assessment assessment);
}
