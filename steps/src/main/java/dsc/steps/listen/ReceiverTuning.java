package dsc.steps.listen;

import dsc.bench.BenchSession;
import dsc.bench.control.Draft;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Request;
import dsc.bench.link.AirPath.Hearing;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.text.Plain;
import dsc.steps.ledger.Ledger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tunes a bench that has one receiver to where the radio will next transmit. It ends a scenario that such a bench
 * could not follow before the radio is made to transmit, and knows when hearing nothing proves nothing.
 */
public final class ReceiverTuning {
    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final Hearing hearing;
    private final List<Long> watch;
    /** Each list has the likeliest frequency first. */
    private List<Long> expected;

    private List<Long> draft = List.of();
    private List<Long> lastSent = List.of();
    private List<Long> answer;
    private List<Long> alert = List.of();
    /** Every frequency of the distress so far, which its cancel must cover. */
    private List<Long> alerted = List.of();

    private boolean alertDrafted;
    private boolean ended;

    public ReceiverTuning(BenchSession session, RadioDescription radio, Ledger ledger) {
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        hearing = session.traits().path().hearing();
        watch = List.of(FrequencyPlan.watch(radio.band()));
        expected = watch;
        answer = watch;
    }

    /** Before the controls are asked for something. */
    public void before(Request request) {
        if (hearing.oneReceiver()
                && radio.band() == Band.VHF
                && request instanceof Request.Compose compose
                && goesOnWorkingChannel(compose.call())) {
            throw ledger.notRun("it needs a bench that listens on the working channel");
        }
        if (!hearing.oneReceiver() || radio.band() == Band.VHF) {
            return;
        }
        if (request instanceof Request.Compose compose) {
            prepare(compose);
        } else if (request instanceof Request.Press press && !press.stopAtWarning()) {
            switch (press.function()) {
                case DISTRESS -> {
                    // With nothing prepared, the button may start a multi-frequency attempt.
                    alertsOn(alertDrafted ? draft : alert.isEmpty() || ended ? FrequencyPlan.distress(Band.HF) : alert);
                }
                case END -> ended = true;
                case SEND -> sendsOn(draft);
                case RESEND -> {
                    if (alertDrafted) {
                        alertsOn(draft);
                    } else {
                        sendsOn(lastSent);
                    }
                }
                case CANCEL ->
                    sendsOn(
                            press.argument() instanceof PanelValue.OfCall given
                                            && given.value() instanceof CallValue.Frequencies on
                                    ? on.hertz()
                                    : alerted);
                case ACKNOWLEDGE, PROPOSE, REFUSE -> answers();
                case TEST_SIGNAL -> follow(watch, watch);
                default -> {
                    // The key makes no call.
                }
            }
        }
    }

    /** Before the bench sends a call, while the radio is silent. */
    public void before(Call call, long hertz) {
        if (!hearing.oneReceiver() || radio.band() == Band.VHF) {
            return;
        }
        boolean fromCoast = call.identity(Field.SELF_ID).filter(Mmsi::isCoast).isPresent();
        OptionalLong paired = radio.stationClass() == StationClass.COAST
                ? FrequencyPlan.coastReplyTo(hertz)
                : fromCoast ? FrequencyPlan.shipReplyTo(hertz) : OptionalLong.empty();
        answer = joined(List.of(paired.orElse(hertz)), List.of(hertz));
        if (call.has(Field.EOS, Symbols.EOS_REQUEST) && answersItself(CallKind.of(call))) {
            answers();
        } else if (alert.isEmpty()) {
            expect(answer, answer.subList(0, 1));
        } else {
            expected = joined(alert, answer);
        }
    }

    /** Before the bench waits for the radio to repeat its alert by itself. */
    public void awaitAlert() {
        if (!alert.isEmpty()) {
            follow(alert, alert);
        }
    }

    /** Before the bench waits for nothing to be sent. A scan finds any call, though it may not read it. */
    public void awaitSilence() {
        if (hearing == Hearing.SCANNING && !session.listeningHz().containsAll(expected)) {
            listen(expected);
        }
    }

