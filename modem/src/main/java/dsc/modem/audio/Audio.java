package dsc.modem.audio;

/** One channel of a short recording, held in memory. */
@SuppressWarnings("ArrayRecordComponent") // Samples are too many to box or copy.
public record Audio(int rate, float[] samples) {}
