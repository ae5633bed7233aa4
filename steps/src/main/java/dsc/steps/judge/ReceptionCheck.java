package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.SentCall;
import dsc.bench.SerialLog;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Readout;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.StepRevision;
import dsc.bench.nmea.ReportSentences;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.bench.received.ReportedCall;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallValue;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.act.Operator;
import dsc.steps.act.OtherStations;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Whether the radio took the bench's last call: by its serial report, its display or its answer. */
public final class ReceptionCheck {
    private static final double EXPANSION_WAIT_S = 2;

    private final ScenarioContext context;
    private final BenchSession session;
    private final RadioDescription radio;
    private final SentCall sent;
    private final Call call;
    private final CallKind kind;

    public ReceptionCheck(ScenarioContext context) {
        this.context = context;
        session = context.session();
        radio = context.radio();
        List<SentCall> all = session.sent();
        if (all.isEmpty()) {
            throw new InputException("this step needs an earlier one in which the bench sends a call");
        }
        sent = all.get(all.size() - 1);
        call = Call.read(radio.band(), sent.symbols());
        kind = CallKind.of(sent.symbols());
    }

    /**
     * By every means that costs no person's time. M.493 asks for a display and defines no serial sentence, so a
     * report that is wrong or missing decides only where nothing else can.
     */
    public List<Observation> received() {
        // Awaited also so that the answer is off the air before the bench calls again.
        Optional<Observation> answer = answersItself() ? Optional.of(answered()) : Optional.empty();
        // A radio that has answered ends the procedure, and need show nothing (A4 §3.2.1.2).
        boolean answered = answer.filter(made -> made.verdict() == Verdict.PASS).isPresent();
        List<Observation> made;
        if (!declared()) {
            made = answered || (answer.isPresent() && !context.operator().present())
                    ? List.of(answer.get())
                    : shown(signsOfReception());
        } else if (!session.since(StepRevision.R1_1)) {
            made = reported();
        } else {
            made = besideReport(reported(), answered ? answer : Optional.empty());
        }
        return made.stream().map(this::excused).toList();
    }

    private List<Observation> besideReport(List<Observation> report, Optional<Observation> answer) {
        boolean right = report.get(0).verdict() == Verdict.PASS;
        List<Observation> made = new ArrayList<>(answer.stream().toList());
        if (answer.isEmpty() && context.operator().present() && (!right || session.automaticControls())) {
            DisplayCheck display = new DisplayCheck(context);
            display.settle();
            made.addAll(display.compareReadable(signsOfReception()));
        }
        if (right) {
            made.addAll(report);
        } else if (made.isEmpty()) {
            boolean silent = reports().isEmpty();
            report.forEach(wrong -> made.add(silent ? wrong : wrong.excused("nobody can read the display")));
        } else if (report.get(0).verdict() == Verdict.FAIL
                && made.stream().allMatch(one -> one.verdict() == Verdict.PASS)) {
            context.ledger().misreported(report.get(0).at(sent.endS()));
        }
        return made;
    }

    public List<Observation> shown() {
        return shown(ExpectedDisplay.of(call, radio.edition()));
    }

    private List<Observation> shown(List<ExpectedReading> expected) {
        DisplayCheck display = new DisplayCheck(context);
        display.settle();
        return display.compare(expected);
    }

    private List<ExpectedReading> signsOfReception() {
        return context.operator().byHand()
                ? ExpectedDisplay.onAPanel(call, radio.edition())
                : ExpectedDisplay.of(call, radio.edition());
    }

    public List<Observation> reported() {
        if (!declared()) {
            context.needs(Ability.SERIAL);
            throw context.ledger()
                    .notRun("the radio file does not say that the radio reports " + Plain.word(kind) + " calls");
        }
        String summary = call.summary(radio.edition());
        session.await(() -> reports().stream().anyMatch(this::agrees), radio.answerWaitS());
        session.await(
                () -> reports().stream().allMatch(report -> report.expanded().complete()), EXPANSION_WAIT_S);
        List<ReportedCall> reports = reports();
        if (reports.isEmpty()) {
            return List.of(Observation.of(false, "serial report", "a DSC sentence for: " + summary, "none"));
        }
        ReportedCall report = reports.stream().filter(this::agrees).findFirst().orElse(reports.get(reports.size() - 1));
        String line = report.source();
        if (!report.intact()) {
            return List.of(
                    Observation.of(Verdict.INCONCLUSIVE, "serial report", summary, "a sentence with a wrong checksum"));
        }
        if (agrees(report)) {
            context.ledger().shows(SignOfLife.RECEIVES);
            return List.of(Observation.of(true, "serial report", summary, line));
        }
        return report.differences(call, sent.expansion()).stream()
                .map(d -> Observation.of(
                        false, "serial report: " + d.field(), d.expected(), d.observed() + ", in " + line))
                .toList();
    }

