package dsc.simulator.compose;

import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.RELAYING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNDESIGNATED;

import dsc.bench.control.Readout;
import dsc.protocol.Mmsi;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import java.util.List;
import java.util.Optional;

/** Composes distress relays (M.493-16 A3 §5.3, A4 §3.2.3.4). */
public final class RelayComposer {
    private RelayComposer() {}

    /** A relay of the distress information in a call. */
    public static Message addressed(Radio radio, int format, List<Integer> address, Message information) {
        return Message.of(format)
                .with(Field.ADDRESS, address)
                .with(Field.CATEGORY, IN_DISTRESS)
                .with(Field.SELF, Settings.of(radio).self())
                .with(Field.TC1, RELAYING)
                .withDistressOf(information)
                .with(Field.EOS, format == TO_ONE ? EOS_RQ : EOS_PLAIN);
    }

    /** Whether the radio has a relay of any distress. */
    public static boolean offered(Radio radio) {
        List<Integer> anybody = Settings.of(radio).self();
        Message information = unknownDistress(radio).with(Field.DISTRESS_ID, anybody);
        return CallTransmitter.of(radio)
                .maySend(new OutgoingCall(
                        addressed(radio, TO_ONE, anybody, information),
                        TrafficTuner.of(radio).distressFrequencies().get(0)));
    }

    /** The relay of a distress that came on a frequency. */
    public static OutgoingCall ofReceived(Radio radio, DraftForm form, Message information, long hertz) {
        // A device's alert names no mode, but a ship's relay must.
        boolean lacksMode = information.is(Field.MODE, FILLER)
                && !information.is(Field.NATURE, Codes.EPIRB)
                && radio.has(Practice.RELAY_NAMES_MODE);
        return compose(radio, form, lacksMode ? information.with(Field.MODE, radio.telephony()) : information, hertz);
    }

    /** The relay of a distress that the operator has entered. */
    public static OutgoingCall onBehalf(Radio radio, DraftForm form) {
        return compose(
                radio,
                form,
                entered(radio, form),
                TrafficTuner.of(radio).distressFrequencies().get(0));
    }

    private static OutgoingCall compose(Radio radio, DraftForm form, Message information, long usualHz) {
        long hertz = usualHz;
        if (form.has(CallField.ON)) {
            hertz = form.frequencies().get(0);
            Refusal.unless(
                    TrafficTuner.of(radio).distressFrequencies().contains(hertz), "that is no distress frequency");
        }
        int format = DraftComposer.format(form);
        Message relay = addressed(radio, format, DraftComposer.address(radio, form, format), information)
                .with(Field.CATEGORY, form.symbol(CallField.CATEGORY, IN_DISTRESS))
                .with(Field.MODE, form.symbol(CallField.SUBSEQUENT, information.code(Field.MODE)));
        return new OutgoingCall(relay, hertz);
    }

    private static Message entered(Radio radio, DraftForm form) {
        List<Integer> casualty = form.get(CallField.DISTRESS_ID)
                .filter(text -> !text.equals(Readout.UNKNOWN))
                .map(text -> Mmsi.parse(text).symbols())
                .orElse(Mmsi.UNKNOWN);
        return form.placed(radio, unknownDistress(radio))
                .with(Field.DISTRESS_ID, casualty)
                .with(Field.NATURE, form.symbol(CallField.NATURE, UNDESIGNATED));
    }

    private static Message unknownDistress(Radio radio) {
        return OwnPosition.stamp(radio, Message.of(TO_ALL), Optional.empty())
                .with(Field.NATURE, UNDESIGNATED)
                .with(Field.MODE, radio.telephony());
    }
}
