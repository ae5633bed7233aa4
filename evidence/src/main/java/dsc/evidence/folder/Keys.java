package dsc.evidence.folder;

import dsc.evidence.RecordWriteException;
import dsc.evidence.RunFolderException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ed25519 keys in the PEM files that OpenSSL reads and writes. */
public final class Keys {
    static final String ALGORITHM = "Ed25519";

    private static final String PRIVATE = "PRIVATE KEY";
    private static final String PUBLIC = "PUBLIC KEY";
    private static final int LARGEST_FILE = 16_384;
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END");

    private Keys() {}

    /** Makes a new pair, and returns the public key's file, which lies beside the private one. */
    public static Path generate(Path privateFile) {
        Path publicFile = privateFile.resolveSibling(
                String.valueOf(privateFile.getFileName()).replaceFirst("\\.(pem|key)$", "") + ".pub.pem");
        for (Path file : List.of(privateFile, publicFile)) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new RunFolderException(file + ": already there, and a key is never overwritten");
            }
        }
        try {
            KeyPair pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
            Files.createDirectories(privateFile.toAbsolutePath().resolveSibling(""));
            createForOwner(privateFile);
            Files.writeString(privateFile, pem(PRIVATE, pair.getPrivate().getEncoded()));
            Files.writeString(publicFile, pem(PUBLIC, pair.getPublic().getEncoded()), StandardOpenOption.CREATE_NEW);
            return publicFile;
        } catch (IOException e) {
            throw new RecordWriteException(privateFile, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no Ed25519", e);
        }
    }

    /** The file is still empty when others are shut out of it. */
    private static void createForOwner(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            return;
        }
        AclFileAttributeView acl = Files.getFileAttributeView(Files.createFile(file), AclFileAttributeView.class);
        if (acl == null) {
            Files.delete(file);
            throw new IOException("this file system cannot keep others from reading the key");
        }
        acl.setAcl(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(acl.getOwner())
                .setPermissions(AclEntryPermission.values())
                .build()));
    }

    static PrivateKey readPrivate(Path file) {
        try {
            return KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(block(file, PRIVATE)));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new RunFolderException(file + ": not an Ed25519 key", e);
        }
    }

    static PublicKey readPublic(Path file) {
        try {
            return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(block(file, PUBLIC)));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new RunFolderException(file + ": not an Ed25519 key", e);
        }
    }

    private static byte[] block(Path file, String label) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_FILE);
        } catch (IOException e) {
            throw FileTree.unreadable(file, e);
        }
        // Dropping zero bytes reads UTF-16 too, as PowerShell's redirection leaves it.
        Matcher block = BLOCK.matcher(new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", ""));
        String found = "no PEM block";
        while (block.find()) {
            if (block.group(1).equals(label)) {
                return Base64.getMimeDecoder().decode(block.group(2));
            }
            found = block.group(1);
        }
        String remedy = found.startsWith("ENCRYPTED") ? "; decrypt it with openssl pkey" : "";
        throw new RunFolderException(file + ": expected a " + label + " in PEM form, but found " + found + remedy);
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + label + "-----\n";
    }
}
