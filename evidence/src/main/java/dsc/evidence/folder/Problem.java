package dsc.evidence.folder;

/**
 * Something that keeps a run folder from verifying.
 *
 * @param subject a file's path inside the folder, or a result's id
 */
public record Problem(String subject, String message) {
    public String describe() {
        return subject + ": " + message;
    }
}
