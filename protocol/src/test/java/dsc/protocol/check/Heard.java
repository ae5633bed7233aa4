package dsc.protocol.check;

import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Measurement;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;

/** What a decoder reports of a perfect call, for a test to spoil. */
final class Heard {
    static final CheckOptions OFF_AIR = CheckOptions.of(Edition.M493_16);
    static final CheckOptions DIRECT = OFF_AIR.withDirect(true).withClockPpm(CheckOptions.EXACT_CLOCK);

    final Band band;
    final List<Integer> symbols;
    final List<AirCharacter> air;
    Integer ecc;
    boolean eccOk = true;
    boolean complete = true;
    boolean sure = true;
    boolean cutOff;
    Sequence expansion;
    double yHz;
    double bHz;
    double toneDoubtHz = 0.1;
    double ratePpm;
    int dotBits;
    boolean dotsCertain = true;
    boolean inverted;
    double ebN0Db = 40;

    Heard(String id) {
        CallRow row = CallTable.row(id).orElseThrow();
        band = row.band();
        symbols = new ArrayList<>(row.example());
        air = clean(Frame.of(symbols, 0).words());
        ecc = Frame.ecc(symbols);
        yHz = band.yHz();
        bHz = band.bHz();
        dotBits = DotPattern.of(Call.read(band, symbols), Edition.M493_16).bits();
    }

    Heard put(int slot, int symbol, double confidence) {
        air.set(slot, new AirCharacter(TenBitCode.word(symbol), confidence));
        return this;
    }

    Heard silence(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            air.set(slot, new AirCharacter(0, 0));
        }
        return this;
    }

    Heard expanded(String text) {
        List<Integer> data = Symbols.parse(text);
        List<Integer> words = Frame.of(symbols, 0).withExpansion(data).words();
        expansion = new Sequence(
                data, Frame.parity(data), true, true, true, clean(words.subList(air.size(), words.size())), false);
        return this;
    }

    Assessment check(CheckOptions options) {
        Signal signal = new Signal(
                new Measurement(yHz, toneDoubtHz),
                new Measurement(bHz, toneDoubtHz),
                new Measurement(band.baud() * (1 + ratePpm * 1e-6), band.baud() * 3e-6),
                dotBits,
                dotsCertain,
                inverted,
                ebN0Db);
        Sequence call = new Sequence(symbols, ecc, eccOk, complete, sure, air, cutOff);
        return RuleCheck.check(new Reception(band, call, expansion, signal), options);
    }

    Outcome outcome(String rule, CheckOptions options) {
        return check(options).gravest(rule).orElseThrow().outcome();
    }

    /** The ids of the rules that failed. */
    static List<String> failed(Assessment assessment) {
        return assessment.findings().stream()
                .filter(finding -> finding.outcome() == Outcome.FAIL)
                .map(Finding::rule)
                .toList();
    }

    private static List<AirCharacter> clean(List<Integer> words) {
        return new ArrayList<>(
                words.stream().map(word -> new AirCharacter(word, 1)).toList());
    }
}
