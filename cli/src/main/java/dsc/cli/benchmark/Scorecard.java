package dsc.cli.benchmark;

import java.io.PrintWriter;
import java.util.Locale;

/** Prints figures as they come, and remembers whether one missed its target. */
final class Scorecard {
    private static final int QUICK_SHARE = 50;

    private final PrintWriter out;
    private final boolean quick;
    private boolean missed;

    Scorecard(PrintWriter out, boolean quick) {
        this.out = out;
        this.quick = quick;
    }

    /** How much of some work to do. */
    int share(int full) {
        return quick ? Math.max(1, full / QUICK_SHARE) : full;
    }

    void heading(String text) {
        line("");
        line(text);
    }

    void line(String text) {
        out.println(text);
        out.flush();
    }

    void figure(String name, String value) {
        line(text("  %-52s %s", name, value));
    }

    /** A quick run has too few trials to say whether a target is met. */
    void figure(String name, String value, String target, boolean met) {
        missed |= !met && !quick;
        figure(name, text("%-30s target %s%s", value, target, quick ? "" : met ? ": met" : ": MISSED"));
    }

    boolean anyMissed() {
        return missed;
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is no dependency of this module.
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static String percent(double share) {
        return text("%.1f %%", 100 * share);
    }
}
