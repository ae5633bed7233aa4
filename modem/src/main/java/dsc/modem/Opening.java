package dsc.modem;

import dsc.protocol.Frame;
import dsc.protocol.TenBitCode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The first bits of a call under one tuning: the phasing sequence or, if that was not heard, as much again.
 * Its levels and bits are worked out when first asked for.
 */
final class Opening {
    /** The odds that a phasing bit is as it should be, before looking. */
    private static final double PHASING_TRUST = 55;

    /** A slot this far below the louder ones has been cut by a squelch. */
    private static final double SQUELCHED = 0.25;

    private static final double CLEAR_RATIO = 15;
    private static final int MOST_EXTRA = 4;
    private static final int DOTS = 0b1010101010;

    private final Excerpt audio;
    private final Tuning tuning;
    private final boolean phased;
    private final ToneTrack track;
    private @Nullable BitOdds odds;

    Opening(Excerpt audio, Tuning tuning, boolean phased) {
        this(audio, tuning, phased, new ToneTrack(audio, tuning, 0, bits(phased)));
    }

    private Opening(Excerpt audio, Tuning tuning, boolean phased, ToneTrack track) {
        this.audio = audio;
        this.tuning = tuning;
        this.phased = phased;
        this.track = track;
    }

    /** The same with another clock. */
    Opening retimed(Tuning other) {
        return new Opening(audio, other, phased, track);
    }

    /** The same with other tones. */
    Opening retuned(Tuning other) {
        return new Opening(audio, other, phased);
    }

    /** Starts earlier or later if the transmitter clearly sent more or fewer phasing characters than it should. */
    Opening fromFirstPhasing(double notBefore) {
        Levels levels = odds().levels();
        if (levels.ratio() < CLEAR_RATIO) {
            return this;
        }
        int reach = MOST_EXTRA * Words.BITS;
        BitOdds before =
                new BitOdds(new BitTones(new ToneTrack(audio, tuning, -reach, 0), tuning, -reach, reach), levels);
        int extra = 0;
        for (int back = 1; back <= MOST_EXTRA; back++) {
            int slot = MOST_EXTRA - back;
            int symbol = TenBitCode.symbol(before.word(slot * Words.BITS)).orElse(-1);
            if (symbol < 0
                    || tuning.edge(0.5 - back * Words.BITS) < notBefore
                    || before.anyWord(slot) < before.absent(slot)) {
                break;
            }
            extra = symbol == Frame.DX_PHASING ? back : extra;
        }
        for (int slot = 0; slot < MOST_EXTRA && extra == -slot && isDots(slot); slot++) {
            extra--;
        }
        return extra == 0 ? this : new Opening(audio, tuning.retimed(-extra * Words.BITS, 0), false);
    }

    private boolean isDots(int slot) {
        int word = odds().word(slot * Words.BITS);
        return (word == DOTS || word == DOTS >> 1) && odds().anyWord(slot) > odds().absent(slot);
    }

    Excerpt audio() {
        return audio;
    }

    Tuning tuning() {
        return tuning;
    }

    boolean phased() {
        return phased;
    }

    ToneTrack track() {
        return track;
    }

    BitOdds odds() {
        if (odds == null) {
            BitTones tones = new BitTones(track, tuning, 0, bits(phased));
            BitOdds fitted = new BitOdds(tones, Levels.fit(tones, louderTones(tones)));
            for (int pass = 0; pass < 2; pass++) {
                fitted = new BitOdds(tones, Levels.fit(tones, guess(fitted)));
            }
            odds = fitted;
        }
        return odds;
    }

    /** The phasing sequence as it should be, except for bits that clearly are not. */
    Guess guess() {
        return guess(odds());
    }

    private Guess guess(BitOdds bits) {
        Guess guess = new Guess(bits(phased));
        for (int k = 0; k < guess.count(); k++) {
            int sign = Phasing.sign(k);
            boolean y = bits.of(k, true) * (sign > 0 ? PHASING_TRUST : 1)
                    > bits.of(k, false) * (sign < 0 ? PHASING_TRUST : 1);
            guess.set(k, y, (sign != 0 || !phased) && !bits.isLost(k));
        }
        return guess;
    }

    private static Guess louderTones(BitTones tones) {
        double[] energy = new double[tones.count() / Words.BITS];
        for (int k = 0; k < tones.count(); k++) {
            energy[k / Words.BITS] += tones.energy(k);
        }
        double[] sorted = energy.clone();
        Arrays.sort(sorted);
        double least = SQUELCHED * sorted[sorted.length - 3];
        Guess guess = new Guess(tones.count());
        for (int k = 0; k < tones.count(); k++) {
            guess.set(k, tones.magnitude(k, true) > tones.magnitude(k, false), energy[k / Words.BITS] >= least);
        }
        return guess;
    }

    private static int bits(boolean phased) {
        return phased ? Phasing.BITS : 2 * Phasing.BITS;
    }
}
