package dsc.steps.glue;

import dsc.bench.control.Readout;
import dsc.steps.Observation;
import dsc.steps.Trial;
import dsc.steps.judge.DisplayCheck;
import dsc.steps.judge.ReceptionCheck;
import dsc.steps.notation.Term;
import io.cucumber.java.en.Then;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the radio makes of a call, and what it shows. */
public final class ReceptionSteps {
    private final Trial trial;

    public ReceptionSteps(Trial trial) {
        this.trial = trial;
    }

    @Then("the radio receives the call")
    @Example("the radio receives the call")
    public void receives() {
        trial.ledger().require(new ReceptionCheck(trial).received());
    }

    @Then("the radio shows the call")
    @Example("the radio shows the call")
    public void showsTheCall() {
        trial.ledger().require(new ReceptionCheck(trial).shown());
    }

    @Then("the radio reports the call")
    @Example("the radio reports the call")
    public void reports() {
        trial.ledger().require(new ReceptionCheck(trial).reported());
    }

    @Then("the radio ignores the call")
    @Example("the radio ignores the call")
    public void ignores() {
        trial.ledger().require(new ReceptionCheck(trial).ignored());
    }

    @Then("the radio raises an alert on its serial port")
    @Example("the radio raises an alert on its serial port")
    public void alerts() {
        trial.ledger().require(new ReceptionCheck(trial).alerted());
    }

    /** With a time, for what passes quickly: a reading that comes too late cannot fail the radio. */
    @Then("the radio shows {string}{howLong}")
    @Example("the radio shows \"sound two-tone, options not acknowledge\" for the next 7 s")
    public void shows(String readouts, @Nullable Double seconds) {
        double untilS =
                seconds == null ? Double.POSITIVE_INFINITY : trial.session().now() + seconds;
        DisplayCheck display = new DisplayCheck(trial);
        display.settle();
        List<Observation> made = display.compare(Term.parse(Readout.class, readouts));
        boolean late = trial.session().now() + trial.session().traits().timingS() > untilS;
        trial.ledger()
                .require(made.stream()
                        .map(o -> late ? o.excused("it was read too late") : o)
                        .toList());
    }
}
