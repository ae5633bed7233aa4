package dsc.evidence.folder;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.io.function.IORunnable;

/** Windows refuses to rename or delete a file or a folder while a virus scanner or an indexer has something in it open. */
final class Retry {
    /** The pause doubles from the first to the last, which makes ten seconds in all. */
    private static final long FIRST_PAUSE_MS = 10;

    private static final long LAST_PAUSE_MS = 5120;

    private Retry() {}

    static void whileRefused(IORunnable change) throws IOException {
        for (long pause = FIRST_PAUSE_MS; ; pause *= 2) {
            try {
                change.run();
                return;
            } catch (NoSuchFileException
                    | FileAlreadyExistsException
                    | DirectoryNotEmptyException
                    | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException refusal) {
                // A sharing violation has no exception of its own.
                if (pause > LAST_PAUSE_MS || !paused(pause)) {
                    throw refusal;
                }
            }
        }
    }

    private static boolean paused(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
