package dsc.bench;

import dsc.modem.Decoder;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyPlan;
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

    /** The call to a radio, on the watch frequency, timed from its own start. */
    public static SentCall to(Mmsi radio, Band band, Edition edition) {
        List<Integer> symbols =
                Symbols.parse("120 120 " + Symbols.text(new ArrayList<>(radio.symbols())) + AFTER_ADDRESS);
        Frame frame = Frame.of(
                symbols, DotPattern.of(Call.read(band, symbols), edition).bits());
        return new SentCall(
                0, (double) frame.bits().length / band.baud(), FrequencyPlan.watch(band), symbols, List.of(), frame);
    }

    /** The first call that Java reads takes it many times as long as the next, so one is read before the clock runs. */
    public static void warmUp(Band band, int rate) {
        boolean[] bits =
                to(new Mmsi("440123456"), band, Edition.DEFAULT).frame().bits();
        float[] audio = Modulator.modulate(bits, Modulation.of(band), rate);
        CheckOptions options = CheckOptions.of(Edition.DEFAULT);
        Decoder decoder = Decoder.of(band, rate, heard -> RuleCheck.check(heard.reception(), options));
        decoder.accept(audio, 0, audio.length);
        decoder.skip(rate);
    }
}