    /** By every means that this radio and bench have. */
    public List<Observation> ignored() {
        context.ledger().needs(SignOfLife.RECEIVES);
        Optional<Transmission> answer = context.transmissions().next(radio.answerWaitS());
        List<Observation> made = new ArrayList<>();
        answer.ifPresent(heard ->
                made.add(Observation.of(false, "answer", "none", heard.read().summary(radio.edition()))
                        .at(heard.first().startS())));
        if (answer.isEmpty() && answersItself()) {
            made.add(Observation.of(true, "answer", "none", "none"));
        }
        if (declared()) {
            Optional<String> line = reports().stream().findFirst().map(ReportedCall::source);
            made.add(Observation.of(line.isEmpty(), "serial report", "none", line.orElse("none")));
        }
        notShown().ifPresent(made::add);
        if (made.isEmpty()) {
            throw context.ledger()
                    .notRun("it needs an operator, or a radio that reports such a call on its serial port");
        }
        return made;
    }

    /** A ship's radio ignores it. A coast station or a watch receiver may log all traffic, but not act on it. */
    public List<Observation> leftToOthers() {
        if (radio.stationClass() != StationClass.COAST && !radio.has(RadioDescription.Option.RECEIVE_ONLY)) {
            return ignored();
        }
        context.ledger().needs(SignOfLife.RECEIVES);
        Optional<Transmission> answer = context.transmissions().next(radio.answerWaitS());
        String answered =
                answer.map(heard -> heard.read().summary(radio.edition())).orElse("none");
        PanelValue sound = context.operator().read(Readout.SOUND);
        return List.of(
                Observation.of(answer.isEmpty(), "answer", "none", answered),
                Observation.of(
                        sound == PanelValue.Word.NONE || sound.includes("indication"),
                        "display: sound",
                        "no alarm",
                        sound.text()));
    }

    public Observation alerted() {
        context.needs(Ability.SERIAL);
        boolean raised = session.await(() -> ReportSentences.alarm(lines()), radio.answerWaitS());
        if (raised) {
            context.ledger().shows(SignOfLife.RECEIVES);
        }
        return Observation.of(raised, "alert sentence", "an ALF or ALR that is active", raised ? "one" : "none");
    }

    private Optional<Observation> notShown() {
        Operator operator = context.operator();
        String sender = call.identity(Field.SELF_ID).map(Mmsi::digits).orElse(Readout.UNKNOWN);
        if (session.sent().size() > 1 || context.withoutReset()) {
            return operator.readIfPossible(Readout.CALLER)
                    .map(shown -> seen(!shown.text().equals(sender), "caller", "not " + sender, shown));
        }
        return operator.readIfPossible(Readout.KIND).map(shown -> {
            Observation made = seen(shown == PanelValue.Word.NONE, "kind", Readout.NONE, shown);
            // A person may take the newest entry of an old log for a new call. Its sender tells them apart.
            boolean old = made.verdict() == Verdict.FAIL
                    && operator.byHand()
                    && operator.read(Readout.CALLER)
                            .as(CallValue.Identity.class)
                            .filter(caller -> !caller.text().equals(sender))
                            .isPresent();
            return old ? made.excused("that call is from another station, and may be an old one") : made;
        });
    }

    private Observation seen(boolean held, String what, String expected, PanelValue shown) {
        Verdict verdict =
                context.operator().described(shown) ? Verdict.INCONCLUSIVE : held ? Verdict.PASS : Verdict.FAIL;
        return Observation.of(verdict, "display: " + what, expected, shown.text());
    }

    /** A radio need not answer a damaged call, nor any call while it is busy, so silence is no failure here. */
    private Observation answered() {
        Optional<Transmission> answer = context.transmissions()
                .next(radio.answerWaitS())
                .filter(heard -> {
                    Call reply = heard.read();
                    return reply.has(Field.EOS, Symbols.EOS_ACK)
                            && reply.field(Field.TC1).equals(call.field(Field.TC1))
                            && reply.field(Field.ADDRESS).equals(call.field(Field.SELF_ID));
                });
        if (answer.isEmpty()) {
            return Observation.of(
                    Verdict.INCONCLUSIVE, "answer", "one to the caller", "none, and nobody can read the display");
        }
        context.ledger().shows(SignOfLife.RECEIVES);
        return Observation.of(true, "answer", "one to the caller", "one")
                .at(answer.get().first().startS());
    }

    /** A bench that cannot tune sends routine MF/HF calls where the radio need not listen for them. */
    private Observation excused(Observation observation) {
        boolean misplaced =
                radio.band() == Band.HF && !session.traits().can(Ability.TUNES) && OtherStations.routine(call);
        return misplaced ? observation.excused("the bench cannot tune to a calling frequency") : observation;
    }

    private boolean declared() {
        return radio.reports().contains(kind) && session.traits().can(Ability.SERIAL);
    }

    private boolean answersItself() {
        // A scenario that does not try automatic acceptance has turned it off.
        return radio.automatic().contains(kind)
                && kind != CallKind.INDIVIDUAL
                && call.has(Field.EOS, Symbols.EOS_REQUEST)
                && !radio.has(RadioDescription.Option.RECEIVE_ONLY);
    }

    private boolean agrees(ReportedCall report) {
        return report.differences(call, sent.expansion()).isEmpty();
    }

    private List<ReportedCall> reports() {
        return ReportSentences.calls(lines());
    }

    private List<String> lines() {
        return session.lines().stream()
                .filter(line -> line.fromRadio() && line.atS() > sent.startS())
                .map(SerialLog.Line::text)
                .toList();
    }
}
