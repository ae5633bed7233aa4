package dsc.modem.iq;

import dsc.modem.audio.AudioSource;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.StationClass;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a software-defined radio recorded.
 *
 * @param source I in its first channel and Q in its second
 * @param rate complex samples per second, which need not be a whole number
 * @param centreHz the radio frequency at its centre, where the recording states it
 */
public record IqRecording(AudioSource source, double rate, OptionalDouble centreHz) {
    private static final int GLANCE_FRAMES = 4096; // shorter than any call at 12 kHz or more
    private static final int GLANCE_S = 60;

    public IqRecording {
        if (source.channels() != 2) {
            throw new InputException("IQ has two channels, but it has " + source.channels());
        }
    }

    public static IqRecording of(AudioSource source) {
        return new IqRecording(source, source.rate(), OptionalDouble.empty());
    }

    /**
     * The DSC frequency that the recording was most likely made for: its centre if that is a calling
     * frequency, otherwise the nearest distress frequency that it holds.
     */
    public Optional<Long> dscFrequency() {
        double centre = centreHz.orElse(Double.NaN);
        Optional<Long> calling = Arrays.stream(StationClass.values())
                .flatMap(sender -> FrequencyPlan.calling(Band.HF, sender).stream())
                .filter(hz -> Math.abs(hz - centre) < 1)
                .findFirst();
        return calling.or(() -> Arrays.stream(Band.values())
                .flatMap(band -> FrequencyPlan.distress(band).stream())
                .filter(hz -> Math.abs(hz - centre) < rate / 2)
                .min(Comparator.comparingDouble(hz -> Math.abs(hz - centre))));
    }

    /**
     * Reads up to a minute of a source, to tell whether its two channels ever trace a circle, as the
     * I and Q of a strong FM or FSK signal do and stereo sound does not.
     */
    public static boolean tracesCircle(AudioSource source) {
        float[] block = new float[2 * GLANCE_FRAMES];
        long left = source.channels() == 2 ? (long) GLANCE_S * source.rate() : 0;
        while (left > 0) {
            int frames = source.read(block);
            if (frames < 0) {
                break;
            }
            if (frames >= GLANCE_FRAMES / 4 && isCircle(block, frames)) {
                return true;
            }
            left -= frames;
        }
        return false;
    }

    private static boolean isCircle(float[] iq, int frames) {
        double power = 0;
        double squaredPower = 0;
        double sumI = 0;
        double sumQ = 0;
        for (int n = 0; n < 2 * frames; n += 2) {
            double radiusSquared = (double) iq[n] * iq[n] + (double) iq[n + 1] * iq[n + 1];
            power += radiusSquared / frames;
            squaredPower += radiusSquared * radiusSquared / frames;
            sumI += iq[n];
            sumQ += iq[n + 1];
        }
        // The ratio is 1 for a circle and 2 for noise; 1.15 is a carrier 11 dB above its noise.
        if (!(squaredPower < 1.15 * power * power)) {
            return false;
        }
        // Clipped or DC-shifted sound has a steady radius too, but keeps to a line or a few corners.
        int sectors = 0;
        for (int n = 0; n < 2 * frames; n += 2) {
            sectors |= 1 << (int) (8 + 8 * Math.atan2(iq[n + 1], iq[n]) / Math.PI) % 16;
        }
        return Integer.bitCount(sectors) >= 9 && (sumI * sumI + sumQ * sumQ) / frames / frames < 0.7 * power;
    }
}
