package dsc.cli.benchmark;

import dsc.modem.channel.Distortion;
import java.util.SplittableRandom;

/** What may lie between a transmitter and its recording. */
enum AudioPath {
    DIRECT("direct"),
    DE_EMPHASIS("de-emphasis"),
    SPEECH_BAND("300 to 3000 Hz"),
    RESAMPLED("resampled to 8 kHz"),
    SAMPLES_LOST("samples lost");

    /** The rate of the audio that goes in. */
    static final int RATE = 48_000;

    private static final int LOW_RATE = 8000;
    private static final double DE_EMPHASIS_HZ = 212; // 750 µs
    private static final int MOST_GAPS = 3;
    private static final int LONGEST_GAP = 4; // samples

    final String title;

    AudioPath(String title) {
        this.title = title;
    }

    int rate() {
        return this == RESAMPLED ? LOW_RATE : RATE;
    }

    float[] carry(float[] audio, long seed) {
        return switch (this) {
            case DIRECT -> audio;
            case DE_EMPHASIS -> pole(audio, DE_EMPHASIS_HZ, true, 1700 / DE_EMPHASIS_HZ);
            case SPEECH_BAND -> {
                float[] high = pole(pole(audio, 300, false, 1), 300, false, 1);
                yield resonant(resonant(high, 3000, 0.54), 3000, 1.31);
            }
            case RESAMPLED -> Distortion.decimate(audio, RATE / LOW_RATE);
            case SAMPLES_LOST -> withGaps(audio, new SplittableRandom(seed));
        };
    }

    private static float[] pole(float[] audio, double hz, boolean lowPass, double gain) {
        double share = 1 - Math.exp(-2 * Math.PI * hz / RATE);
        float[] filtered = new float[audio.length];
        double low = 0;
        for (int n = 0; n < audio.length; n++) {
            low += share * (audio[n] - low);
            filtered[n] = (float) (gain * (lowPass ? low : audio[n] - low));
        }
        return filtered;
    }

    /** A low-pass filter of two poles; those with a Q of 0.54 and 1.31 make a Butterworth filter of four. */
    private static float[] resonant(float[] audio, double hz, double q) {
        double step = 2 * Math.sin(Math.PI * hz / RATE);
        float[] filtered = new float[audio.length];
        double low = 0;
        double slope = 0;
        for (int n = 0; n < audio.length; n++) {
            low += step * slope;
            slope += step * (audio[n] - low - slope / q);
            filtered[n] = (float) low;
        }
        return filtered;
    }

    private static float[] withGaps(float[] audio, SplittableRandom random) {
        float[] kept = audio.clone();
        for (int gaps = 1 + random.nextInt(MOST_GAPS); gaps > 0; gaps--) {
            int at = random.nextInt(audio.length / 5, audio.length * 4 / 5);
            int lost = 1 + random.nextInt(LONGEST_GAP);
            System.arraycopy(kept, at + lost, kept, at, kept.length - at - lost);
        }
        return kept;
    }
}
