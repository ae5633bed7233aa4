package dsc.modem;

import dsc.protocol.AirCharacter;
import java.util.ArrayList;
import java.util.List;

/** Each slot as it was on the air, and how far the link can be trusted not to have changed it. */
final class Air {
    private static final int NEIGHBOURS = 2;

    private Air() {}

    static List<AirCharacter> of(Demodulation heard) {
        List<AirCharacter> air = new ArrayList<>();
        for (int i = 0; i < heard.slots().size(); i++) {
            int from = i * Words.BITS;
            air.add(new AirCharacter(
                    heard.odds().word(from), heard.slots().get(i).holdsSignal() ? confidence(heard.odds(), from) : 0));
        }
        return air;
    }

    private static double confidence(BitOdds odds, int from) {
        BitTones tones = odds.tones();
        Levels levels = odds.levels();
        double worst = 0;
        double sum = 0;
        for (int k = from; k < from + Words.BITS; k++) {
            double misfit = tones.misfit(k, odds.isY(k), levels.of(odds.isY(k)));
            worst = Math.max(worst, misfit);
            sum += misfit;
        }
        double noise = 1.3 * Math.max(levels.noise(), Math.max(sum / (1.5 * Words.BITS), worst / 4));
        double confidence = 1;
        for (int k = from; k < from + Words.BITS; k++) {
            boolean y = odds.isY(k);
            double margin = tones.misfit(k, !y, levels.of(!y)) - tones.misfit(k, y, levels.of(y));
            confidence /= 1 + Math.exp(-margin / noise);
        }
        return confidence;
    }
}