    /** Why the radio may have transmitted unheard; empty if it cannot have. */
    public Optional<String> unheard() {
        List<Long> listening = session.listeningHz();
        List<Long> elsewhere =
                expected.stream().filter(hertz -> !listening.contains(hertz)).toList();
        if (!elsewhere.isEmpty()) {
            return Optional.of("the bench did not listen on " + Plain.kilohertz(elsewhere, ", "));
        }
        boolean shown = listening.equals(watch)
                || session.heard().stream().anyMatch(call -> listening.contains(call.frequencyHz()));
        return hearing == Hearing.MAYBE_TUNED && !shown
                ? Optional.of("the bench file does not say that the receiver is tuned (tuning.receiver)")
                : Optional.empty();
    }

    /** Where a silence was heard, to follow its words; empty if the bench hears all that the radio can send. */
    public String where() {
        return hearing.oneReceiver() && radio.band() == Band.HF
                ? " on " + Plain.kilohertz(session.listeningHz(), ", ")
                : "";
    }

    private void prepare(Request.Compose compose) {
        CallSpec call = compose.call();
        alertDrafted = compose.draft() == Draft.ALERT || (compose.draft() == Draft.AMEND && alertDrafted);
        if (call.has(CallField.ON)) {
            // The radio may add to the frequencies of a multi-frequency attempt.
            draft = alertDrafted && call.frequencies().size() > 1
                    ? FrequencyPlan.distress(Band.HF)
                    : call.frequencies();
        } else if (compose.draft() != Draft.AMEND || call.has(CallField.METHOD)) {
            // The radio chooses.
            draft = compose.draft() == Draft.CALL
                    ? joined(FrequencyPlan.calling(Band.HF, radio.stationClass()), FrequencyPlan.distress(Band.HF))
                    : FrequencyPlan.distress(Band.HF);
        }
        if (compose.send()) {
            sendsOn(draft);
        }
    }

    private void alertsOn(List<Long> hertz) {
        alert = hertz;
        alerted = ended ? hertz : joined(hertz, alerted);
        alertDrafted = false;
        ended = false;
        sendsOn(hertz);
    }

    private void sendsOn(List<Long> hertz) {
        if (!hertz.isEmpty()) {
            lastSent = hertz;
            follow(hertz, hertz);
        }
    }

    private void answers() {
        lastSent = answer.subList(0, 1);
        follow(answer, lastSent);
    }

    /** The radio will transmit, on some of those that are needed, so the bench must be there. */
    private void follow(List<Long> possible, List<Long> needed) {
        if (!canHear(needed)) {
            throw ledger.notRun("it needs a bench that "
                    + (needed.size() == 1
                            ? "listens on " + Plain.kilohertz(needed, ", ")
                            : "hears " + needed.size() + " frequencies at once"));
        }
        expect(possible, needed);
    }

    private void expect(List<Long> possible, List<Long> needed) {
        expected = joined(possible, alert);
        if (canHear(needed)) {
            listen(needed);
        }
    }

    /** Only a call on a distress frequency has enough dots to be found by a scan. */
    private boolean canHear(List<Long> hertz) {
        return hearing == Hearing.FIXED
                ? hertz.equals(watch)
                : hertz.size() == 1
                        || (hearing == Hearing.SCANNING
                                && FrequencyPlan.distress(Band.HF).containsAll(hertz));
    }

    private void listen(List<Long> hertz) {
        if (!hertz.equals(session.listeningHz())) {
            session.letRadioFinish();
            session.listen(hertz);
        }
    }

    /** In the automatic service, only the request is sent on channel 70. */
    private static boolean goesOnWorkingChannel(CallSpec call) {
        return call.get(CallField.STEP)
                .filter(step -> step != CallValue.Keyword.REQUEST)
                .isPresent();
    }

    private static boolean answersItself(CallKind kind) {
        return Set.of(CallKind.TEST, CallKind.POLL, CallKind.POSITION_REQUEST, CallKind.AUTOMATIC)
                .contains(kind);
    }

    private static List<Long> joined(List<Long> first, List<Long> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
