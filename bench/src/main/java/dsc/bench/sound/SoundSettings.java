package dsc.bench.sound;

import dsc.bench.link.RadioLink;

/**
 * How a sound card is used.
 *
 * @param input a card's name, or a part that fits only one
 * @param levelDbfs the peak of an ordinary call as it is played
 * @param gateDbfs input that stays below this peak is silence
 * @param openSquelch the receiver gives loud noise between calls, so the gate must listen for tones
 * @param bufferS how much audio is queued ahead, which is how long the computer may be held up during a call
 * @param latencyS the most that the card and its driver add, out and back together
 */
public record SoundSettings(
        String input,
        Channel inputChannel,
        String output,
        Channel outputChannel,
        int sampleRate,
        double levelDbfs,
        double gateDbfs,
        boolean openSquelch,
        double bufferS,
        double latencyS) {

    /** The most that a card can be declared to add. */
    public static final int MOST_LATENCY_S = 2;

    /** A side of a stereo socket. Both sides of an input are averaged. */
    public enum Channel {
        LEFT,
        RIGHT,
        BOTH
    }

    /** With no more buffer than an open card has; DirectSound gives a second at most. */
    public SoundSettings grantedBy(CardOutput card) {
        double mostS = Math.floor((double) card.capacity() / sampleRate * RadioLink.TICKS_PER_SECOND - 1)
                / RadioLink.TICKS_PER_SECOND;
        return withAtMost(mostS);
    }

    /** With the buffer of a link that was opened with these settings, and has this {@link #timingS}. */
    public SoundSettings grantedWithin(double linkTimingS) {
        return withAtMost(bufferS - Math.round((timingS() - linkTimingS) / 2 * 1000) / 1000.0);
    }

    private SoundSettings withAtMost(double mostS) {
        return new SoundSettings(
                input,
                inputChannel,
                output,
                outputChannel,
                sampleRate,
                levelDbfs,
                gateDbfs,
                openSquelch,
                Math.min(bufferS, mostS),
                latencyS);
    }

    /** What to tell of settings that a card has cut down. */
    public String cappedBuffer() {
        return "the sound output holds only " + Math.round(bufferS * 1000)
                + " ms; set sound.buffer_ms to that, as more has no effect";
    }

    /** How far the bench clock runs behind the input, so that the gate can open before a call begins. */
    public double lookAheadS() {
        return (SignalGate.heldTicks(openSquelch) - 1.0) / RadioLink.TICKS_PER_SECOND;
    }

    /** How far the harness may lag behind the card when it sends; beyond that the scenario is an error. */
    double mostLagS() {
        return 1 + bufferS;
    }

    /** The most by which something sent can reach the radio later than its tick. */
    public double timingS() {
        return bufferS + mostLagS() + latencyS;
    }
}
