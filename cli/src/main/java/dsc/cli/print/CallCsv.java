package dsc.cli.print;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallFigures.Figure;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A call as one row of CSV. */
public final class CallCsv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@].*|[\t\r].*", Pattern.DOTALL);
    private static final Pattern HARMLESS = Pattern.compile("-([0-9]+(\\.[0-9]+)?)?");

    private CallCsv() {}

    /** The columns of {@code dsc decode}, in a list to which a caller may add. */
    public static List<String> header() {
        List<String> names = new ArrayList<>(
                List.of("file", "band", "start_s", "end_s", "symbols", "ecc", "ecc_ok", "complete", "expansion"));
        CallFigures.of(null).forEach(figure -> names.addAll(List.of(figure.key(), figure.key() + "_u")));
        names.addAll(List.of("dot_bits", "inverted", "ebn0_db"));
        CallFigures.ofIq(null).forEach(figure -> names.addAll(List.of(figure.key(), figure.key() + "_u")));
        names.addAll(List.of("summary", "frequency_hz", "time"));
        return names;
    }

    /** The cells under {@link #header()}, in a list to which a caller may add. */
    public static List<String> cells(RecordedCall heard, Edition edition) {
        Reception reception = heard.call().reception();
        Sequence call = reception.call();
        Sequence expansion = reception.expansion();
        Signal signal = reception.signal();
        List<String> cells = new ArrayList<>(List.of(
                heard.file(),
                reception.band().id(),
                CallFigures.decimal(heard.call().startS(), 5),
                CallFigures.decimal(heard.call().endS(), 5),
                Symbols.text(call.symbols()),
                Objects.toString(call.ecc(), ""),
                String.valueOf(call.eccOk()),
                String.valueOf(call.complete()),
                expansion == null ? "" : Symbols.text(expansion.symbols())));
        add(cells, CallFigures.of(signal));
        cells.add(String.valueOf(signal.dotBits()));
        cells.add(String.valueOf(signal.inverted()));
        cells.add(CallFigures.decimal(signal.ebN0Db(), 1));
        add(cells, CallFigures.ofIq(heard.emission()));
        cells.add(Call.read(reception.band(), call.symbols()).summary(edition));
        cells.add(Objects.toString(heard.frequencyHz(), ""));
        cells.add(Objects.toString(heard.time(), ""));
        return cells;
    }

    /** One row. An apostrophe goes before text that a spreadsheet would run as a formula. */
    public static String line(List<String> cells) {
        return CSVFormat.RFC4180.format(cells.stream()
                .map(cell -> FORMULA.matcher(cell).matches()
                                && !HARMLESS.matcher(cell).matches()
                        ? "'" + cell
                        : cell)
                .toArray());
    }

    private static void add(List<String> cells, List<Figure> figures) {
        figures.forEach(figure -> cells.addAll(List.of(figure.value(), figure.uncertainty())));
    }
}
