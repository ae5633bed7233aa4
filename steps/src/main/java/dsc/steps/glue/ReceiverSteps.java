package dsc.steps.glue;

import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.Numbers;
import dsc.steps.ScenarioContext;
import dsc.steps.receiver.ReceiverTest;
import dsc.steps.receiver.TestSignals;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The receiver tests, at calibrated levels. */
public final class ReceiverSteps {
    private final ScenarioContext context;
    private @Nullable ReceiverTest test;

    public ReceiverSteps(ScenarioContext context) {
        this.context = context;
    }

    @Given("no signal gets round the attenuator on {string}")
    @Example("no signal gets round the attenuator on \"8414.5\"")
    public void noLeak(String frequency) {
        List<Long> hertz = CallNotation.frequencies(frequency);
        test().requireNoLeak(hertz);
    }

    @Then("the symbol error ratio is at most {number} % at {string}")
    @Example("the symbol error ratio is at most 1 % at \"level 3 dBµV, unwanted 73 dBµV, unwanted-offset 25 kHz\"")
    public void errorRatio(double percent, String signals) {
        judge(signals, ReceiverTest.lostAt(Numbers.within(percent, 0.1, 10, "the error ratio in %") / 100));
    }

    @Then("the radio receives at least {number} % of the calls at {string}")
    @Example("the radio receives at least 95 % of the calls at \"level 20 dBµV, on watch\"")
    public void share(double percent, String signals) {
        judge(signals, 1 - Numbers.within(percent, 10, 98, "the share of calls in %") / 100);
    }

    @When("the bench plots {count} calls at each level, in steps of {number} dB down from {string}")
    @Example("the bench plots 20 calls at each level, in steps of 2 dB down from \"level 6 dBµV\"")
    public void plot(int calls, double stepDb, String signals) {
        TestSignals parsed = TestSignals.parse(signals, context.radio());
        Numbers.within(calls, 1, 100, "the number of calls at a level");
        Numbers.within(stepDb, 0.5, 20, "the step in dB");
        context.ledger().add(test().sweep(parsed, calls, stepDb));
    }

    private void judge(String signals, double mostLost) {
        TestSignals parsed = TestSignals.parse(signals, context.radio());
        context.ledger().require(test().judge(parsed, mostLost));
    }

    private ReceiverTest test() {
        if (test == null) {
            test = new ReceiverTest(context);
        }
        return test;
    }
}
