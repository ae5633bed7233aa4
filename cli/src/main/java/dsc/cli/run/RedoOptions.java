package dsc.cli.run;

import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that have a resumed run play some of its scenarios again. */
final class RedoOptions {
    @Option(
            names = "--redo",
            paramLabel = "EXPR",
            description =
                    "With --resume: play these scenarios again, chosen as by --tags. Every attempt stays in the report.")
    private @Nullable String expression;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why they are played again; --redo needs it.")
    private String reason = "";

    /** The reason for each scenario that is to be played again, by its id. */
    Map<String, String> reasons(RunRequest job, @Nullable RunFolder earlier) {
        if (expression == null) {
            if (!reason.isEmpty()) {
                throw new InputException("--reason says why --redo plays scenarios again, so give --redo too");
            }
            return Map.of();
        }
        if (earlier == null) {
            throw new InputException(
                    "--redo plays scenarios of an earlier run again, so name its folder with --resume");
        }
        if (reason.isBlank() || expression.isBlank()) {
            throw new InputException(
                    "--redo needs the scenarios and a --reason, which the report shows beside every attempt");
        }
        Selection selection = new Selection(expression);
        List<Scenario> planned = job.plan().scenarios();
        selection.unknownTo(planned).stream().findFirst().ifPresent(name -> {
            throw new InputException("--redo: no scenario of " + earlier.dir() + " has the tag or id " + name);
        });
        Set<String> played = earlier.results().stream()
                .filter(result -> result.verdict() != Verdict.NOT_APPLICABLE)
                .map(Result::id)
                .collect(Collectors.toSet());
        Map<String, String> reasons = selection.from(planned).stream()
                .map(Scenario::id)
                .filter(played::contains)
                .collect(Collectors.toMap(id -> id, id -> reason.strip()));
        if (reasons.isEmpty()) {
            throw new InputException("--redo: " + Spelling.quoted(expression) + " selects nothing that " + earlier.dir()
                    + " has played");
        }
        return reasons;
    }
}
