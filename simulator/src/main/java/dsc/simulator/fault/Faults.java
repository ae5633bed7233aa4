package dsc.simulator.fault;

import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.VHF_A;

import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.protocol.InputException;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.patch.Catalogue;
import dsc.simulator.radio.Patch;
import dsc.simulator.receive.WatchReceiver;
import java.util.List;
import java.util.stream.Stream;

/** The catalogue of faults. */
public final class Faults {
    private static final List<Fault> ALL = Stream.of(
                    List.of(dead()),
                    SignalFaults.ALL,
                    FramingFaults.ALL,
                    CodingFaults.ALL,
                    ReadingFaults.ALL,
                    AddressingFaults.ALL,
                    AlertFaults.ALL,
                    DistressFaults.ALL,
                    CallingFaults.ALL,
                    AnsweringFaults.ALL,
                    AlarmFaults.ALL,
                    PositionFaults.ALL,
                    ProcedureFaults.ALL,
                    DeviceFaults.ALL,
                    RepertoireFaults.ALL,
                    FrontEndFaults.ALL,
                    HistoryFaults.ALL.stream().map(Fault::withHistory).toList(),
                    FeedFaults.ALL,
                    BroadFaults.ALL,
                    SequenceFaults.ALL,
                    RelayFaults.ALL,
                    ChannelFaults.ALL,
                    EditionFaults.ALL,
                    LegacyFaults.ALL)
            .flatMap(List::stream)
            .toList();

    private Faults() {}

    public static List<Fault> all() {
        return ALL;
    }

    /** The fault of that name; an {@link InputException} if there is none. */
    public static Fault named(String name) {
        return Catalogue.find("fault", ALL, Fault::name, name);
    }

    private static Fault dead() {
        Patch blank = ControlResponder.REPLY.wrapped(rule -> (radio, command) ->
                command.verb().equals("READ") ? new Reply(Reply.Status.OK, Readout.NONE) : ControlResponder.DONE);
        return fault("dead", "Neither sends nor receives, and shows nothing")
                .breaks(A1 + "1.3.2", VHF_A)
                .by(blank.and(WatchReceiver.LISTENS.forced(false)));
    }
}
