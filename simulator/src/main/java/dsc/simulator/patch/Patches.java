package dsc.simulator.patch;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.nmea.Sentence;
import dsc.modem.Modulation;
import dsc.protocol.notation.CallField;
import dsc.protocol.text.Plain;
import dsc.simulator.call.Message;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.compose.PreparedAlert;
import dsc.simulator.edition.Practice;
import dsc.simulator.panel.ControlCommand;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.panel.Panel;
import dsc.simulator.panel.PanelDisplay;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.Notice;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.receive.CallReporter;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.state.Sound;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import dsc.simulator.transmit.FrameEncoder;
import dsc.simulator.transmit.Waveform;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The patches that many faults and styles are made of. */
public final class Patches {
    private Patches() {}

    /** Changes some calls on their way to the transmitter. */
    public static Patch sends(Predicate<Message> which, UnaryOperator<Message> change) {
        return FrameEncoder.CALL.changed((radio, composed, call) -> which.test(call) ? change.apply(call) : call);
    }

    /** Changes some calls once they have been read. */
    public static Patch reads(Predicate<Message> which, UnaryOperator<Message> change) {
        return SymbolReader.READ.changed((radio, raw, read) ->
                read.map(heard -> which.test(heard.call()) ? heard.with(change.apply(heard.call())) : heard));
    }

    public static Patch drops(Predicate<Message> which) {
        return SymbolReader.READ.changed((radio, raw, read) -> read.filter(heard -> !which.test(heard.call())));
    }

    /** Does more after handling some received calls. */
    public static Patch afterReceiving(Predicate<Message> which, BiConsumer<Radio, Procedure> more) {
        return Dispatcher.HANDLED.changed((radio, heard, procedure) -> {
            if (which.test(heard.call())) {
                more.accept(radio, procedure);
            }
            return procedure;
        });
    }

    /** Does more after a key. */
    public static Patch afterPressing(Key key, Consumer<Radio> more) {
        return ControlResponder.REPLY.changed((radio, command, reply) -> {
            if (command.presses(key)) {
                more.accept(radio);
            }
            return reply;
        });
    }

    /** Takes a command and does nothing. */
    public static Patch ignores(Predicate<ControlCommand> which) {
        return ControlResponder.REPLY.forced(which, ControlResponder.DONE);
    }

    public static Patch refuses(Predicate<ControlCommand> which) {
        return ControlResponder.REPLY.forced(which, new Reply(Reply.Status.REFUSED, "it is not offered"));
    }

    public static Patch neverOffers(Offer offer, Predicate<Procedure> where) {
        return Panel.OFFERS.changed((radio, active, offers) -> {
            if (active.filter(where).isPresent()) {
                offers.remove(offer);
            }
            return offers;
        });
    }

    public static Patch alwaysOffers(Offer offer, Predicate<Procedure> where) {
        return Panel.OFFERS.changed((radio, active, offers) -> {
            if (active.filter(where).isPresent()) {
                offers.add(offer);
            }
            return offers;
        });
    }

    public static Patch neverWarnsBefore(Key key) {
        return Panel.WARNS.forced(warning -> warning.key() == key, false);
    }

    /** Fills in an entry that the operator has left alone. */
    public static Patch defaults(Draft draft, CallField entry, String value) {
        return Panel.NEW_DRAFT.changed((radio, last, form) -> form.draft() == draft ? form.with(entry, value) : form);
    }

    public static Patch shows(Readout readout, UnaryOperator<String> change) {
        return PanelDisplay.SHOWN.changed((radio, asked, shown) -> asked == readout ? change.apply(shown) : shown);
    }

    public static Patch neverShows(Readout readout) {
        return shows(readout, shown -> Readout.NONE);
    }

    public static Patch hides(Notice notice) {
        return shows(
                Readout.NOTICES,
                shown -> Stream.of(shown.split(" ", -1))
                        .filter(word -> !word.equals(Plain.word(notice)))
                        .reduce((some, next) -> some + " " + next)
                        .orElse(Readout.NONE));
    }

    public static Patch sounds(Sound right, Sound instead) {
        return Alarms.SOUND.changed((radio, arrival, sound) -> sound == right ? instead : sound);
    }

    /** Sends some calls that the class or the set-up forbids. */
    public static Patch permits(Predicate<Message> which) {
        return CallTransmitter.MAY_SEND.forced(outgoing -> which.test(outgoing.call()), true);
    }

    /** Lacks some calls. */
    public static Patch lacks(Predicate<Message> which) {
        return CallTransmitter.MAY_SEND.forced(outgoing -> which.test(outgoing.call()), false);
    }

    /** Follows a practice of another edition. */
    public static Patch adopts(Practice practice) {
        return Radio.FOLLOWS.forced(practice::equals, true);
    }

    public static Patch neglects(Practice practice) {
        return Radio.FOLLOWS.forced(practice::equals, false);
    }

    public static Patch dots(Predicate<Message> which, int bits) {
        return FrameEncoder.DOTS.forced(which, bits);
    }

    public static Patch modulates(UnaryOperator<Modulation> change) {
        return Waveform.MODULATION.changed((radio, band, right) -> change.apply(right));
    }

    public static Patch deafWhile(Predicate<Radio> when) {
        return WatchReceiver.LISTENS.changed((radio, hertz, listens) -> listens && !when.test(radio));
    }

    public static Patch candidates(Function<SymbolReader.Copies, List<Integer>> used) {
        return SymbolReader.CANDIDATES.wrapped(rule ->
                (radio, copies) -> rule.decide(radio, new SymbolReader.Copies(copies.role(), used.apply(copies))));
    }

    public static Patch bursts(Function<CallBurst, Stream<CallBurst>> change) {
        return PreparedAlert.BURSTS.changed(
                (radio, attempt, bursts) -> bursts.stream().flatMap(change).toList());
    }

    public static Patch composes(UnaryOperator<DraftForm> change) {
        return Panel.COMPOSED.wrapped(rule -> (radio, form) -> rule.decide(radio, change.apply(form)));
    }

    public static Patch reporting(UnaryOperator<List<Sentence>> change) {
        return CallReporter.SENTENCES.changed((radio, heard, sentences) -> change.apply(sentences));
    }
}
