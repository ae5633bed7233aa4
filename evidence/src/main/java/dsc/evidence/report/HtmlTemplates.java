package dsc.evidence.report;

import com.samskivert.mustache.Mustache;
import dsc.evidence.Resources;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.compare.RunComparison;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Fills the HTML templates. Every value is escaped unless the template says otherwise. */
public final class HtmlTemplates {
    private static final Mustache.Compiler TEMPLATES = Mustache.compiler()
            .emptyStringIsFalse(true)
            .zeroIsFalse(true)
            // To see whether a section's value is empty, the library spells it out, which for these is slow.
            .withFormatter(
                    value -> value instanceof ReportContent || value instanceof CheckContent || value instanceof Result
                            ? "(not empty)"
                            : String.valueOf(value))
            .withEscaper(HtmlTemplates::escape)
            .withLoader(name -> new StringReader(resource(name + ".mustache")));

    record ComparisonPage(String style, RunComparison comparison) {}

    private HtmlTemplates() {}

    /** A comparison as one page that needs nothing else. */
    public static byte[] of(RunComparison comparison) {
        StringWriter page = new StringWriter();
        fill("comparison", new ComparisonPage(resource("report.css"), comparison), page);
        return page.toString().getBytes(StandardCharsets.UTF_8);
    }

    static void fill(String template, Object model, Writer out) {
        TEMPLATES.compile(resource(template + ".mustache")).execute(model, out);
    }

    static String resource(String name) {
        return Resources.text(HtmlTemplates.class, name);
    }

    static String escape(String text) {
        return Text.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
