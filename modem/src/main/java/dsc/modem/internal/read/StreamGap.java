package dsc.modem.internal.read;

import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.lock.SignalLock;
import dsc.protocol.Frame;
import dsc.protocol.TenBitCode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A piece of audio that a stream lost or gained in the middle of a call, so that the rest is out of step.
 * A transmitter that drops a bit keeps its phase, and is not excused.
 *
 * @param slot the slot in which it lies
 * @param lostBits negative for audio that was gained
 */
public record StreamGap(int slot, double lostBits) {
    private static final double STRONG = 20; // Eb/N0 at which single bits can be relied on
    private static final int LONGEST_BITS = 25; // a longer gap may take both copies of a character
    private static final int STEPS_A_BIT = 8;
    private static final double LEAST_GAIN = 8; // a valid slot counts 1, and two equal copies 2 more
    private static final double EYE = 1e-3; // a clear bit: only to choose among shifts that read alike

    /** The gap that best puts the slots of a strong call back in step; null if none does. */
    public static @Nullable StreamGap in(SignalLock lock, int count) {
        if (lock.levels().ratio() < STRONG || count <= Phasing.SLOTS) {
            return null;
        }
        Tuning tuning = lock.tuning();
        int bits = count * CodeWords.BITS + LONGEST_BITS;
        ToneTrack track = new ToneTrack(lock.audio(), tuning, 0, bits);
        double level = Math.sqrt(lock.levels().power());
        double[] contrast = new double[bits * STEPS_A_BIT];
        Arrays.setAll(contrast, i -> track.contrast(tuning.edge((double) i / STEPS_A_BIT), tuning.bitLength()) / level);
        Shifted inStep = new Shifted(contrast, count, 0);
        double best = inStep.score(inStep, count, count) + LEAST_GAIN;
        StreamGap found = null;
        for (int steps = -LONGEST_BITS * STEPS_A_BIT; steps <= LONGEST_BITS * STEPS_A_BIT; steps++) {
            Shifted rest = new Shifted(contrast, count, steps);
            for (int slot = Phasing.SLOTS; slot < count; slot++) {
                StreamGap gap = new StreamGap(slot, (double) steps / STEPS_A_BIT);
                double score = inStep.score(rest, slot, gap.resumes());
                if (score > best) {
                    best = score;
                    found = gap;
                }
            }
        }
        return found != null && found.breaksPhase(lock) ? found : null;
    }

    /** How many slots the call needs once it is back in step; 0 if it has them. */
    public int wanted(SignalLock plain, SoftSlots before) {
        return CallFraming.of(
                        before.heardAs(inStep(plain).demodulate(before.count()).slots()))
                .wanted();
    }

    /** The call with the rest put back in step. Nothing from the gap on is certain, or is measured. */
    public CallReading read(SignalLock plain, SoftSlots before) {
        SignalLock lock = inStep(plain);
        Demodulation heard = lock.demodulate(before.count());
        SoftSlots slots = before.heardAs(heard.slots());
        return CallReading.of(lock, heard, slots, CallFraming.of(slots), i -> i >= slot - 1);
    }

    private SignalLock inStep(SignalLock plain) {
        Tuning tuning = plain.tuning();
        double from = tuning.edge(slot * CodeWords.BITS);
        double to = tuning.edge(resumes() * CodeWords.BITS);
        return plain.on(plain.audio().spliced(from, to, lostBits * tuning.bitLength()));
    }

    /** The first slot that is whole again. */
    private int resumes() {
        return slot + 1 + (int) Math.ceil(Math.max(0, lostBits) / CodeWords.BITS);
    }

    private boolean breaksPhase(SignalLock lock) {
        PhaseBreaks breaks = PhaseBreaks.in(
                lock.audio(), lock.tuning(), Math.sqrt(lock.levels().power()), 0, (slot + 2) * CodeWords.BITS);
        return breaks.hidden() || breaks.bits().stream().anyMatch(bit -> bit >= (slot - 2) * CodeWords.BITS);
    }

    /** The slots as they read if they came so many steps early. */
    private static final class Shifted {
        /** -1 for a slot that holds no valid character. */
        private final int[] symbols;

        private final double[] worth;

        Shifted(double[] contrast, int count, int steps) {
            symbols = new int[count];
            worth = new double[count];
            for (int slot = 0; slot < count; slot++) {
                int word = 0;
                double eye = 0;
                for (int k = slot * CodeWords.BITS; k < (slot + 1) * CodeWords.BITS; k++) {
                    double bit = contrast[Math.max(0, k * STEPS_A_BIT - steps)];
                    word = word << 1 | (bit > 0 ? 1 : 0);
                    eye += Math.abs(bit);
                }
                symbols[slot] =
                        eye > CodeWords.BITS / 4.0 ? TenBitCode.symbol(word).orElse(-1) : -1;
                worth[slot] = symbols[slot] < 0 ? 0 : 1 + EYE * eye;
            }
        }

        /** How well the call reads with these slots up to one, and the others from a later one on. */
        double score(Shifted rest, int until, int resumes) {
            double score = 0;
            int apart = Frame.rxSlot(0) - Frame.dxSlot(0);
            for (int slot = Frame.dxSlot(0); slot < symbols.length; slot++) {
                Shifted own = slot < until ? this : rest;
                int dx = slot - apart;
                if (slot < until || slot >= resumes) {
                    int twin = dx < until ? symbols[dx] : dx >= resumes ? rest.symbols[dx] : -1;
                    score += own.worth[slot] + (dx % 2 == 0 && twin >= 0 && twin == own.symbols[slot] ? 2 : 0);
                }
            }
            return score;
        }
    }
}
