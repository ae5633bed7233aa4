package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.OutputFormat;
import java.io.PrintWriter;

/** Prints verdicts in one format. */
interface VerdictPrinter {
    static VerdictPrinter of(OutputFormat format, PrintWriter out) {
        return switch (format) {
            case TEXT -> new TextPrinter(out);
            case JSON -> new JsonPrinter(out);
            case CSV -> new CsvPrinter(out);
        };
    }

    /** Comes once before the calls of recordings. */
    default void begin() {}

    void call(RecordedCall heard, CallVerdict verdict);

    /** The whole output for a call that was given as symbols. */
    void symbols(CallVerdict verdict);
}
