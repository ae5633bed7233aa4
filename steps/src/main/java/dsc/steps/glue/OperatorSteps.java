package dsc.steps.glue;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.operator.Instructions;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Provision;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Spelling;
import dsc.steps.ScenarioContext;
import dsc.steps.act.Lookahead;
import dsc.steps.act.Operator;
import dsc.steps.judge.TransmissionCheck;
import dsc.steps.ledger.EarlyVerdict;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import dsc.steps.notation.Drafts;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done at the radio's controls, and what the radio lets be done there. */
public final class OperatorSteps {
    private static final double DECODING_S = 1;
    private static final double ASKING_S = 3;
    private static final double QUICKEST_HAND_S = 2;
    /** The standard sets no limit; a warning of 10 s or more may come first. */
    private static final double TUNING_S = 30;

    private static final int LONGEST_TEST_SIGNAL_S = 120;

    private final ScenarioContext context;
    private final Operator operator;

    public OperatorSteps(ScenarioContext context) {
        this.context = context;
        this.operator = context.operator();
    }

    @Given("the setting {word} is {string}")
    @Example("the setting auto-test is \"on\"")
    public void setting(String name, String value) {
        operator.presume(operator.change(Spelling.parse(Setting.class, name), value));
    }

    @When("the operator sets {word} to {string}")
    @Example("the operator sets timeout to \"2\"")
    public void sets(String name, String value) {
        Setting setting = Spelling.parse(Setting.class, name);
        operator.demand(operator.entering(setting, value), "to set " + Instructions.title(setting));
    }

    @When("the operator tries to set {word} to {string}")
    @Example("the operator tries to set mmsi to \"other-ship\"")
    public void triesToSet(String name, String value) {
        operator.ask(operator.entering(Spelling.parse(Setting.class, name), value));
    }

    /** With a time, for a key that must come before some moment: one that comes later shows nothing. */
    @When("the operator presses {string}{inTime}")
    @Example("the operator presses \"pause\" within 8 s")
    public void presses(String key, @Nullable Double seconds) {
        double askedS = context.session().now();
        if (seconds != null && seconds < QUICKEST_HAND_S && operator.byHand()) {
            throw context.ledger().notRun("it needs a key that comes sooner than a person can press and confirm it");
        }
        if (seconds != null) {
            context.lookahead().due(askedS + seconds);
        } else if (context.lookahead().onBusyChannel()) {
            context.lookahead().due(context.session().freeAtS());
        }
        letRadioCatchUp();
        Reply reply = operator.ask(operator.key(key, false));
        if (seconds != null && context.session().now() - askedS > seconds) {
            throw operator.tooLate("\"" + key + "\" was not pressed within " + Math.round(seconds) + " s");
        }
        operator.require(reply, "\"" + key + "\"");
    }

    @When("the operator presses {string}, if the radio offers it")
    @Example("the operator presses \"voice 1019\", if the radio offers it")
    public void pressesIfOffered(String key) {
        letRadioCatchUp();
        if (operator.ask(operator.key(key, false)).status() == Reply.Status.REFUSED) {
            throw notOffered(key);
        }
    }

    /** On VHF the user may be asked first (A1 §12.5). On MF/HF the radio goes ahead by itself (A4 §3.1.3). */
    @When("the operator accepts the change of channel, if the radio asks")
    @Example("the operator accepts the change of channel, if the radio asks")
    public void acceptsChannel() {
        if (context.radio().band() == Band.VHF) {
            context.transmissions().pass(ASKING_S);
            tries("confirm");
        }
        context.transmissions().pass(TUNING_S);
    }

    @When("the operator tries {string}")
    @Example("the operator tries \"end\"")
    public void tries(String key) {
        letRadioCatchUp();
        operator.ask(operator.key(key, false));
    }

    @When("the operator prepares {string}")
    @Example("the operator prepares \"call: format 120, to ship, working usual\"")
    public void prepares(String call) {
        letRadioCatchUp();
        operator.demand(Drafts.parse(call, context.data(), false), "\"" + call + "\"");
    }

    @When("the operator tries to prepare {string}")
    @Example("the operator tries to prepare \"alert: nature 109\"")
    public void triesToPrepare(String call) {
        letRadioCatchUp();
        operator.ask(Drafts.parse(call, context.data(), false));
    }

    /** With its ending, for a call that the standard allows but does not demand. */
    @When("the operator sends {string}{ifOffered}")
    @Example("the operator sends \"alert: nature 101 (flooding)\"")
    public void sends(String call, Boolean optional) {
        letRadioCatchUp();
        Request.Compose draft = Drafts.parse(call, context.data(), true);
        // For a person, an alert with nothing to enter is the button alone.
        boolean buttonAlone = operator.byHand()
                && draft.draft() == Draft.ALERT
                && draft.call().entries().isEmpty();
        Reply reply = buttonAlone ? Reply.DONE : operator.ask(draft);
        if (optional && reply.status() == Reply.Status.REFUSED) {
            throw notOffered(call);
        }
        operator.require(reply, "\"" + call + "\"");
        if (draft.draft() == Draft.ALERT) {
            presses("distress", null);
        }
    }

