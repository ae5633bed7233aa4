package dsc.modem.iq;

import dsc.protocol.Band;
import dsc.protocol.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * What the radio signal shows and plain audio does not. A figure is null where it does not apply or
 * could not be measured.
 *
 * @param yIndex VHF: the peak deviation on the Y tone over that tone's frequency
 * @param bIndex the same on the B tone
 * @param preEmphasisDbPerOctave VHF: how the deviation rises from Y to B; 6.02 for phase modulation
 * @param carrierErrorHz how far the carrier, or on MF/HF the centre of the tones, is above nominal,
 *     by the recording's own oscillator
 */
public record Emission(
        @Nullable Measurement yIndex,
        @Nullable Measurement bIndex,
        @Nullable Measurement preEmphasisDbPerOctave,
        @Nullable Measurement carrierErrorHz) {
    static final Emission UNKNOWN = new Emission(null, null, null, null);
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    /** MF/HF, from the tones measured in the audio of a {@link Receiver}. */
    public static Emission ofSsb(Measurement yHz, Measurement bHz) {
        // The errors of the two tones may go together, so their uncertainties are not added as squares.
        return new Emission(null, null, null, mean(yHz, bHz, Band.CENTRE_HZ));
    }

    /** VHF, from the two tones measured by an {@link FmMeter}. */
    public static Emission ofFm(FmMeter.Tone y, FmMeter.Tone b) {
        double octaves = Math.log(b.hz() / y.hz()) / Math.log(2);
        double rise = Math.log(b.index().value() * b.hz() / (y.index().value() * y.hz()));
        double doubt = Math.hypot(relative(y.index()), relative(b.index()));
        Measurement slope = new Measurement(DB_PER_NEPER * rise / octaves, DB_PER_NEPER * doubt / Math.abs(octaves));
        Measurement yCarrier = y.carrierErrorHz();
        Measurement bCarrier = b.carrierErrorHz();
        return new Emission(
                y.index(),
                b.index(),
                Double.isFinite(slope.value()) ? slope : null,
                yCarrier == null || bCarrier == null ? null : mean(yCarrier, bCarrier, 0));
    }

    private static double relative(Measurement figure) {
        return figure.uncertainty() / figure.value();
    }

    private static Measurement mean(Measurement a, Measurement b, double nominal) {
        return new Measurement((a.value() + b.value()) / 2 - nominal, (a.uncertainty() + b.uncertainty()) / 2);
    }
}
