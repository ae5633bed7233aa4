package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.SentCall;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.link.StepRevision;
import dsc.bench.operator.Instructions;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Unit;
import dsc.protocol.text.Plain;
import dsc.steps.ledger.EarlyVerdict;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.ReceiverTuning;
import dsc.steps.notation.TestData;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works the radio's controls through whichever driver the bench has, and judges a refusal. */
public final class Operator {
    /** Well short of the 3.5 min after which an alert is repeated (M.493-16 A4 §3.2.4.2). */
    private static final double AWAY_S = 120;

    private static final double LONG_ENOUGH_S = 5;
    private static final int LONGEST_HOLD_S = 99;
    private static final int FIRST_REASON = 100;
    private static final int LAST_REASON = 109;

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final TestData data;
    private final ReceiverTuning receiver;
    private boolean present;
    private boolean byHand;

    public Operator(
            BenchSession session, RadioDescription radio, Ledger ledger, TestData data, ReceiverTuning receiver) {
        this.receiver = receiver;
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        this.data = data;
    }

    /** Returns the radio to standby, where anybody is there to do it. */
    public void reset() {
        Reply reply = session.ask(new Request.Press(Key.RESET));
        present = reply.ok();
        if (reply.value() instanceof PanelValue.Standby standby) {
            // The radio remembers earlier calls: it shows them in its log, and sounds no alarm for a repeat.
            byHand = true;
            data.useOwnIdentities(standby.number());
        }
        session.letRadioFinish();
    }

    /** Takes the radio as the scenario before has left it. */
    public void takeOver() {
        present = session.ask(new Request.Read(Readout.STAGE)).status() != Reply.Status.UNAVAILABLE;
    }

    /** Whether the radio is known to have begun the scenario in standby. */
    public boolean present() {
        return present;
    }

    /** Whether a person works the controls. */
    public boolean byHand() {
        return byHand;
    }

    /** Why the radio may have moved on by itself: a person left a step open while a call was under way. */
    public Optional<String> absence() {
        double firstCallS = Stream.concat(
                        session.sent().stream().map(SentCall::startS),
                        session.heard().stream().map(heard -> heard.call().startS()))
                .min(Double::compare)
                .orElse(Double.POSITIVE_INFINITY);
        boolean away = byHand
                && session.answers().stream()
                        .filter(answer -> !(answer.request() instanceof Request.Inspect))
                        .filter(answer -> BenchSession.seconds(answer.askedTick()) > firstCallS)
                        .anyMatch(answer -> BenchSession.seconds(answer.answeredTick() - answer.askedTick()) > AWAY_S);
        return Optional.of("a step was left open for over 2 min, while the radio's timers ran")
                .filter(why -> away);
    }

