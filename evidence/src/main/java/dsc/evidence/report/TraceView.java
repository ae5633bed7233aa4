package dsc.evidence.report;

import dsc.evidence.Fact;
import dsc.evidence.FeatureLine;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunLayout;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** {@code traces/}: for each failure, its scenario's steps, calls, serial lines and keys as plain text. */
public final class TraceView {
    private TraceView() {}

    /**
     * Where a result that did not pass was earned, and where its trace is.
     *
     * @param folder goes before the trace's name
     */
    public static List<Fact> pointers(Result result, String folder) {
        FeatureLine source = result.source();
        return source == null || result.verdict().compareTo(Verdict.INCONCLUSIVE) > 0
                ? List.of()
                : List.of(
                        new Fact("Feature", source.describe()),
                        new Fact("Trace", folder + RunLayout.trace(source.scenario())));
    }

    static void render(ReportContent subject, BiConsumer<String, byte[]> files) {
        Set<String> wanted = subject.results().stream()
                .filter(result -> !pointers(result, "").isEmpty())
                .map(result -> Objects.requireNonNull(result.source()).scenario())
                .collect(Collectors.toSet());
        for (Result result : subject.results()) {
            if (wanted.contains(result.id())) {
                files.accept(RunLayout.trace(result.id()), text(result).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** The verdicts that a trace states. */
    static List<String> verdicts(byte[] trace) {
        return new String(trace, StandardCharsets.UTF_8)
                .lines()
                .limit(1)
                .map(line -> line.split(" ", 2)[0])
                .toList();
    }

    private static String text(Result result) {
        StringBuilder text =
                new StringBuilder(Text.line(result.verdict() + " " + result.id() + "  " + result.title()) + "\n\n");
        result.steps()
                .forEach(step -> text.append(
                                String.format(Locale.ROOT, "%-13s%s", step.status(), Text.line(step.text())))
                        .append('\n'));
        return text + "\n" + Narrative.explanation(result) + "\n" + Narrative.timeline(result);
    }
}
