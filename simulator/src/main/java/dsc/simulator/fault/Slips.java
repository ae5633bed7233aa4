package dsc.simulator.fault;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Alarms;
import dsc.simulator.radio.CallReader;
import dsc.simulator.radio.Command;
import dsc.simulator.radio.Controller;
import dsc.simulator.radio.Dispatcher;
import dsc.simulator.radio.Display;
import dsc.simulator.radio.Encoder;
import dsc.simulator.radio.Notice;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.Panel;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Sound;
import dsc.simulator.radio.Transmitter;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The patches that many faults are made of. */
final class Slips {
    private Slips() {}

    /** Changes some calls on their way to the transmitter. */
    static Patch sends(Predicate<Message> which, UnaryOperator<Message> change) {
        return Encoder.CALL.spoiled((radio, composed, call) -> which.test(call) ? change.apply(call) : call);
    }

    /** Changes some calls once they have been read. */
    static Patch reads(Predicate<Message> which, UnaryOperator<Message> change) {
        return CallReader.READ.spoiled((radio, raw, read) ->
                read.map(heard -> which.test(heard.call()) ? heard.with(change.apply(heard.call())) : heard));
    }

    static Patch drops(Predicate<Message> which) {
        return CallReader.READ.spoiled((radio, raw, read) -> read.filter(heard -> !which.test(heard.call())));
    }

    /** Does more after handling some received calls. */
    static Patch afterReceiving(Predicate<Message> which, BiConsumer<Radio, Procedure> more) {
        return Dispatcher.HANDLED.spoiled((radio, heard, procedure) -> {
            if (which.test(heard.call())) {
                more.accept(radio, procedure);
            }
            return procedure;
        });
    }

    /** Does more after a key. */
    static Patch afterPressing(Key key, Consumer<Radio> more) {
        return Controller.REPLY.spoiled((radio, command, reply) -> {
            if (command.presses(key)) {
                more.accept(radio);
            }
            return reply;
        });
    }

    /** Takes a command and does nothing. */
    static Patch ignores(Predicate<Command> which) {
        return Controller.REPLY.forced(which, Controller.DONE);
    }

    static Patch refuses(Predicate<Command> which) {
        return Controller.REPLY.forced(which, new Reply(Reply.Status.REFUSED, "it is not offered"));
    }

    static Patch neverOffers(Offer offer, Predicate<Procedure> where) {
        return Panel.OFFERS.spoiled((radio, active, offers) -> {
            if (active.filter(where).isPresent()) {
                offers.remove(offer);
            }
            return offers;
        });
    }

    static Patch alwaysOffers(Offer offer, Predicate<Procedure> where) {
        return Panel.OFFERS.spoiled((radio, active, offers) -> {
            if (active.filter(where).isPresent()) {
                offers.add(offer);
            }
            return offers;
        });
    }

    static Patch neverWarnsBefore(Key key) {
        return Panel.WARNS.forced(warning -> warning.key() == key, false);
    }

    /** Fills in an entry that the operator has left alone. */
    static Patch defaults(Draft draft, Entry entry, String value) {
        return Panel.NEW_DRAFT.spoiled((radio, last, form) -> form.draft() == draft ? form.with(entry, value) : form);
    }

    static Patch shows(Readout readout, UnaryOperator<String> change) {
        return Display.SHOWN.spoiled((radio, asked, shown) -> asked == readout ? change.apply(shown) : shown);
    }

    static Patch neverShows(Readout readout) {
        return shows(readout, shown -> Readout.NONE);
    }

    static Patch hides(Notice notice) {
        return shows(
                Readout.NOTICES,
                shown -> Stream.of(shown.split(" ", -1))
                        .filter(word -> !word.equals(Display.word(notice)))
                        .reduce((some, next) -> some + " " + next)
                        .orElse(Readout.NONE));
    }

    static Patch sounds(Sound right, Sound instead) {
        return Alarms.SOUND.spoiled((radio, arrival, sound) -> sound == right ? instead : sound);
    }

    /** Sends some calls that the class or the set-up forbids. */
    static Patch permits(Predicate<Message> which) {
        return Transmitter.MAY_SEND.forced(outgoing -> which.test(outgoing.call()), true);
    }

    /** Lacks some calls. */
    static Patch lacks(Predicate<Message> which) {
        return Transmitter.MAY_SEND.forced(outgoing -> which.test(outgoing.call()), false);
    }

    static Patch dots(Predicate<Message> which, int bits) {
        return Encoder.DOTS.forced(which, bits);
    }
}