    /** Reads a key and what follows it, such as {@code refuse 102}. */
    public Request.Press key(String text, boolean stopAtWarning) {
        String[] words = text.strip().split(" +", 2);
        Key key = Spelling.parse(Key.class, words[0]);
        String given = words.length > 1 ? words[1].replaceAll(" *\\(.*\\)", "") : "";
        PanelValue argument =
                switch (key) {
                    case DISTRESS -> new PanelValue.Seconds(given.isEmpty() ? LONG_ENOUGH_S : heldFor(given));
                    case CANCEL -> cancelled(given);
                    case REFUSE ->
                        given.isEmpty()
                                ? PanelValue.Text.EMPTY
                                : PanelValue.of(new CallValue.Symbol(
                                        Numbers.within(Numbers.whole(given), FIRST_REASON, LAST_REASON, "a reason")));
                    case TEST_SIGNAL -> word(given, Word.Y, Word.B, Word.DOTS, Word.OFF);
                    case PROPOSE, VOICE, TUNE -> PanelValue.of(data.value(CallField.WORKING, given));
                    case PROPOSE_MODE -> PanelValue.of(data.value(CallField.TC1, given));
                    case SELECT -> identityOr(given, Word.VOICE);
                    default -> {
                        if (!given.isEmpty()) {
                            throw new InputException("\"" + words[0] + "\" takes no value, but got \"" + given + "\"");
                        }
                        yield PanelValue.Text.EMPTY;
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
            String why = reply.text().isEmpty() ? "" : " (" + reply.text() + ")";
            throw ledger.stop(
                    Observation.of(Verdict.FAIL, "controls", "the radio offers " + what, "it does not" + why));
        }
    }

    /** Asks, and ends the scenario as NOT_RUN if nobody can do it. */
    public Reply ask(Request request) {
        receiver.before(request);
        Reply reply = session.ask(request);
        if (reply.status() == Reply.Status.UNAVAILABLE) {
            throw ledger.notRun(reply.text());
        }
        return reply;
    }

    /** Ends the scenario as NOT_RUN for a step that came too late, which a person may then play again. */
    public EarlyVerdict tooLate(String why) {
        session.doubted("NOT_RUN. " + why);
        return ledger.notRun(why);
    }

    /** Ends the scenario as INCONCLUSIVE if a person describes what fits no answer. */
    public PanelValue read(Readout readout, String... concerning) {
        PanelValue value = shown(ask(new Request.Read(readout, List.of(concerning))));
        if (described(value)) {
            throw ledger.stop(Observation.of(
                    Verdict.INCONCLUSIVE, "display: " + Plain.word(readout), "one of the answers", value.text()));
        }
        return value;
    }

    /** Whether a reading is in a person's own words, which neither pass nor fail a radio. */
    public boolean described(PanelValue value) {
        return value instanceof PanelValue.Remark && session.since(StepRevision.R1_1);
    }

    /** Empty where nobody can read it. */
    public Optional<PanelValue> readIfPossible(Readout readout) {
        Reply reply = session.ask(new Request.Read(readout));
        return reply.status() == Reply.Status.UNAVAILABLE ? Optional.empty() : Optional.of(shown(reply));
    }

    /** What a reply to a reading says is shown. */
    public static PanelValue shown(Reply reply) {
        return reply.ok() && !reply.text().isEmpty() ? reply.value() : Word.NONE;
    }

    /** Reads a setting's value as a scenario states it. */
    public Request.Change change(Setting setting, String value) {
        return new Request.Change(
                setting,
                switch (setting) {
                    case AUTO_TEST,
                            AUTO_POLL,
                            AUTO_POSITION,
                            AUTO_INDIVIDUAL,
                            QUIET,
                            CHANNEL_SWITCHING,
                            ACS_SWITCHING,
                            MEDICAL_NEUTRAL -> word(value, Word.ON, Word.OFF);
                    case TIMEOUT, MENU_TIMEOUT ->
                        value.equals(Word.OFF.text())
                                ? Word.OFF
                                : PanelValue.of(new CallValue.Count(Numbers.whole(value)));
                    case MMSI, SERVICE_MMSI, LOOP -> identityOr(value, Word.NONE, Word.OPEN);
                    case POSITION, GNSS -> value.equals(Word.NONE.text()) ? Word.NONE : fix(value);
                });
    }

    /** The same, where the scenario judges the setting of it. */
    public Request.Change entering(Setting setting, String value) {
        return new Request.Change(setting, change(setting, value).value(), true);
    }

    /** Brings about a setting that a scenario rests on but does not judge. */
    public void presume(Request.Change change) {
        Reply reply = session.ask(change);
        boolean declared = automatic(change.setting())
                .filter(kind -> radio.automatic().contains(kind) == (change.value() == Word.ON))
                .isPresent();
        if (reply.ok() || declared) {
            return;
        }
        throw ledger.notRun(reply.status() == Reply.Status.UNAVAILABLE ? reply.text() : Instructions.refused(change));
    }

    private static Word word(String text, Word... allowed) {
        return Spelling.parse(
                Word.class,
                Spelling.oneOf(text, Stream.of(allowed).map(Word::text).toList()));
    }

    private PanelValue identityOr(String text, Word... words) {
        return Stream.of(words).anyMatch(word -> word.text().equals(text))
                ? word(text, words)
                : PanelValue.of(new CallValue.Identity(data.identity(text)));
    }

    private PanelValue fix(String text) {
        int space = text.lastIndexOf(' ');
        if (space < 0) {
            throw new InputException("\"" + text + "\" is not a position and a time, such as 35 06 N 129 04 E 14:30");
        }
        return new PanelValue.Fix(data.position(text.substring(0, space)), data.time(text.substring(space + 1)));
    }

    private static double heldFor(String text) {
        return Numbers.within(
                Quantity.read(text.replaceFirst("^for ", ""), Unit.SECOND),
                0,
                LONGEST_HOLD_S,
                "the seconds to hold the button");
    }

    private PanelValue cancelled(String where) {
        return switch (where) {
            case "", "all" -> Word.ALL;
            case "first" -> PanelValue.of(new CallValue.Frequencies(List.of(FrequencyPlan.watch(radio.band()))));
            default -> PanelValue.of(data.value(CallField.ON, where));
        };
    }

    static Optional<CallKind> automatic(Setting setting) {
        return switch (setting) {
            case AUTO_TEST -> Optional.of(CallKind.TEST);
            case AUTO_POLL -> Optional.of(CallKind.POLL);
            case AUTO_POSITION -> Optional.of(CallKind.POSITION_REQUEST);
            case AUTO_INDIVIDUAL -> Optional.of(CallKind.INDIVIDUAL);
            default -> Optional.empty();
        };
    }
}
