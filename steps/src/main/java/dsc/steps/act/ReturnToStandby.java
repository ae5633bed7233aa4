package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.SessionTape;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.WorkingChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Undoes a scenario with the keys that a user has, so that the radio keeps its log, its counters and whatever else
 * it remembers. It judges nothing.
 */
public final class ReturnToStandby {
    /** A radio may test itself and load its log before it listens again. */
    private static final double START_UP_S = 30;

    /** A multi-frequency attempt, or its cancel on six bands, with time to tune. */
    private static final double LONGEST_TRANSMISSION_S = 180;

    /** The least that a radio's own time-out may be (A4 §3.1.9). */
    private static final int TIMEOUT_MIN = 15;

    private static final int MENU_TIMEOUT_MIN = 10;

    private final BenchSession session;
    private final RadioDescription radio;
    private final List<Request> asked;

    private ReturnToStandby(BenchSession session, RadioDescription radio) {
        this.session = session;
        this.radio = radio;
        asked = session.answers().stream().map(SessionTape.Answer::request).toList();
    }

    /** Tells whether the radio now shows standby, with no procedure left. */
    public static boolean byKeys(BenchSession session, RadioDescription radio) {
        return new ReturnToStandby(session, radio).run();
    }

    private boolean run() {
        if (asked.lastIndexOf(new Request.Press(Key.POWER_OFF)) > asked.lastIndexOf(new Request.Press(Key.POWER_ON))) {
            switchOn();
        }
        if (asked.stream()
                .anyMatch(request -> request instanceof Request.Press key && key.function() == Key.TEST_SIGNAL)) {
            press(Key.TEST_SIGNAL, Word.OFF);
        }
        letFinish();
        endProcedures();
        if (!inStandby() || radio.stationClass() == StationClass.M) {
            press(Key.POWER_OFF);
            letFinish();
            switchOn();
        }
        leaveWorkingChannel();
        // The position stays until here, since a self-cancel may carry it.
        session.feed(null);
        return inStandby() && restoreSettings();
    }

    /** A channel left from this scenario would pass or fail the next one's change of channel. */
    private void leaveWorkingChannel() {
        PanelValue home = PanelValue.of(new CallValue.Working(WorkingChannel.distress(radio.band())));
        PanelValue shown = read(Readout.CHANNEL);
        if (shown != Word.NONE
                && !shown.text().equals(home.text())
                && press(Key.VOICE, home).ok()) {
            press(Key.END);
        }
    }

    private void endProcedures() {
        Deque<PanelValue> parties = parties();
        endActive();
        while (!parties.isEmpty() && !inStandby()) {
            // One station can have several procedures; it is tried until it has none that can be ended.
            if (!press(Key.SELECT, parties.getFirst()).ok() || !endActive()) {
                parties.removeFirst();
            }
        }
        // With all else ended, the radio may send the automatic answers that it held back.
        session.pass(radio.answerWaitS());
        letFinish();
        press(Key.SILENCE);
    }

    /** Tells whether there is now one procedure fewer. */
    private boolean endActive() {
        int before = procedures();
        press(Key.SILENCE);
        if (read(Readout.NOTICES).includes("confirm")) {
            press(Key.BACK);
        }
        press(Key.BACK);
        if (!press(Key.END).ok()) {
            if (read(Readout.STAGE).includes("voice-cancel")) {
                press(Key.CONFIRM);
            }
            if (press(Key.CANCEL, Word.ALL).ok()) {
                letFinish();
            }
            press(Key.END);
        }
        letFinish();
        return procedures() < before;
    }

