package dsc.cli.encode;

import dsc.protocol.Band;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallComposer;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.notation.SymbolNames;
import dsc.protocol.notation.WorkingChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a call the usual value of each field that the user left out, and refuses a field that it has no place for. */
final class CallDefaults {
    private final CallTexts texts;
    private final CallSpec given;
    private CallSpec call = CallSpec.EMPTY;

    private CallDefaults(CallTexts texts) {
        this.texts = texts;
        this.given = texts.spec();
    }

    static CallSpec complete(CallTexts texts) {
        CallDefaults defaults = new CallDefaults(texts);
        boolean whole = defaults.take(CallField.SYMBOLS);
        if (!whole) {
            defaults.fields();
        }
        defaults.framing();
        for (CallSpec.Entry entry : defaults.given.entries()) {
            if (!defaults.call.has(entry.field())) {
                throw texts.error(
                        entry.field(),
                        whole
                                ? "give either the symbols or named fields, not both"
                                : "this kind of call has no place for it");
            }
        }
        return defaults.call;
    }

    private void fields() {
        if (!take(CallField.FORMAT)) {
            take(CallField.FORMAT, impliedFormat());
        }
        if (!take(CallField.SELF_ID)) {
            throw texts.missing(CallField.SELF_ID);
        }
        if (call.is(CallField.FORMAT, Symbols.FORMAT_DISTRESS)) {
            distress();
        } else {
            addressed();
        }
        boolean individual = call.is(CallField.FORMAT, Symbols.FORMAT_INDIVIDUAL, Symbols.FORMAT_AUTOMATIC);
        take(CallField.EOS, individual ? Symbols.EOS_REQUEST : Symbols.EOS_OTHER);
    }

    private int impliedFormat() {
        Optional<CallValue> address = given.get(CallField.ADDRESS).or(() -> given.get(CallField.AREA));
        if (address.orElse(Keyword.ABSENT) instanceof CallValue.Identity identity) {
            int format = identity.mmsi().isGroup() ? Symbols.FORMAT_GROUP : Symbols.FORMAT_INDIVIDUAL;
            return given.has(CallField.NUMBER) ? Symbols.FORMAT_AUTOMATIC : format;
        }
        if (address.filter(CallValue.Region.class::isInstance).isPresent()) {
            return Symbols.FORMAT_AREA;
        }
        if (given.has(CallField.NATURE) && !given.has(CallField.TC1)) {
            return Symbols.FORMAT_DISTRESS;
        }
        throw texts.error(CallField.FORMAT, "it is missing; give the format, an address, or the call's symbols");
    }

    private void addressed() {
        if (!call.is(CallField.FORMAT, Symbols.FORMAT_ALL_SHIPS) && !take(CallField.ADDRESS) && !take(CallField.AREA)) {
            throw texts.missing(CallField.ADDRESS);
        }
        take(CallField.TC1, SymbolNames.telephony(texts.band()));
        if (call.is(CallField.TC1, Symbols.TC1_DISTRESS_ACK, Symbols.TC1_RELAY)) {
            take(CallField.CATEGORY, Symbols.CATEGORY_DISTRESS);
            take(CallField.DISTRESS_ID, Keyword.UNKNOWN);
            distress();
            return;
        }
        boolean safety = call.is(CallField.TC1, Symbols.TC1_TEST, Symbols.TC1_POSITION)
                || call.is(CallField.FORMAT, Symbols.FORMAT_ALL_SHIPS, Symbols.FORMAT_AREA);
        take(CallField.CATEGORY, safety ? Symbols.CATEGORY_SAFETY : Symbols.CATEGORY_ROUTINE);
        take(CallField.TC2, Symbols.NO_INFORMATION);
        boolean ofPosition = call.is(CallField.TC1, Symbols.TC1_POSITION);
        if (!take(CallField.MESSAGE2) && !take(CallField.POSITION) && (ofPosition || !takeChannel())) {
            call = call.with(CallField.MESSAGE2, new CallValue.Working(WorkingChannel.NONE));
        }
        if (ofPosition && (given.has(CallField.POSITION) || given.has(CallField.TIME))) {
            take(CallField.TIME, Keyword.UNKNOWN);
        }
        if (call.is(CallField.FORMAT, Symbols.FORMAT_AUTOMATIC)) {
            take(CallField.NUMBER);
        }
    }

    private boolean takeChannel() {
        if (take(CallField.WORKING)) {
            return true;
        }
        boolean receive = take(CallField.FREQUENCY) || take(CallField.CHANNEL);
        boolean oneElement = texts.band() == Band.VHF && call.is(CallField.FORMAT, Symbols.FORMAT_AUTOMATIC);
        return (!oneElement && take(CallField.TX_FREQUENCY)) || receive;
    }

    private void distress() {
        take(CallField.NATURE, Symbols.NATURE_UNDESIGNATED);
        if (!take(CallField.MESSAGE2)) {
            take(CallField.POSITION, Keyword.UNKNOWN);
        }
        take(CallField.TIME, Keyword.UNKNOWN);
        take(CallField.SUBSEQUENT, SymbolNames.telephony(texts.band()));
    }

    /** Only an expansion can carry parts of a minute. One that is given as symbols is closed as the call is. */
    private void framing() {
        take(CallField.ECC);
        take(CallField.DOTS);
        if (!take(CallField.EXPANSION)) {
            call.get(CallField.POSITION, CallValue.Place.class)
                    .filter(place -> !place.position().equals(place.position().rounded()))
                    .ifPresent(place -> take(CallField.EXPANSION, place));
        } else if (call.get(CallField.EXPANSION).orElseThrow() instanceof CallValue.Literal literal) {
            List<Integer> whole = new CallComposer(texts.band(), call).symbols();
            List<Integer> closed = new ArrayList<>(literal.symbols());
            if (!Symbols.isEos(closed.get(closed.size() - 1))) {
                closed.add(whole.get(whole.size() - 1));
            }
            call = call.with(CallField.EXPANSION, new CallValue.Literal(closed));
        }
    }

    /** Tells whether the user gave it. */
    private boolean take(CallField field) {
        given.get(field).ifPresent(value -> call = call.with(field, value));
        return given.has(field);
    }

    private void take(CallField field, CallValue usual) {
        call = call.with(field, given.get(field).orElse(usual));
    }

    private void take(CallField field, int usual) {
        take(field, new CallValue.Symbol(usual));
    }
}
