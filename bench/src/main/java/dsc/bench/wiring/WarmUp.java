package dsc.bench.wiring;

import dsc.modem.Decoder;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.RuleCheck;

/** The first call that Java reads takes it many times as long as the next. It is got over with before the clock runs. */
final class WarmUp {
    private static final String CALL = "120 120 00 99 90 00 10 108 44 01 23 45 60 118 126 126 126 126 126 126 126 122";

    private WarmUp() {}

    /** All in memory: nothing is played. */
    static void hold(Band band, int rate) {
        boolean[] bits = Frame.of(Symbols.parse(CALL), DotPattern.SHORT).bits();
        float[] audio = Modulator.modulate(bits, Modulation.of(band), rate);
        CheckOptions options = CheckOptions.of(Edition.M493_16);
        Decoder decoder = Decoder.of(band, rate, heard -> RuleCheck.check(heard.reception(), options));
        decoder.accept(audio, 0, audio.length);
        decoder.skip(rate);
    }
}
