package dsc.cli.record;

import dsc.cli.command.Exit;
import dsc.evidence.folder.Integrity;
import dsc.evidence.folder.Keys;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.folder.Signatures;
import dsc.evidence.report.Audit;
import dsc.protocol.InputException;
import dsc.steps.runner.Harness;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc sign}. */
@Command(
        name = "sign",
        description = {
            "Sign a run with the laboratory's Ed25519 key, or make such a key.",
            "The signature covers SHA256SUMS, and so every file of the run. A run that was changed is refused."
        },
        footer = {"", "Example:", "  dsc sign --generate-key lab.pem", "  dsc sign reports/approval --key lab.pem"})
@SuppressWarnings("NullAway.Init")
public final class SignCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "RUN", description = "The run folder.")
    private @Nullable Path run;

    @Option(names = "--key", paramLabel = "FILE", description = "The private key, in PEM form.")
    private @Nullable Path key;

    @Option(
            names = "--generate-key",
            paramLabel = "FILE",
            description = "Write a new private key here, and its public key beside it.")
    private @Nullable Path newKey;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (newKey != null && run == null && key == null) {
            Path publicKey = Keys.generate(newKey);
            out.println("Private key, to keep secret: " + newKey);
            out.println("Public key, to give to auditors: " + publicKey);
        } else if (newKey == null && run != null && key != null) {
            RunFolder folder = RunFolder.open(run);
            if (folder.run().finished() == null || !folder.outcome().missing().isEmpty()) {
                throw new InputException(run + ": the run is unfinished; finish it with dsc run --resume");
            }
            Integrity.requireNone(folder, Audit.of(folder, Harness.version()).problems());
            Signatures.sign(folder, key);
            out.println("Signed: " + folder.dir().resolve(RunLayout.SIGNATURE));
        } else {
            throw new InputException("give either RUN and --key FILE, or --generate-key FILE alone");
        }
        return Exit.PASSED;
    }
}
