package dsc.simulator.fault;

import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.files.Spelling;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.simulator.radio.Controller;
import dsc.simulator.radio.Encoder;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Receiver;
import dsc.simulator.radio.Waveform;
import java.util.List;
import java.util.stream.Stream;

/** The catalogue of faults. */
public final class Faults {
    private static final List<Fault> ALL = Stream.of(List.of(dead()), first()).flatMap(List::stream).toList();

    private Faults() {}

    public static List<Fault> all() {
        return ALL;
    }

    /** The fault of that name; an {@link InputException} if there is none. */
    public static Fault named(String name) {
        List<String> names = ALL.stream().map(Fault::name).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no fault " + Spelling.quoted(name) + "; see dsc list faults");
        }
        return ALL.get(names.indexOf(name));
    }

    private static Fault dead() {
        Patch blank = Controller.REPLY.wrapped(rule -> (radio, command) ->
                command.verb().equals("READ") ? new Reply(Reply.Status.OK, Readout.NONE) : Controller.DONE);
        return new Fault(
                "dead",
                "Neither sends nor receives, and shows nothing",
                "M.493-16/A1/1.3.2",
                "vhf-class-a",
                blank.and(Receiver.LISTENS.forced(false)));
    }

    private static List<Fault> first() {
        return List.of(
            new Fault("wrong-ecc", "Counts the format specifier twice in the error-check character", "M.493-16/A1/10.2", "vhf-class-a",
                Encoder.FRAME.spoiled((radio, call, frame) -> Frame.of(call.symbols(), Frame.parity(call.symbols()), frame.dotBits()))),
            new Fault("short-dots", "Sends half of the dot pattern", "M.493-16/A1/3.4", "vhf-class-a", Encoder.DOTS.spoiled((radio, call, dots) -> dots / 2)),
            new Fault("tone-offset", "Sends both tones 25 Hz high", "M.493-16/A1/1.3.2", "vhf-class-a", Waveform.MODULATION.spoiled((radio, band, right) -> right.withOffset(25))));
    }
}
