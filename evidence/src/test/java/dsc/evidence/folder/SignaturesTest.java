package dsc.evidence.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.Samples;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class SignaturesTest {
    @TempDir
    Path dir;

    private RunFolder run;
    private Path key;
    private Path publicKey;

    @BeforeEach
    void writeARunAndAKey() {
        run = Samples.write(dir.resolve("run"), Samples.simulated(), Samples.result("A", Verdict.FAIL));
        Hashes.seal(run);
        key = dir.resolve("lab.pem");
        publicKey = Keys.generate(key);
    }

    @Test
    void holdsOnlyForTheSameKeyAndTheSameFiles() throws IOException {
        assertThat(Signatures.check(run, publicKey).orElseThrow().message()).contains("not signed");
        Signatures.sign(run, key);

        assertThat(Signatures.check(run, publicKey)).isEmpty();
        assertThat(Signatures.check(run, Keys.generate(dir.resolve("other.pem"))))
                .isPresent();
        assertThatThrownBy(() -> Signatures.sign(run, dir.resolve("other.pem")))
                .hasMessageContaining("another signature");

        Samples.edit(run.dir().resolve("run.json"), "Sea 100", "Sea 200");
        Hashes.seal(run);
        assertThat(Signatures.check(run, publicKey)).isPresent();
    }

    @Test
    void saysWhatIsWrongWithAKey() throws IOException {
        assertThatThrownBy(() -> Keys.generate(key)).hasMessageContaining("never overwritten");
        assertThatThrownBy(() -> Signatures.sign(run, publicKey))
                .hasMessageContaining("expected a PRIVATE KEY in PEM form, but found PUBLIC KEY");
        Files.writeString(publicKey, "-----BEGIN PUBLIC KEY-----\nAAAA\n-----END PUBLIC KEY-----\n");
        assertThatThrownBy(() -> Signatures.check(run, publicKey)).hasMessageContaining("not an Ed25519 key");
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void opensslAndSha256sumAgree() throws Exception {
        assertThat(Samples.exec(dir, "openssl", "pkey", "-in", "lab.pem", "-pubout"))
                .isEqualTo(Files.readString(publicKey));
        Samples.exec(dir, "openssl", "genpkey", "-algorithm", "ed25519", "-out", "theirs.pem");
        Samples.exec(dir, "openssl", "pkey", "-in", "theirs.pem", "-pubout", "-out", "theirs.pub.pem");
        run.tree().create("inputs/odd\\ name\n.feature", new byte[1]);
        Hashes.seal(run);

        Signatures.sign(run, dir.resolve("theirs.pem"));

        assertThat(Signatures.check(run, dir.resolve("theirs.pub.pem"))).isEmpty();
        assertThat(Integrity.ofHashes(run)).isEmpty();
        assertThat(Samples.exec(run.dir(), "sha256sum", "--strict", "-c", "SHA256SUMS"))
                .contains("run.json");
        assertThat(Samples.exec(
                        run.dir(),
                        "openssl",
                        "pkeyutl",
                        "-verify",
                        "-pubin",
                        "-inkey",
                        "../theirs.pub.pem",
                        "-rawin",
                        "-in",
                        "SHA256SUMS",
                        "-sigfile",
                        "SHA256SUMS.sig"))
                .contains("Verified Successfully");
    }
}
