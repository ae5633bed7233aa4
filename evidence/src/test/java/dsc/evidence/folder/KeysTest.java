package dsc.evidence.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dsc.evidence.RecordWriteException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Only its owner can read a private key, on file systems that would give a new file to everybody. */
class KeysTest {
    @Test
    void withPosixPermissions() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix().toBuilder()
                .setAttributeViews("posix")
                .setDefaultAttributeValue("posix:permissions", "rw-rw-rw-")
                .build())) {
            Path publicKey = Keys.generate(disk.getPath("lab.pem"));

            assertThat(Files.getPosixFilePermissions(disk.getPath("lab.pem")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(Files.getPosixFilePermissions(publicKey)).hasSize(6);
        }
    }

    @Test
    void withTheAccessListsOfWindows() throws IOException {
        AclEntry inherited = AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(() -> "Everyone")
                .setPermissions(AclEntryPermission.READ_DATA)
                .build();
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows().toBuilder()
                .setAttributeViews("basic", "owner", "acl")
                .setDefaultAttributeValue("acl:acl", List.of(inherited))
                .build())) {
            Path key = disk.getPath("lab.pem");
            Path publicKey = Keys.generate(key);

            assertThat(acl(key)).extracting(AclEntry::principal).containsExactly(Files.getOwner(key));
            assertThat(acl(publicKey)).containsExactly(inherited);
            assertThat(Keys.readPrivate(key)).isNotNull();
        }
    }

    @Test
    void withNeitherNoKeyIsLeftBehind() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
            Path key = disk.getPath("keys", "lab.pem");

            assertThatThrownBy(() -> Keys.generate(key))
                    .isInstanceOf(RecordWriteException.class)
                    .hasMessageContaining("cannot keep others from reading the key");
            assertThat(key.getParent()).isEmptyDirectory();
        }
    }

    private static List<AclEntry> acl(Path file) throws IOException {
        return Files.getFileAttributeView(file, AclFileAttributeView.class).getAcl();
    }
}
