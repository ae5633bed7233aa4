package dsc.modem.audio;

/**
 * A piece of a longer recording.
 *
 * @param startS where its first sample lies in that recording
 */
public record Excerpt(double startS, Audio audio) {}
