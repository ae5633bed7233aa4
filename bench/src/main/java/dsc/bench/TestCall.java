package dsc.bench;

import dsc.modem.Decoder;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.RuleCheck;
import java.util.ArrayList;
import java.util.List;

/** The most harmless call there is, for trying a bench. */
public final class TestCall {
    /** From the coast station 009990001: safety, test, no frequency, acknowledgement requested. */
    private static final String AFTER_ADDRESS = " 108 00 99 90 00 10 118 126 126 126 126 126 126 126 117";

    private TestCall() {}

    public static List<Integer> to(Mmsi radio) {
        return Symbols.parse("120 120 " + Symbols.text(new ArrayList<>(radio.symbols())) + AFTER_ADDRESS);
    }

    /** The first call that Java reads takes it many times as long as the next, so one is read before the clock runs. */
    public static void warmUp(Band band, int rate) {
        boolean[] bits = Frame.of(to(new Mmsi("440123456")), DotPattern.SHORT).bits();
        float[] audio = Modulator.modulate(bits, Modulation.of(band), rate);
        CheckOptions options = CheckOptions.of(Edition.DEFAULT);
        Decoder decoder = Decoder.of(band, rate, heard -> RuleCheck.check(heard.reception(), options));
        decoder.accept(audio, 0, audio.length);
        decoder.skip(rate);
    }
}
