package dsc.steps.glue;

import dsc.bench.control.PanelValue;
import dsc.bench.control.Readout;
import dsc.protocol.InputException;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.CallPattern;
import dsc.steps.judge.TransmissionCheck;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether the radio transmits, and what. */
public final class TransmissionSteps {
    private static final double LONGEST_WAIT_S = 360;
    /** When the countdown ends, the radio still has to key its transmitter. */
    private static final double COUNTDOWN_SLACK_S = 5;
    /** Less than this is the jitter of a fixed timer. */
    private static final double JITTER_S = 0.05;

    private final ScenarioContext context;
    private final TransmissionCheck check;
    private final double answerWaitS;

    public TransmissionSteps(ScenarioContext context) {
        this.context = context;
        this.check = new TransmissionCheck(context);
        this.answerWaitS = context.radio().answerWaitS();
    }

    @Then("the radio transmits {string}{howLong}")
    @Example("the radio transmits \"format 112\" within 6 min")
    public void transmits(String call, @Nullable Double seconds) {
        check.next(call, seconds == null ? answerWaitS : seconds);
    }

    @Then("the radio goes on to transmit {string} within {duration}")
    @Example("the radio goes on to transmit \"format 112, nature 110\" within 20 min")
    public void goesOn(String call, Double seconds) {
        check.eventually(call, seconds);
    }

    @Then("the radio transmits {string} on each of {string}{inTime}")
    @Example("the radio transmits \"format 112\" on each of \"2187.5 8414.5\"")
    public void transmitsOnEach(String call, String kilohertz, @Nullable Double seconds) {
        check.onEach(call, kilohertz, seconds == null ? answerWaitS : seconds);
    }

    @When("the radio begins to transmit")
    @Example("the radio begins to transmit")
    public void begins() {
        context.transmissions().awaitCall(answerWaitS);
    }

    @Then("the radio transmits nothing{howLong}")
    @Example("the radio transmits nothing for 10 min")
    public void nothing(@Nullable Double seconds) {
        check.nothing(seconds == null ? answerWaitS : seconds);
    }

    @Then("the radio does not transmit {string}")
    @Example("the radio does not transmit \"tc1 103, eos 122\"")
    public void doesNotTransmit(String call) {
        check.never(call, answerWaitS);
    }

    @Then("the call has {string}")
    @Example("the call has \"position home, time fix, tc1 121 or 104\"")
    public void has(String fields) {
        context.ledger()
                .require(new CallPattern(context, fields)
                        .compare(context.transmissions().current()));
    }

    @Then("the next attempt comes when the countdown says")
    @Example("the next attempt comes when the countdown says")
    public void countdown() {
        double askedS = context.session().now();
        PanelValue shown = context.operator().read(Readout.COUNTDOWN);
        double answeredS = context.session().now();
        context.ledger()
                .require(Observation.of(
                        shown instanceof PanelValue.Seconds, "display: countdown", "a time", shown.text()));
        check.next("format 112", LONGEST_WAIT_S);
        double startS = context.transmissions().current().startS();
        PanelValue.Seconds timer = (PanelValue.Seconds) shown;
        double dueS = startS - timer.seconds();
        double slackS = COUNTDOWN_SLACK_S + timer.coarsestStepS();
        boolean held = dueS >= askedS - slackS && dueS <= answeredS + slackS;
        String observed = "after " + Math.round(startS - answeredS) + " s";
        context.ledger()
                .require(Observation.of(held, "next attempt", "after " + shown.text() + " s, as shown", observed)
                        .at(startS));
    }

    @Then("the waits between them differ")
    @Example("the waits between them differ")
    public void waitsDiffer() {
        List<Transmission> all = context.transmissions().all();
        if (all.size() < 3) {
            throw new InputException("this step needs three earlier ones in which the radio transmits");
        }
        DoubleSummaryStatistics waits = IntStream.range(1, all.size())
                .mapToDouble(i -> all.get(i).startS() - all.get(i - 1).startS())
                .summaryStatistics();
        String observed = String.format(Locale.ROOT, "%.2f to %.2f s", waits.getMin(), waits.getMax());
        context.ledger()
                .require(Observation.of(
                        waits.getMax() - waits.getMin() > JITTER_S, "waits", "not all the same", observed));
    }
}
