package dsc.steps.judge;

import dsc.bench.control.PanelValue;
import dsc.bench.control.Readout;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Provision;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.SymbolNames;
import dsc.protocol.notation.WorkingChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a radio must be able to show of a call that it has received. */
final class ExpectedDisplay {
    private final Call call;
    private final List<ExpectedReading> terms = new ArrayList<>();

    private ExpectedDisplay(Call call) {
        this.call = call;
    }

    static List<ExpectedReading> of(Call call, Edition edition) {
        ExpectedDisplay display = new ExpectedDisplay(call);
        display.add(Readout.KIND, new PanelValue.Choices(List.of(display.kind(edition))));
        display.identity(Readout.CALLER, Field.SELF_ID);
        if (call.carriesDistress()) {
            display.distress();
        } else {
            display.other();
        }
        return display.terms;
    }

    /** What shows that a call was received. Many panels do not spell out that a call is routine, or for telephony. */
    static List<ExpectedReading> onAPanel(Call call, Edition edition) {
        return of(call, edition).stream()
                .map(expected -> switch (expected.readout()) {
                    case CATEGORY -> call.has(Field.CATEGORY, Symbols.CATEGORY_ROUTINE) ? expected.orNone() : expected;
                    case TC1, MODE ->
                        call.has(call.carriesDistress() ? Field.SUBSEQUENT : Field.TC1, telephony(call))
                                ? expected.orNone()
                                : expected;
                    default -> expected;
                })
                .toList();
    }

    private static int telephony(Call call) {
        return SymbolNames.parse(Field.TC1, call.band(), "telephony");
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
                    .flatMap(WorkingChannel::ofMessage)
                    .filter(channel -> channel.receive().form() != FrequencyElement.Form.ABSENT)
                    .ifPresent(channel -> add(Readout.WORKING, Optional.of(new CallValue.Working(channel.shortest()))));
        }
        call.field(Field.NUMBER)
                .flatMap(NetworkNumber::of)
                .ifPresent(number -> add(Readout.NUMBER, Optional.of(new CallValue.Telephone(number))));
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
        return own && edition.has(Provision.SELF_CANCEL) ? "cancel" : "distress-ack";
    }

    private void place() {
        add(Readout.POSITION, call.position().map(CallValue.Place::new));
        call.field(Field.TIME)
                .ifPresent(time -> add(Readout.TIME, UtcTime.of(time).map(CallValue.Time::new)));
    }

    private void identity(Readout readout, Field field) {
        if (call.field(field).isPresent()) {
            add(readout, call.identity(field).map(CallValue.Identity::new));
        }
    }

    private void symbol(Readout readout, Field field) {
        call.symbol(field).ifPresent(symbol -> {
            if (symbol != Symbols.NO_INFORMATION) {
                add(readout, Optional.of(new CallValue.Symbol(symbol)));
            }
        });
    }

    /** A field that holds no value is shown as not known. */
    private void add(Readout readout, Optional<CallValue> value) {
        add(readout, value.map(PanelValue::of).orElse(PanelValue.Word.UNKNOWN));
    }

    private void add(Readout readout, PanelValue value) {
        terms.add(ExpectedReading.of(readout, value));
    }
}
