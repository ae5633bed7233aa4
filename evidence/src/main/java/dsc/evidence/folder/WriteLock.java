package dsc.evidence.folder;

import dsc.evidence.RecordWriteException;
import dsc.evidence.RunFolderException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps two writers out of one folder. The system drops the lock when the process dies, however it dies. */
public final class WriteLock implements AutoCloseable {
    static final String FILE = RunLayout.STAGING + "/lock";

    private final FileTree tree;
    private final FileChannel channel;

    public WriteLock(FileTree tree) {
        this.tree = tree;
        Path file = tree.resolve(FILE);
        try {
            Files.createDirectories(tree.resolve(RunLayout.STAGING));
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw new RunFolderException(tree.root() + ": another dsc is still writing this run");
            }
        } catch (IOException e) {
            throw new RecordWriteException(file, e);
        }
    }

    boolean isHeld() {
        return channel.isOpen();
    }

    /** Lets go, and clears away whatever was left half written. */
    @Override
    public void close() {
        if (isHeld()) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new RecordWriteException(tree.root(), e);
            }
            tree.delete(RunLayout.STAGING);
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
