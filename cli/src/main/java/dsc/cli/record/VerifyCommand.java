package dsc.cli.record;

import dsc.cli.command.Exit;
import dsc.evidence.MadeBy;
import dsc.evidence.Outcome;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.Text;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.folder.Signatures;
import dsc.evidence.report.Audit;
import dsc.steps.runner.Harness;
import dsc.steps.runner.verify.AuditFindings;
import dsc.steps.runner.verify.SuiteAudit;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc verify}. */
@Command(
        name = "verify",
        description = {
            "Check a run's hashes, then judge its stored audio, serial log and operator answers again.",
            "Exits with 0 if the record is true to its evidence, whatever its verdict, and with 1 if it is not. An unfinished run, a verdict that this version corrects, or a run of an unknown version gives 3."
        },
        footer = {"", "Example:", "  dsc verify reports/run-1 --key lab.pub.pem"})
@SuppressWarnings("NullAway.Init")
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run folder.")
    private Path dir;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description = "The laboratory's Ed25519 public key, to check the signature.")
    private @Nullable Path key;

    @Override
    public Integer call() {
        RunFolder folder;
        try {
            folder = RunFolder.open(dir);
        } catch (RunFolderException e) {
            if (!Files.exists(dir.resolve(RunLayout.SUMS)) && !Files.exists(dir.resolve(RunLayout.EVIDENCE))) {
                throw e;
            }
            say(String.valueOf(e.getMessage()));
            say("NOT VERIFIED: the record cannot be read");
            return Exit.FAILED;
        }
        List<Problem> problems = new ArrayList<>();
        if (key != null) {
            Signatures.check(folder, key).ifPresent(problems::add);
        } else if (Signatures.isSigned(folder)) {
            say("Note: the run is signed, but without --key the signature was not checked");
        }
        Audit audit = Audit.of(folder, Harness.version());
        AuditFindings again = folder.run().kind() == Run.Kind.CHECK ? CheckAudit.of(folder) : SuiteAudit.of(folder);
        problems.addAll(audit.problems());
        problems.addAll(again.problems());
        Stream.concat(audit.notes().stream(), again.notes().stream()).forEach(note -> say("Note: " + note));
        return conclude(folder, problems, again);
    }

    private int conclude(RunFolder folder, List<Problem> problems, AuditFindings again) {
        Run run = folder.run();
        List<Problem> differences = again.differences();
        MadeBy madeBy = MadeBy.of(run, Harness.version());
        problems.forEach(problem -> say(problem.describe()));
        differences.forEach(difference -> say(difference.describe()));
        again.doubts().forEach(doubt -> say(doubt.describe()));
        int found = problems.size() + (madeBy == MadeBy.THIS_VERSION ? differences.size() : 0);
        if (found > 0) {
            say("NOT VERIFIED: " + found + (found == 1 ? " problem" : " problems"));
            return Exit.FAILED;
        }
        if (madeBy == MadeBy.UNKNOWN_VERSION) {
            say("UNDECIDED: the run says that it was made by dsc " + run.harness() + ", which dsc " + Harness.version()
                    + " does not know, so its reports were not compared; verify it with that version");
            return Exit.UNDECIDED;
        }
        if (!differences.isEmpty()) {
            say("UNDECIDED: the run was made by dsc " + run.harness() + ", and dsc " + Harness.version()
                    + " judges it differently in what is listed above. Either this version corrects that one, or the run was changed; to tell which, verify it with dsc "
                    + run.harness());
            return Exit.UNDECIDED;
        }
        if (!again.doubts().isEmpty()) {
            say("UNDECIDED: the stored cuts do not bear out every verdict; check the original recordings");
            return Exit.UNDECIDED;
        }
        Outcome outcome = folder.outcome();
        outcome.annexes().forEach(annex -> say(annex.label() + ": " + annex.value()));
        say("The run's verdict is " + outcome.describe());
        if (!outcome.missing().isEmpty()) {
            say("UNDECIDED: what the run holds is true to its evidence, but "
                    + outcome.missing().size() + " of its results are missing, from "
                    + outcome.missing().get(0) + " on");
            return Exit.UNDECIDED;
        }
        say("VERIFIED: the hashes" + (key == null ? "" : " and the signature") + " agree, and " + again.replayed()
                + (again.replayed() == 1
                        ? " result was judged again to the same verdict"
                        : " results were judged again to the same verdicts"));
        return Exit.PASSED;
    }

    private void say(String line) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(Text.line(line));
    }
}
