package dsc.modem;

import dsc.protocol.AirCharacter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each slot as it was on the air, and how far the link can be trusted not to have changed it. Noise is
 * taken at its worst near the slot. A click from an FM receiver can pass for a perfect bit of the other
 * tone, but it cannot move the phase of the bits that follow, as a bit really sent does.
 */
final class Air {
    private static final double CAUTION = 1.25;
    private static final double NEGLIGIBLE = 1e-8;
    private static final double FAINT = 1e-3;
    private static final double UNTROUBLED = 0.999;
    /** A bit this many times further from its tone than noise would put it has been hit by something. */
    private static final double OUTLIER = 9;

    private static final double PURE_LEVEL = 0.15;
    private static final double PURE_RESIDUE = 0.002;

    private final BitOdds odds;
    private final Levels levels;

    private final PhaseTrail trail;
    private final double phaseNoise;
    private final double clickRate;

    private Air(BitOdds odds, int from, int to) {
        this.odds = odds;
        this.levels = odds.levels();

        trail = new PhaseTrail(odds, from, to);
        phaseNoise = Math.max(levels.noise(), trail.typicalSlip());
        int outliers = 0;
        for (int k = from; k < to; k++) {
            outliers += trail.isPresent(k) && misfit(k) > OUTLIER * levels.noise() ? 1 : 0;
        }
        clickRate = (0.05 + outliers) / Math.max(Phasing.BITS, to - from);
    }

    /** The slots up to the end of the framing. */
    static List<AirCharacter> of(Lock lock, Demodulation heard, Framing framing) {
        boolean[] pure = lock.pristine()
                ? pureSlots(lock.audio(), heard.odds())
                : new boolean[heard.slots().size()];
        List<AirCharacter> air = new ArrayList<>();
        for (int end : new int[] {framing.call().end(), framing.end()}) {
            int last = Math.min(end, heard.slots().size());
            if (air.size() < last) {
                Air sequence = new Air(heard.odds(), air.size() * Words.BITS, last * Words.BITS);
                for (int i = air.size(); i < last; i++) {
                    double confidence = pure[i]
                            ? 1
                            : heard.slots().get(i).holdsSignal()
                                    ? sequence.confidence(i * Words.BITS)
                                    : sequence.trace(i * Words.BITS);
                    air.add(new AirCharacter(heard.odds().word(i * Words.BITS), confidence));
                }
            }
        }
        spreadDoubt(air, vouched(air, framing));
        return air;
    }

    /** The slots that are the right phasing character, or the same as another copy. */
    private static boolean[] vouched(List<AirCharacter> air, Framing framing) {
        boolean[] vouched = new boolean[air.size()];
        for (int i = 0; i < air.size(); i++) {
            vouched[i] = Phasing.symbol(i) >= 0 && air.get(i).word() == Words.of(Phasing.symbol(i));
        }
        for (int[] copies : framing.copies()) {
            for (int slot : copies) {
                for (int other : copies) {
                    if (slot != other && Math.max(slot, other) < air.size()) {
                        vouched[slot] |= air.get(slot).word() == air.get(other).word();
                    }
                }
            }
        }
        return vouched;
    }

    /**
     * Another station that takes over for a while sends perfect bits, and shows only where it starts and
     * stops. So a run of slots that nothing vouches for is not certain if there is trouble in or beside it.
     */
    private static void spreadDoubt(List<AirCharacter> air, boolean[] vouched) {
        for (int from = 0, to; from < air.size(); from = to + 1) {
            to = from;
            while (to < air.size() && !vouched[to]) {
                to++;
            }
            boolean troubled = air.subList(Math.max(0, from - 1), Math.min(air.size(), to + 1)).stream()
                    .anyMatch(slot -> slot.confidence() > 0 && slot.confidence() < UNTROUBLED);
            for (int i = from; i < to && troubled; i++) {
                air.set(
                        i,
                        new AirCharacter(air.get(i).word(), Math.min(air.get(i).confidence(), UNTROUBLED)));
            }
        }
    }

    /** On a link without noise, the slots in which each bit is, sample by sample, its tone and nothing else. */
    private static boolean[] pureSlots(Excerpt audio, BitOdds odds) {
        Guess decided = new Guess(odds.tones().count());
        for (int k = 0; k < decided.count(); k++) {
            decided.set(k, odds.isY(k), true);
        }
        BitFit fit = BitFit.ofMiddles(audio, odds.tones().tuning(), decided);
        boolean[] pure = new boolean[decided.count() / Words.BITS];
        Arrays.fill(pure, true);
        for (int k = 0; k < decided.count(); k++) {
            double level = odds.levels().of(decided.y(k));
            pure[k / Words.BITS] &= Math.abs(fit.amplitude(k) - level) < PURE_LEVEL * level
                    && fit.residue(k) < PURE_RESIDUE * level * level;
        }
        return pure;
    }

    private double confidence(int first) {
        double worst = 0;
        double sum = 0;
        for (int k = first; k < first + Words.BITS; k++) {
            worst = Math.max(worst, misfit(k));
            sum += misfit(k);
        }
        double worse = CAUTION * Math.max(1, Math.max(sum / (2 * Words.BITS), worst / 5) / levels.noise());
        double noise = worse * levels.noise();
        boolean valid = Words.isValid(odds.word(first));
        double confidence = 1;
        for (int k = first; k < first + Words.BITS; k++) {
            boolean y = odds.isY(k);
            double margin =
                    odds.tones().misfit(k, !y, levels.of(!y)) - odds.tones().misfit(k, y, levels.of(y));
            double byNoise = Maths.exp(-margin / noise);
            double byClick = clickRate * Maths.square(noise / levels.power()) * Math.exp(misfit(k) / noise);
            byNoise = byNoise < NEGLIGIBLE ? byNoise : Math.min(byNoise, trail.rivals(k, worse * phaseNoise));
            byClick *= Math.exp(-trail.continuity(k) / (worse * phaseNoise));
            // For one click to have made a valid word, an invalid one must have been sent, which is rare.
            confidence /= 1 + byNoise + (valid && byClick < 0.01 ? 0.01 * byClick : byClick);
        }
        return confidence > FAINT ? confidence : FAINT;
    }

    /** A slot that a squelch has cut is told from an empty one. */
    private double trace(int first) {
        int heard = 0;
        for (int k = first; k < first + Words.BITS; k++) {
            heard += !odds.isLost(k) && odds.tones().magnitude(k, odds.isY(k)) > 0.7 * levels.of(odds.isY(k)) ? 1 : 0;
        }
        return heard >= 2 ? FAINT : 0;
    }

    private double misfit(int bit) {
        boolean y = odds.isY(bit);
        return odds.tones().misfit(bit, y, levels.of(y)) + trail.slip(bit) * levels.noise() / phaseNoise;
    }
}
