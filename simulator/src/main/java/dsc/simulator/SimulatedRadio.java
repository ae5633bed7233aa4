package dsc.simulator;

import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.SentenceControls;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LevelRange;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription;
import dsc.modem.iq.FmTransmitter;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.simulator.fault.Fault;
import dsc.simulator.panel.ControlCommand;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.position.PositionInput;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.radio.Firmware;
import dsc.simulator.radio.Radio;
import dsc.simulator.receive.FrontEnd;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.transmit.CallTransmitter;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A software radio at the far end of a link. It is reached by samples and serial bytes alone. */
public final class SimulatedRadio implements RadioLink {
    /** A longer line on the serial input is thrown away. */
    private static final int LONGEST_LINE = 1024;

    private static final LevelRange LEVELS =
            new LevelRange(-60, 140, 0, List.of(), new LevelRange.Second(140, 200, 10_000_000));

    private final Supplier<Radio> factory;
    private final LinkTraits traits;
    private final StringBuilder line = new StringBuilder();
    private Radio radio;
    private WatchReceiver receiver;

    /**
     * A radio in standby, as after RESET.
     *
     * @param seed the source of its random waits, which start from it again at every RESET
     * @param sampleRate a multiple of 100, from 8000 up; on VHF, IQ needs 24000
     */
    public SimulatedRadio(RadioDescription description, Variant variant, long seed, int sampleRate) {
        if (sampleRate < 8000 || sampleRate % TICKS_PER_SECOND != 0) {
            throw new InputException(
                    "the simulated radio's sample rate is a multiple of 100 from 8000 up, but got " + sampleRate);
        }
        Firmware firmware = new Firmware(variant.patchesFor(description));
        factory = () -> new Radio(description, firmware, seed, sampleRate);
        reset();
        boolean iq = !radio.vhf() || sampleRate >= FmTransmitter.MIN_RATE;
        traits = LinkTraits.simulated(sampleRate, ability -> iq || ability != LinkTraits.Ability.IQ)
                .withLevels(LEVELS);
    }

    public SimulatedRadio(RadioDescription description, Set<Fault> faults, long seed, int sampleRate) {
        this(description, new Variant(faults, Set.of()), seed, sampleRate);
    }

    /** The lowest round rate that carries the band's audio and IQ. */
    public static int defaultSampleRate(Band band) {
        return band == Band.VHF ? 24_000 : 8_000;
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public Block exchange(Block toRadio) {
        String earlier = readSerial(toRadio.serial());
        AirSignal emitted = tick(toRadio.emission(), toRadio.wantIq());
        String said = earlier + radio.said();
        int ticks = 1;
        while (emitted == null && said.isEmpty() && ticks < toRadio.ticks()) {
            ticks += sleep(toRadio.ticks() - ticks - 1) + 1;
            emitted = tick(null, toRadio.wantIq());
            said = radio.said();
        }
        return new Block(ticks, emitted, said);
    }

    @Override
    public void level(long hertz, @Nullable RfLevel level) {
        FrontEnd.of(radio).setLevel(level);
    }

    @Override
    public void close() {
        // It holds nothing outside the heap.
    }

    private void reset() {
        radio = factory.get();
        OwnPosition.of(radio).started(OwnPosition.RESET_REMINDER_S);
        receiver = new WatchReceiver(radio, heard -> Dispatcher.dispatch(radio, heard));
    }

    /** Lives one tick, and returns what the radio emits in it. */
    private @Nullable AirSignal tick(@Nullable AirSignal heard, boolean wantIq) {
        radio.clock().fire();
        AirSignal emitted = CallTransmitter.of(radio).tick(heard, wantIq);
        receiver.tick(radio.isOn() ? heard : null);
        radio.clock().advance(1);
        return emitted;
    }

    /** Passes over silent ticks in which nothing happens, at most so many; tells how many there were. */
    private int sleep(int ticks) {
        boolean idle = CallTransmitter.of(radio).idle() && receiver.idle();
        int slept = idle ? (int) Math.min(ticks, radio.clock().ticksToNextTimer()) : 0;
        radio.clock().advance(slept);
        return slept;
    }

    /** Obeys the lines that these bytes complete, and gives the replies. */
    private String readSerial(String bytes) {
        StringBuilder replies = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char next = bytes.charAt(i);
            if (next == '\n' || next == '$') {
                if (next == '\n' && line.length() < LONGEST_LINE) {
                    Sentence.parse(line.toString()).ifPresent(this::obey);
                    replies.append(radio.said());
                }
                line.setLength(0);
            }
            if (next != '\n' && line.length() < LONGEST_LINE) {
                line.append(next);
            }
        }
        return replies.toString();
    }

    private void obey(Sentence sentence) {
        if (!sentence.address().equals(SentenceControls.REQUEST)) {
            PositionInput.take(radio, sentence);
        } else if (sentence.checksum() == Sentence.Checksum.GOOD) {
            ControlCommand command = new ControlCommand(sentence.field(2), sentence.field(3), sentence.field(4));
            Reply reply = ControlResponder.DONE;
            if (command.presses(Key.RESET)) {
                reset();
            } else {
                reply = ControlResponder.REPLY.decide(radio, command);
            }
            radio.sayAfter(
                    ControlResponder.REPLY_S.of(radio),
                    Sentence.of(SentenceControls.REPLY, sentence.field(1), status(reply), reply.text()));
        }
    }

    private static String status(Reply reply) {
        return switch (reply.status()) {
            case OK -> "OK";
            case WARNED -> "WARN";
            case REFUSED -> "NO";
            case UNAVAILABLE -> "NA";
        };
    }
}
