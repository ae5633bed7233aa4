package dsc.simulator.radio;

import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.RELAYING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNDESIGNATED;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.bench.control.Readout;
import dsc.protocol.Mmsi;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import java.util.List;
import java.util.Optional;

/** Composes distress relays (M.493-16 A3 §5.3, A4 §3.2.3.4). */
public final class Relays {
    /** For how long after a distress was first heard a relay of it brings a warning (A4 §3.1.6). */
    public static final Figure<Double> TOO_EARLY_S = new Figure<>(180.0);

    private Relays() {}

    /** A relay of the distress information in a call. */
    public static Message addressed(Radio radio, int format, List<Integer> address, Message information) {
        return Message.of(format)
                .with(Field.ADDRESS, address)
                .with(Field.CATEGORY, IN_DISTRESS)
                .with(Field.SELF, radio.self())
                .with(Field.TC1, RELAYING)
                .withDistressOf(information)
                .with(Field.EOS, format == TO_ONE ? EOS_RQ : EOS_PLAIN);
    }

    /** Whether the radio has a relay of any distress. */
    static boolean offered(Radio radio) {
        List<Integer> anybody = radio.self();
        Message information = unknownDistress(radio).with(Field.DISTRESS_ID, anybody);
        return radio.transmitter()
                .maySend(new Outgoing(
                        addressed(radio, TO_ONE, anybody, information),
                        radio.tuner().distressFrequencies().get(0)));
    }

    static Optional<ReceivingDistress> inHand(Radio radio) {
        return radio.procedures()
                .active()
                .filter(ReceivingDistress.class::isInstance)
                .map(ReceivingDistress.class::cast);
    }

    static boolean warnsBefore(Radio radio, Form form, Message relay) {
        boolean early = form.draft() == Draft.RELAY
                && inHand(radio)
                        .filter(distress -> distress.ageS() < TOO_EARLY_S.of(radio))
                        .isPresent();
        return early || !relay.individual();
    }

    static Outgoing compose(Radio radio, Form form) {
        long hertz = radio.tuner().distressFrequencies().get(0);
        Message information;
        if (form.draft() == Draft.RELAY) {
            ReceivingDistress distress = inHand(radio).orElseThrow(() -> new Refusal("there is no distress in hand"));
            hertz = distress.hertz();
            information = distress.information();
            // A device's alert names no mode, but a ship's relay must.
            if (information.is(Field.MODE, FILLER) && !radio.legacy()) {
                information = information.with(
                        Field.MODE, Codes.telephony(radio.description().band()));
            }
        } else {
            information = entered(radio, form);
        }
        if (form.has(Entry.ON)) {
            hertz = form.frequencies().get(0);
            Refusal.unless(radio.tuner().distressFrequencies().contains(hertz), "that is no distress frequency");
        }
        int format = Composer.format(form);
        Message relay = addressed(radio, format, Composer.address(radio, form, format), information)
                .with(Field.CATEGORY, form.symbol(Entry.CATEGORY, IN_DISTRESS))
                .with(Field.MODE, form.symbol(Entry.MODE, information.code(Field.MODE)));
        return new Outgoing(relay, hertz);
    }

    private static Message entered(Radio radio, Form form) {
        List<Integer> casualty = form.get(Entry.DISTRESS_ID)
                .filter(text -> !text.equals(Readout.UNKNOWN))
                .map(text -> Mmsi.parse(text).symbols())
                .orElse(Mmsi.UNKNOWN);
        return form.placed(radio, unknownDistress(radio))
                .with(Field.DISTRESS_ID, casualty)
                .with(Field.NATURE, form.symbol(Entry.NATURE, UNDESIGNATED));
    }

    private static Message unknownDistress(Radio radio) {
        return Navigator.stamp(radio, Message.of(TO_ALL), Optional.empty())
                .with(Field.NATURE, UNDESIGNATED)
                .with(Field.MODE, Codes.telephony(radio.description().band()));
    }
}
