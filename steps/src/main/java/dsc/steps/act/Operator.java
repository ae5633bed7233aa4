package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Spelling;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Observation;
import dsc.steps.notation.Drafts;
import dsc.steps.notation.TestData;
import java.util.List;
import java.util.Optional;

/** Works the radio's controls through whichever driver the bench has, and judges a refusal. */
public final class Operator {
    /** Long enough for an MF/HF call that is on the air to end. */
    private static final double LET_FINISH_S = 12;

    private static final String LONG_ENOUGH_S = "5";
    private static final String CHANNEL_70_KHZ = "156525";
    private static final int FIRST_REASON = 100;
    private static final int LAST_REASON = 109;

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final TestData data;
    private boolean present;

    public Operator(BenchSession session, RadioDescription radio, Ledger ledger, TestData data) {
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        this.data = data;
    }

    /** Returns the radio to standby, where anybody is there to do it. */
    public void reset() {
        present = session.ask(new Request.Press(Key.RESET)).status() == Reply.Status.OK;
        session.await(() -> !session.radioTransmitting(), LET_FINISH_S);
    }

    /** Whether the radio is known to have begun the scenario in standby. */
    public boolean present() {
        return present;
    }

    /** Reads a key and what follows it, such as {@code refuse 102}. */
    public Request.Press key(String text, boolean stopAtWarning) {
        String[] words = text.strip().split(" +", 2);
        Key key = Spelling.parse(Key.class, words[0]);
        String given = words.length > 1 ? words[1].replaceAll(" *\\(.*\\)", "") : "";
        String argument =
                switch (key) {
                    case DISTRESS -> given.isEmpty() ? LONG_ENOUGH_S : heldFor(given);
                    case CANCEL -> cancelled(given);
                    case REFUSE ->
                        given.isEmpty()
                                ? given
                                : "" + Numbers.within(Numbers.whole(given), FIRST_REASON, LAST_REASON, "a reason");
                    case TEST_SIGNAL -> Spelling.oneOf(given, List.of("y", "b", "dots", "off"));
                    case PROPOSE, VOICE, TUNE -> data.working(given).toString();
                    case SELECT ->
                        given.equals("voice") ? given : data.identity(given).digits();
                    default -> {
                        if (!given.isEmpty()) {
                            throw new InputException("\"" + words[0] + "\" takes no value, but got \"" + given + "\"");
                        }
                        yield given;
                    }
                };
        return new Request.Press(key, argument, stopAtWarning);
    }

    /** Asks for something that the radio must offer. */
    public Reply demand(Request request, String what) {
        Reply reply = ask(request);
        require(reply, what);
        return reply;
    }

    /** Fails the radio for a refusal. */
    public void require(Reply reply, String what) {
        if (reply.status() == Reply.Status.REFUSED) {
            String why = reply.value().isEmpty() ? "" : " (" + reply.value() + ")";
            throw ledger.stop(
                    Observation.of(Verdict.FAIL, "controls", "the radio offers " + what, "it does not" + why));
        }
    }

    /** Asks, and ends the scenario as NOT_RUN if nobody can do it. */
    public Reply ask(Request request) {
        Reply reply = session.ask(request);
        if (reply.status() == Reply.Status.UNAVAILABLE) {
            throw ledger.notRun(reply.value());
        }
        return reply;
    }

    public String read(Readout readout) {
        return shown(ask(new Request.Read(readout)));
    }

    /** Empty where nobody can read it. */
    public Optional<String> readIfPossible(Readout readout) {
        Reply reply = session.ask(new Request.Read(readout));
        return reply.status() == Reply.Status.UNAVAILABLE ? Optional.empty() : Optional.of(shown(reply));
    }

    private static String shown(Reply reply) {
        return reply.status() == Reply.Status.OK && !reply.value().isBlank()
                ? reply.value().strip()
                : Readout.NONE;
    }

    public Request.Change change(Setting setting, String value) {
        String checked =
                switch (setting) {
                    case AUTO_TEST, AUTO_POLL, AUTO_POSITION, CHANNEL_SWITCHING, ACS_SWITCHING, MEDICAL_NEUTRAL ->
                        Spelling.oneOf(value, List.of("on", "off"));
                    case TIMEOUT, MENU_TIMEOUT -> value.equals("off") ? value : "" + Numbers.whole(value);
                    case MMSI, SERVICE_MMSI, LOOP ->
                        value.equals(TestData.NONE) || value.equals("open")
                                ? value
                                : data.identity(value).digits();
                    case POSITION, GNSS -> value.equals(TestData.NONE) ? value : fix(value);
                };
        return new Request.Change(setting, checked);
    }

    /** Brings about a setting that a scenario rests on but does not judge. */
    public void presume(Setting setting, String value) {
        Reply reply = session.ask(change(setting, value));
        boolean declared = automatic(setting)
                .filter(kind -> radio.automatic().contains(kind) == value.equals("on"))
                .isPresent();
        if (reply.status() == Reply.Status.OK || declared) {
            return;
        }
        throw ledger.notRun(
                reply.status() == Reply.Status.UNAVAILABLE
                        ? reply.value()
                        : "the radio would not set " + setting.title() + " to " + value);
    }

    private String fix(String text) {
        int space = text.lastIndexOf(' ');
        if (space < 0) {
            throw new InputException("\"" + text + "\" is not a position and a time, such as 35 06 N 129 04 E 14:30");
        }
        return new CallValue.Place(data.position(text.substring(0, space))).text() + " "
                + new CallValue.Time(data.time(text.substring(space + 1))).text();
    }

    private static String heldFor(String text) {
        String seconds = text.replaceAll("^for | s$", "");
        if (!seconds.matches("[0-9]{1,2}(\\.[0-9]{1,3})?")) {
            throw new InputException("\"" + text + "\" is not a time to hold the button, such as \"for 2 s\"");
        }
        return seconds;
    }

    private String cancelled(String where) {
        return switch (where) {
            case "", "all" -> "all";
            case "first" -> radio.band() == Band.VHF ? CHANNEL_70_KHZ : Drafts.MF_DISTRESS_KHZ;
            default -> data.value(CallField.ON, where).text();
        };
    }

    private static Optional<CallKind> automatic(Setting setting) {
        return switch (setting) {
            case AUTO_TEST -> Optional.of(CallKind.TEST);
            case AUTO_POLL -> Optional.of(CallKind.POLL);
            case AUTO_POSITION -> Optional.of(CallKind.POSITION_REQUEST);
            default -> Optional.empty();
        };
    }
}
