package dsc.modem.internal.lock;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.BitOdds;
import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.protocol.Frame;
import dsc.protocol.TenBitCode;
import org.jspecify.annotations.Nullable;

/**
 * The first bits of a call under one tuning: the phasing sequence or, if that was not heard, as much again.
 * Its levels and bits are worked out when first asked for.
 */
public final class CallOpening {
    /** The odds that a phasing bit is as it should be, before looking. */
    private static final double PHASING_TRUST = 55; // [sensitivity]

    /** A slot this far below the louder ones has been cut by a squelch. */
    private static final double SQUELCHED = 0.25; // 6 dB [recordings]

    private static final double CLEAR_RATIO = 15; // Eb/N0: a bit is wrong once in 3600, exp(-15/2)/2
    private static final int MOST_EXTRA = 4; // characters [FaultyTransmitterTest]
    private static final int DOTS = 0b1010101010;

    final CallAudio audio;
    final Tuning tuning;
    final boolean phased;
    final ToneTrack track;
    private @Nullable BitOdds odds;

    CallOpening(CallAudio audio, Tuning tuning, boolean phased) {
        this(audio, tuning, phased, new ToneTrack(audio, tuning, 0, bits(phased)));
    }

    private CallOpening(CallAudio audio, Tuning tuning, boolean phased, ToneTrack track) {
        this.audio = audio;
        this.tuning = tuning;
        this.phased = phased;
        this.track = track;
    }

    /** The same with another clock. */
    CallOpening retimed(Tuning other) {
        return new CallOpening(audio, other, phased, track);
    }

    /** The same with other tones. */
    CallOpening retuned(Tuning other) {
        return new CallOpening(audio, other, phased, track.reaching(other, bits(phased)));
    }

    /** Starts earlier or later if the transmitter clearly sent more or fewer phasing characters than it should. */
    CallOpening fromFirstPhasing(double notBefore) {
        ToneLevels levels = odds().levels();
        if (levels.ratio() < CLEAR_RATIO) {
            return this;
        }
        BitOdds before = new BitOdds(BitTones.before(audio, tuning, MOST_EXTRA * CodeWords.BITS), levels);
        int extra = 0;
        for (int back = 1; back <= MOST_EXTRA; back++) {
            int slot = MOST_EXTRA - back;
            int symbol = TenBitCode.symbol(before.word(slot * CodeWords.BITS)).orElse(-1);
            if (symbol < 0
                    || tuning.edge(0.5 - back * CodeWords.BITS) < notBefore
                    || before.anyWord(slot) < before.absent(slot)) {
                break;
            }
            extra = symbol == Frame.DX_PHASING ? back : extra;
        }
        for (int slot = 0; slot < MOST_EXTRA && extra == -slot && isDots(slot); slot++) {
            extra--;
        }
        return extra == 0 ? this : new CallOpening(audio, tuning.retimed(-extra * CodeWords.BITS, 0), false);
    }

    private boolean isDots(int slot) {
        int word = odds().word(slot * CodeWords.BITS);
        return (word == DOTS || word == DOTS >> 1) && odds().anyWord(slot) > odds().absent(slot);
    }

    BitOdds odds() {
        if (odds == null) {
            BitTones tones = new BitTones(track, tuning, 0, bits(phased));
            BitOdds fitted = new BitOdds(tones, ToneLevels.fit(tones, louderTones(tones)));
            for (int pass = 0; pass < 2; pass++) {
                fitted = new BitOdds(tones, ToneLevels.fit(tones, guess(fitted)));
            }
            odds = fitted;
        }
        return odds;
    }

    /** The phasing sequence as it should be, except for bits that clearly are not. */
    BitGuess guess() {
        return guess(odds());
    }

    private BitGuess guess(BitOdds bits) {
        return new BitGuess(
                bits(phased),
                k -> bits.of(k, true) * trust(Phasing.sign(k)) > bits.of(k, false) * trust(-Phasing.sign(k)),
                k -> (Phasing.sign(k) != 0 || !phased) && !bits.isLost(k));
    }

    private static double trust(int sign) {
        return sign > 0 ? PHASING_TRUST : 1;
    }

    private static BitGuess louderTones(BitTones tones) {
        double[] energy = new double[tones.count() / CodeWords.BITS];
        for (int k = 0; k < tones.count(); k++) {
            energy[k / CodeWords.BITS] += tones.energy(k);
        }
        double least = SQUELCHED * Maths.ranked(energy, energy.length - 3);
        return new BitGuess(
                tones.count(),
                k -> tones.magnitude(k, true) > tones.magnitude(k, false),
                k -> energy[k / CodeWords.BITS] >= least);
    }

    private static int bits(boolean phased) {
        return phased ? Phasing.BITS : 2 * Phasing.BITS;
    }
}
