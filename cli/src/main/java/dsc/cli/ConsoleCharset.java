package dsc.cli;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Files and pipes get UTF-8. A console gets its own code page, in which alone it shows ° ± and § as such. */
final class ConsoleCharset {
    private ConsoleCharset() {}

    /** @param stream stdout or stderr */
    @SuppressWarnings("SystemConsoleNull")
    static Charset of(String stream) {
        // Up to Java 18 the first is set for a console alone. Later the second always is, and else equals the system's.
        String name = System.getProperty("sun." + stream + ".encoding");
        String later = System.getProperty(stream + ".encoding");
        if (name == null && later != null && !later.equals(System.getProperty("native.encoding"))) {
            name = later;
        }
        Console console = System.console();
        try {
            Charset charset = name != null
                    ? Charset.forName(name)
                    : console != null && isTerminal(console) ? console.charset() : StandardCharsets.UTF_8;
            // A terminal whose locale was never set says ASCII, and nearly always shows UTF-8.
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException e) {
            return StandardCharsets.UTF_8;
        }
    }

    /** From Java 22 there may be a console though the output goes to a file. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
