package dsc.cli.print;

import dsc.cli.input.FileNames;
import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallFigures.Figure;
import dsc.modem.iq.Emission;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Measurement;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A call for a person to read. */
public final class CallText {
    private CallText() {}

    /** The file, the time, the band and, where it is known, the frequency. */
    public static String place(RecordedCall heard) {
        Long frequencyHz = heard.frequencyHz();
        return FileNames.printable(heard.file()) + " at "
                + CallFigures.decimal(heard.call().startS(), 3) + " s, "
                + heard.call().reception().band().title()
                + (frequencyHz == null ? "" : " " + Plain.kilohertz(frequencyHz) + " kHz");
    }

    /** The call in plain words, on one line. */
    public static String summary(RecordedCall heard, Edition edition) {
        Reception reception = heard.call().reception();
        return Call.read(reception.band(), reception.call().symbols()).summary(edition);
    }

    /** Indented lines: the symbols, the expansion and what was measured. */
    public static List<String> details(RecordedCall heard) {
        Reception reception = heard.call().reception();
        Sequence call = reception.call();
        Sequence expansion = reception.expansion();
        List<String> lines = new ArrayList<>();
        lines.add("  symbols    " + Symbols.text(call.symbols()) + ecc(call, Frame.ecc(known(call))));
        if (expansion != null) {
            lines.add("  expansion  " + Symbols.text(expansion.symbols())
                    + ecc(expansion, Frame.parity(known(expansion))) + ": " + Words.expansion(expansion.symbols()));
        }
        Signal signal = reception.signal();
        lines.add("  signal     Y " + figure(signal.yHz(), " Hz") + ", B " + figure(signal.bHz(), " Hz") + ", "
                + figure(signal.baud(), " Bd") + ", " + signal.dotBits() + " dot bits, Eb/N0 "
                + CallFigures.decimal(signal.ebN0Db(), 0) + " dB" + (signal.inverted() ? ", tones inverted" : ""));
        if (heard.time() != null) {
            lines.add("  sent at    " + heard.time());
        }
        Emission emission = heard.emission();
        if (emission != null) {
            String modulation = reception.band() == Band.HF
                    ? ""
                    : "index Y " + figure(emission.yIndex(), "") + ", B " + figure(emission.bIndex(), "")
                            + ", pre-emphasis " + figure(emission.preEmphasisDbPerOctave(), " dB/octave") + ", ";
            lines.add("  emission   " + modulation + "carrier error " + figure(emission.carrierErrorHz(), " Hz"));
        }
        return lines;
    }

    private static List<Integer> known(Sequence sequence) {
        return sequence.symbols().stream().filter(Objects::nonNull).toList();
    }

    private static String ecc(Sequence sequence, int expected) {
        if (!sequence.complete()) {
            return ", incomplete";
        }
        String state = sequence.eccOk() ? " ok" : sequence.sure() ? " WRONG, should be " + expected : " not confirmed";
        return ", ECC " + Symbols.text(sequence.ecc()) + state;
    }

    /** To the first digit of its uncertainty. */
    private static String figure(@Nullable Measurement measurement, String unit) {
        if (measurement == null || !Double.isFinite(measurement.value() + measurement.uncertainty())) {
            return "not measured";
        }
        int places = (int) Math.max(0, Math.min(4, Math.ceil(-Math.log10(measurement.uncertainty() / 2))));
        Figure figure = new Figure("", measurement, places);
        return figure.value() + " ±" + figure.uncertainty() + unit;
    }
}
