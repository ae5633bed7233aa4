package dsc.evidence.folder;

import dsc.evidence.RunFolderException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.util.Arrays;
import java.util.Optional;

/** The laboratory's Ed25519 signature over {@code SHA256SUMS}, and so over every file of the run. */
public final class Signatures {
    private static final int LENGTH = 64;

    private Signatures() {}

    public static boolean isSigned(RunFolder folder) {
        return folder.tree().exists(RunLayout.SIGNATURE);
    }

    /** Signs the hashes as they stand. Another key's signature is never replaced. */
    public static void sign(RunFolder folder, Path privateKeyFile) {
        PrivateKey key = Keys.readPrivate(privateKeyFile);
        byte[] signature;
        try {
            Signature signer = Signature.getInstance(Keys.ALGORITHM);
            signer.initSign(key);
            signer.update(sums(folder));
            signature = signer.sign();
        } catch (GeneralSecurityException e) {
            throw new RunFolderException(privateKeyFile + ": cannot sign with this key", e);
        }
        if (!isSigned(folder)) {
            folder.tree().create(RunLayout.SIGNATURE, signature);
        } else if (!Arrays.equals(signature, folder.tree().bytes(RunLayout.SIGNATURE, LENGTH))) {
            throw new RunFolderException(folder.dir() + ": the run already bears another signature");
        }
    }

    /** What is wrong with the signature, if anything. A run that has none does not verify against a key. */
    public static Optional<Problem> check(RunFolder folder, Path publicKeyFile) {
        PublicKey key = Keys.readPublic(publicKeyFile);
        if (!isSigned(folder)) {
            return Optional.of(new Problem(RunLayout.SIGNATURE, "missing: the run is not signed"));
        }
        return verifies(folder, key)
                ? Optional.empty()
                : Optional.of(new Problem(
                        RunLayout.SIGNATURE, "not made with this key, or the run was changed after it was signed"));
    }

    private static boolean verifies(RunFolder folder, PublicKey key) {
        try {
            Signature verifier = Signature.getInstance(Keys.ALGORITHM);
            verifier.initVerify(key);
            verifier.update(sums(folder));
            return verifier.verify(folder.tree().bytes(RunLayout.SIGNATURE, LENGTH));
        } catch (GeneralSecurityException | RunFolderException e) {
            return false;
        }
    }

    private static byte[] sums(RunFolder folder) {
        return folder.tree().bytes(RunLayout.SUMS, RunFolder.LARGEST_FILE);
    }
}
