package dsc.evidence;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** The record could not be written, as on a full disk. What was written before is intact. */
public final class RecordWriteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RecordWriteException(Path file, IOException cause) {
        super("cannot write " + file + ": " + explain(cause), cause);
    }

    /** The cause in a few words. */
    public static String explain(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
        if (reason == null) {
            return cause.toString();
        }
        return reason.contains("No space left") || reason.contains("not enough space")
                ? "the disk is full (" + reason + ")"
                : reason;
    }
}