    /** Whom a procedure of this scenario can concern: the radio's own alert first, then the newest. */
    private Deque<PanelValue> parties() {
        List<Mmsi> named = new ArrayList<>(Stream.concat(
                        session.sent().stream().map(SentCall::symbols).map(symbols -> Call.read(radio.band(), symbols)),
                        session.heard().stream().map(RadioCall::read))
                .flatMap(call -> Stream.of(Field.ADDRESS, Field.SELF_ID, Field.DISTRESS_ID)
                        .map(call::identity))
                .flatMap(Optional::stream)
                .toList());
        // A call that was composed and not heard may have begun a procedure all the same.
        asked.stream()
                .flatMap(request -> request instanceof Request.Compose composed
                        ? composed.call().entries().stream()
                        : Stream.empty())
                .flatMap(entry ->
                        entry.value() instanceof CallValue.Identity party ? Stream.of(party.mmsi()) : Stream.empty())
                .forEach(party -> named.add(0, party));
        named.add(new Mmsi(radio.mmsi()));
        Collections.reverse(named);
        Deque<PanelValue> parties = new ArrayDeque<>();
        named.stream().distinct().forEach(mmsi -> parties.add(PanelValue.of(new CallValue.Identity(mmsi))));
        parties.add(Word.VOICE);
        return parties;
    }

    private boolean restoreSettings() {
        Stream<Setting> changed = asked.stream()
                .flatMap(request ->
                        request instanceof Request.Change change ? Stream.of(change.setting()) : Stream.empty());
        // An alert switches the position answer on, and a feed leaves a position.
        return Stream.concat(changed, Stream.of(Setting.AUTO_POSITION, Setting.POSITION))
                .map(setting -> setting == Setting.MMSI ? Setting.SERVICE_MMSI : setting)
                .distinct()
                .sorted(Collections.reverseOrder())
                .allMatch(this::restore);
    }

    /** A refusal counts only where the radio took another value in this scenario. */
    private boolean restore(Setting setting) {
        boolean taken = session.answers().stream()
                .anyMatch(answer -> answer.reply().ok()
                        && answer.request() instanceof Request.Change change
                        && change.setting() == setting);
        return session.ask(new Request.Change(setting, afterReset(setting))).ok() || !taken;
    }

    private PanelValue afterReset(Setting setting) {
        return switch (setting) {
            case AUTO_TEST, AUTO_POLL, AUTO_POSITION, AUTO_INDIVIDUAL ->
                Operator.automatic(setting).filter(radio.automatic()::contains).isPresent() ? Word.ON : Word.OFF;
            case CHANNEL_SWITCHING -> Word.ON;
            case ACS_SWITCHING, MEDICAL_NEUTRAL, QUIET -> Word.OFF;
            case TIMEOUT -> PanelValue.of(new CallValue.Count(TIMEOUT_MIN));
            case MENU_TIMEOUT -> PanelValue.of(new CallValue.Count(MENU_TIMEOUT_MIN));
            case MMSI, SERVICE_MMSI -> PanelValue.of(new CallValue.Identity(new Mmsi(radio.mmsi())));
            case POSITION, GNSS -> Word.NONE;
            case LOOP -> Word.OPEN;
        };
    }

    private boolean inStandby() {
        PanelValue stage = read(Readout.STAGE);
        return (stage.includes("standby") || stage == Word.NONE) && procedures() == 0;
    }

    private int procedures() {
        return read(Readout.PROCEDURES)
                .as(CallValue.Count.class)
                .map(CallValue.Count::count)
                .orElse(0);
    }

    private void switchOn() {
        press(Key.POWER_ON);
        session.pass(START_UP_S);
    }

    /** Waits until the transmitter has been off for as long as tuning to another band may take. */
    private void letFinish() {
        double deadline = session.now() + LONGEST_TRANSMISSION_S;
        double gapS = radio.band() == Band.VHF ? 1 : 20;
        while (session.now() < deadline && session.await(session::radioTransmitting, gapS)) {
            session.await(() -> !session.radioTransmitting(), deadline - session.now());
        }
    }

    private PanelValue read(Readout readout) {
        Reply reply = session.ask(new Request.Read(readout));
        return reply.ok() ? reply.value() : Word.NONE;
    }

    private Reply press(Key key) {
        return session.ask(new Request.Press(key));
    }

    private Reply press(Key key, PanelValue argument) {
        return session.ask(new Request.Press(key, argument, false));
    }
}