    /** An individual call that every class can send, and that every bench hears where the edition has one. */
    @When("the operator sends an ordinary call")
    @Example("the operator sends an ordinary call")
    public void ordinaryCall() {
        boolean hasTestCall = context.radio().edition().has(Provision.VHF_TEST_CALL)
                || context.radio().band() == Band.HF;
        sends(
                "call: format 120, to peer, "
                        + (hasTestCall ? "category 108, tc1 118" : "category 100, tc1 100, working usual"),
                false);
        new TransmissionCheck(context).next("format 120", context.radio().answerWaitS());
    }

    /** The control for a later silence. It leaves the radio in standby. */
    @Given("the radio is heard to transmit")
    @Example("the radio is heard to transmit")
    public void heardToTransmit() {
        if (!context.radio().has(RadioDescription.Option.RECEIVE_ONLY)) {
            ordinaryCall();
            operator.ask(new Request.Press(Key.END));
        }
    }

    @Given("the radio offers {word}")
    @Example("the radio offers refuse")
    public void offers(String option) {
        Spelling.oneOf(option, Readout.OPTIONS.choices());
        letRadioCatchUp();
        if (!operator.read(Readout.OPTIONS, option).includes(option)) {
            throw notOffered(option);
        }
    }

    @Then("the radio refuses {string}")
    @Example("the radio refuses \"acknowledge\"")
    public void refuses(String key) {
        letRadioCatchUp();
        boolean refused = operator.ask(operator.key(key, false)).status() == Reply.Status.REFUSED;
        context.ledger()
                .require(Observation.of(
                        refused, "controls", "\"" + key + "\" is not offered", refused ? "it is not" : "it is"));
    }

    @Then("the radio warns before {string}")
    @Example("the radio warns before \"cancel first\"")
    public void warns(String key) {
        letRadioCatchUp();
        boolean warned =
                operator.demand(operator.key(key, true), "\"" + key + "\"").status() == Reply.Status.WARNED;
        if (warned) {
            context.ledger().shows(SignOfLife.ALIVE);
        }
        context.ledger()
                .require(Observation.of(
                        warned, "controls", "a warning before \"" + key + "\"", warned ? "one" : "none"));
    }

    /** Judged on the air, since a radio may refuse in any way it likes. */
    @Then("the radio cannot send {string}")
    @Example("the radio cannot send \"relay-for: format 116\"")
    public void cannotSend(String call) {
        letRadioCatchUp();
        Request.Compose draft = Drafts.parse(call, context.data(), true);
        boolean refused = operator.ask(draft).status() == Reply.Status.REFUSED;
        if (!refused && draft.draft() == Draft.ALERT) {
            tries("distress");
        }
        new TransmissionCheck(context).nothing(context.radio().answerWaitS());
        // A person has been told to back out.
        if (refused && !operator.byHand()) {
            tries("back");
        }
    }

    @When("the radio sends the test signal {word} for {duration}")
    @Example("the radio sends the test signal dots for 10 s")
    public void testSignal(String signal, Double seconds) {
        Numbers.within(seconds, 1, LONGEST_TEST_SIGNAL_S, "the seconds of a test signal");
        presses("test-signal " + signal, null);
        if (!context.session()
                .await(context.session()::radioTransmitting, context.radio().answerWaitS())) {
            throw context.ledger().stop(Observation.of(Verdict.FAIL, "transmission", "the test signal", "none"));
        }
        context.ledger().shows(SignOfLife.TRANSMITS);
        context.transmissions().holdTestSignal(seconds);
        presses("test-signal off", null);
        if (!context.session()
                .await(
                        () -> !context.session().radioTransmitting(),
                        context.radio().answerWaitS())) {
            throw context.ledger()
                    .stop(Observation.of(Verdict.INCONCLUSIVE, "transmission", "the test signal ends", "it goes on"));
        }
    }

    @Then("asked {string} with {string} the operator answers {string}")
    @Example("asked \"What colour is the button?\" with \"black / red / white\" the operator answers \"red\"")
    public void inspection(String question, String choices, String expected) {
        Request.Inspect inspection = Lookahead.inspection(question, choices);
        List<String> offered = inspection.choices();
        if (offered.size() < 2 || !offered.contains(expected)) {
            throw new InputException("a question needs two or more choices, among them \"" + expected + "\"");
        }
        String answer = operator.ask(inspection).text();
        context.ledger().shows(SignOfLife.ALIVE);
        context.ledger().require(Observation.of(answer.equalsIgnoreCase(expected), question, expected, answer));
    }

    private EarlyVerdict notOffered(String what) {
        return context.ledger().notRun("the radio does not offer \"" + what + "\" here, and need not");
    }

    /** A key that is pressed in the instant a call ends would find the radio still decoding it. */
    private void letRadioCatchUp() {
        double sinceS = context.session().now() - context.session().freeAtS();
        if (!context.session().sent().isEmpty() && sinceS >= 0 && sinceS < DECODING_S) {
            context.session().pass(DECODING_S - sinceS);
        }
    }
}
