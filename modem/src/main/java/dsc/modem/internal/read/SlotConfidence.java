package dsc.modem.internal.read;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.BitOdds;
import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.lock.SignalLock;
import dsc.modem.internal.measure.BitFit;
import dsc.protocol.AirCharacter;
import dsc.protocol.TenBitCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each slot as it was on the air, and how far the link can be trusted not to have changed it. Noise is
 * taken at its worst near the slot. A click from an FM receiver can pass for a perfect bit of the other
 * tone, but it cannot move the phase of the bits that follow, as a bit really sent does.
 */
final class SlotConfidence {
    private static final double CAUTION = 1.25; // times the noise: 1 dB [errors]
    private static final double NEGLIGIBLE = 1e-8; // odds a bit: ten of them leave a slot certain
    private static final double FAINT = 1e-3; // the least confidence, as 0 means an empty slot
    private static final double UNTROUBLED = 0.999; // confidence [NoisyLinkTest]
    /** A bit this many times further from its tone than noise would put it has been hit by something. */
    private static final double OUTLIER = 9; // [NoisyLinkTest]

    private static final double PURE_LEVEL = 0.15; // of the tone's amplitude [FaultyTransmitterTest]
    private static final double PURE_RESIDUE = 0.002; // of its square: 1 / SignalLock.PRISTINE
    private static final double UNSEEN_CLICKS = 0.05; // a call, where none was seen [NoisyLinkTest]
    private static final double WORST_OVER_NOISE = 5; // what noise alone makes of ten bits' worst misfit [errors]
    private static final double INVALID_SENT = 0.01; // chance [NoisyLinkTest]
    private static final double TRACE_LEVEL = 0.7; // of the tone's amplitude: half its power

    private final BitOdds odds;
    private final ToneLevels levels;

    private final PhaseTrail trail;
    private final double phaseNoise;
    private final double clickRate;

    private SlotConfidence(BitOdds odds, int from, int to) {
        this.odds = odds;
        this.levels = odds.levels();

        trail = new PhaseTrail(odds, from, to);
        phaseNoise = Math.max(levels.noise(), trail.typicalSlip());
        int outliers = 0;
        for (int k = from; k < to; k++) {
            outliers += trail.isPresent(k) && misfit(k) > OUTLIER * levels.noise() ? 1 : 0;
        }
        clickRate = (UNSEEN_CLICKS + outliers) / Math.max(Phasing.BITS, to - from);
    }

    /** The slots up to the end of the framing. */
    static List<AirCharacter> of(SignalLock lock, Demodulation heard, CallFraming framing) {
        boolean[] pure = lock.pristine()
                ? pureSlots(lock.audio(), heard.odds())
                : new boolean[heard.slots().size()];
        List<AirCharacter> air = new ArrayList<>();
        for (int end : new int[] {framing.call().end(), framing.end()}) {
            int last = Math.min(end, heard.slots().size());
            if (air.size() < last) {
                SlotConfidence sequence =
                        new SlotConfidence(heard.odds(), air.size() * CodeWords.BITS, last * CodeWords.BITS);
                for (int i = air.size(); i < last; i++) {
                    int first = i * CodeWords.BITS;
                    boolean signal = heard.slots().get(i).holdsSignal();
                    double confidence = pure[i] ? 1 : signal ? sequence.confidence(first) : sequence.trace(first);
                    air.add(new AirCharacter(heard.odds().word(first), confidence));
                }
            }
        }
        spreadDoubt(air, vouched(air, framing));
        return air;
    }

    /** The slots that are the right phasing character, or the same as another copy. */
    static boolean[] vouched(List<AirCharacter> air, CallFraming framing) {
        boolean[] vouched = new boolean[air.size()];
        for (int i = 0; i < air.size(); i++) {
            vouched[i] = Phasing.symbol(i) >= 0 && air.get(i).word() == CodeWords.of(Phasing.symbol(i));
        }
        framing.forEachTwin((slot, other) -> {
            if (Math.max(slot, other) < air.size()) {
                vouched[slot] |= air.get(slot).word() == air.get(other).word();
            }
        });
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
                AirCharacter slot = air.get(i);
                air.set(i, new AirCharacter(slot.word(), Math.min(slot.confidence(), UNTROUBLED)));
            }
        }
    }

    /** On a link without noise, the slots in which each bit is, sample by sample, its tone and nothing else. */
    private static boolean[] pureSlots(CallAudio audio, BitOdds odds) {
        BitGuess decided = new BitGuess(odds.tones().count(), odds::isY, k -> true);
        BitFit fit = BitFit.ofMiddles(audio, odds.tones().tuning(), decided);
        boolean[] pure = new boolean[decided.count() / CodeWords.BITS];
        Arrays.fill(pure, true);
        for (int k = 0; k < decided.count(); k++) {
            double level = odds.levels().of(decided.y(k));
            pure[k / CodeWords.BITS] &= Math.abs(fit.amplitude(k) - level) < PURE_LEVEL * level
                    && fit.residue(k) < PURE_RESIDUE * level * level;
        }
        return pure;
    }

    private double confidence(int first) {
        double worst = 0;
        double sum = 0;
        for (int k = first; k < first + CodeWords.BITS; k++) {
            worst = Math.max(worst, misfit(k));
            sum += misfit(k);
        }
        double worse =
                CAUTION * Math.max(1, Math.max(sum / (2 * CodeWords.BITS), worst / WORST_OVER_NOISE) / levels.noise());
        double noise = worse * levels.noise();
        boolean valid = TenBitCode.symbol(odds.word(first)).isPresent();
        double confidence = 1;
        for (int k = first; k < first + CodeWords.BITS; k++) {
            boolean y = odds.isY(k);
            double margin =
                    odds.tones().misfit(k, !y, levels.of(!y)) - odds.tones().misfit(k, y, levels.of(y));
            double byNoise = Maths.exp(-margin / noise);
            double byClick = clickRate * Maths.square(noise / levels.power()) * Math.exp(misfit(k) / noise);
            byNoise = byNoise < NEGLIGIBLE ? byNoise : Math.min(byNoise, trail.rivals(k, worse * phaseNoise));
            byClick *= Math.exp(-trail.continuity(k) / (worse * phaseNoise));
            // For one click to have made a valid word, an invalid one must have been sent, which is rare.
            confidence /= 1 + byNoise + (valid && byClick < INVALID_SENT ? INVALID_SENT * byClick : byClick);
        }
        return confidence > FAINT ? confidence : FAINT;
    }

    /** A slot that a squelch has cut is told from an empty one. */
    private double trace(int first) {
        int heard = 0;
        for (int k = first; k < first + CodeWords.BITS; k++) {
            boolean y = odds.isY(k);
            heard += !odds.isLost(k) && odds.tones().magnitude(k, y) > TRACE_LEVEL * levels.of(y) ? 1 : 0;
        }
        return heard >= 2 ? FAINT : 0;
    }

    private double misfit(int bit) {
        boolean y = odds.isY(bit);
        return odds.tones().misfit(bit, y, levels.of(y)) + trail.slip(bit) * levels.noise() / phaseNoise;
    }
}
