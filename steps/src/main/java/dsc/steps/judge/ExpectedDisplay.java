package dsc.steps.judge;

import dsc.bench.control.Readout;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a radio must be able to show of a call that it has received. */
final class ExpectedDisplay {
    private final Call call;
    private final List<Term<Readout>> terms = new ArrayList<>();

    private ExpectedDisplay(Call call) {
        this.call = call;
    }

    static List<Term<Readout>> of(Call call, Edition edition) {
        ExpectedDisplay display = new ExpectedDisplay(call);
        display.add(Readout.KIND, display.kind(edition));
        display.identity(Readout.CALLER, Field.SELF_ID);
        if (call.carriesDistress()) {
            display.distress();
        } else {
            display.other();
        }
        return display.terms;
    }

    private void distress() {
        identity(Readout.DISTRESS_ID, Field.DISTRESS_ID);
        symbol(Readout.NATURE, Field.NATURE);
        place();
        symbol(Readout.MODE, Field.SUBSEQUENT);
    }

    private void other() {
        symbol(Readout.CATEGORY, Field.CATEGORY);
        symbol(Readout.TC1, Field.TC1);
        // The countdown of an ACS call is for the radio, not for its operator.
        if (!call.has(Field.CATEGORY, Symbols.CATEGORY_ACS) || call.has(Field.TC1, Symbols.TC1_UNABLE)) {
            symbol(Readout.TC2, Field.TC2);
        }
        if (call.positionSymbols().isPresent()) {
            place();
        } else if (!call.has(Field.TC1, Symbols.TC1_END_OF_CALL)) {
            call.field(Field.MESSAGE2)
                    .flatMap(FrequencyElement::ofMessage)
                    .filter(elements -> elements.get(0).form() != FrequencyElement.Form.ABSENT)
                    .ifPresent(elements -> add(Readout.WORKING, working(elements)));
        }
        call.field(Field.NUMBER).flatMap(NetworkNumber::of).ifPresent(number -> add(Readout.NUMBER, number.digits()));
    }

    private String kind(Edition edition) {
        boolean ack = call.has(Field.EOS, Symbols.EOS_ACK);
        if (!call.carriesDistress()) {
            return ack ? "ack" : "call";
        }
        if (call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
            return "alert";
        }
        if (call.has(Field.TC1, Symbols.TC1_RELAY)) {
            return ack ? "relay-ack" : "relay";
        }
        boolean own = call.field(Field.SELF_ID).equals(call.field(Field.DISTRESS_ID));
        return own && edition != Edition.LEGACY ? "cancel" : "distress-ack";
    }

    private void place() {
        add(Readout.POSITION, call.position().map(Position::toString).orElse(Readout.UNKNOWN));
        call.field(Field.TIME)
                .ifPresent(time -> add(
                        Readout.TIME,
                        UtcTime.of(time)
                                .map(utc -> new CallValue.Time(utc).text())
                                .orElse(Readout.UNKNOWN)));
    }

    private void identity(Readout readout, Field field) {
        if (call.field(field).isPresent()) {
            add(readout, call.identity(field).map(Mmsi::digits).orElse(Readout.UNKNOWN));
        }
    }

    private void symbol(Readout readout, Field field) {
        call.symbol(field).ifPresent(symbol -> {
            if (symbol != Symbols.NO_INFORMATION) {
                add(readout, Integer.toString(symbol));
            }
        });
    }

    private static String working(List<FrequencyElement> elements) {
        return elements.stream()
                .filter(element -> element.form() != FrequencyElement.Form.ABSENT)
                .map(FrequencyElement::toString)
                .collect(Collectors.joining("/"));
    }

    private void add(Readout readout, String value) {
        terms.add(new Term<>(readout, value));
    }
}
