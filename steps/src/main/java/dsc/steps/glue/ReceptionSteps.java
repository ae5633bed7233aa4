package dsc.steps.glue;

import dsc.steps.ScenarioContext;
import dsc.steps.judge.DisplayCheck;
import dsc.steps.judge.ReceptionCheck;
import dsc.steps.ledger.Observation;
import io.cucumber.java.en.Then;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the radio makes of a call, and what it shows. */
public record ReceptionSteps(ScenarioContext context) {

    @Then("the radio receives the call")
    @Example("the radio receives the call")
    public void receives() {
        context.ledger().require(new ReceptionCheck(context).received());
    }

    @Then("the radio shows the call")
    @Example("the radio shows the call")
    public void showsTheCall() {
        context.ledger().require(new ReceptionCheck(context).shown());
    }

    @Then("the radio reports the call")
    @Example("the radio reports the call")
    public void reports() {
        context.ledger().require(new ReceptionCheck(context).reported());
    }

    @Then("the radio ignores the call")
    @Example("the radio ignores the call")
    public void ignores() {
        context.ledger().require(new ReceptionCheck(context).ignored());
    }

    @Then("the radio leaves the call to others")
    @Example("the radio leaves the call to others")
    public void leaves() {
        context.ledger().require(new ReceptionCheck(context).leftToOthers());
    }

    @Then("the radio raises an alert on its serial port")
    @Example("the radio raises an alert on its serial port")
    public void alerts() {
        context.ledger().require(new ReceptionCheck(context).alerted());
    }

    /** With a time, for what passes quickly: a reading that comes too late cannot fail the radio. */
    @Then("the radio shows {string}{howLong}")
    @Example("the radio shows \"sound two-tone, options not acknowledge\" for the next 7 s")
    public void shows(String readouts, @Nullable Double seconds) {
        double untilS =
                seconds == null ? Double.POSITIVE_INFINITY : context.session().now() + seconds;
        context.lookahead().due(untilS);
        DisplayCheck display = new DisplayCheck(context);
        display.settle();
        List<Observation> made = display.compare(readouts);
        boolean late = context.session().now() + context.session().traits().timingS() > untilS;
        context.ledger()
                .require(made.stream()
                        .map(o -> late ? o.excused("it was read too late") : o)
                        .toList());
    }
}
