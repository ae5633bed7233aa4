package dsc.steps.glue;

import dsc.bench.control.Readout;
import dsc.steps.Observation;
import dsc.steps.Trial;
import dsc.steps.judge.Display;
import dsc.steps.judge.Receipt;
import dsc.steps.notation.Term;
import io.cucumber.java.en.Then;
import java.time.Duration;
import java.util.List;

/** What the radio makes of a call, and what it shows. */
public final class ReceptionSteps {
    private final Trial trial;

    public ReceptionSteps(Trial trial) {
        this.trial = trial;
    }

    @Then("the radio receives the call")
    @Example("the radio receives the call")
    public void receives() {
        trial.ledger().require(new Receipt(trial).received());
    }

    @Then("the radio shows the call")
    @Example("the radio shows the call")
    public void showsTheCall() {
        trial.ledger().require(new Receipt(trial).shown());
    }

    @Then("the radio reports the call")
    @Example("the radio reports the call")
    public void reports() {
        trial.ledger().require(new Receipt(trial).reported());
    }

    @Then("the radio ignores the call")
    @Example("the radio ignores the call")
    public void ignores() {
        trial.ledger().require(new Receipt(trial).ignored());
    }

    @Then("the radio raises an alert on its serial port")
    @Example("the radio raises an alert on its serial port")
    public void alerts() {
        trial.ledger().require(new Receipt(trial).alerted());
    }

    @Then("the radio shows {string}")
    @Example("the radio shows \"sound two-tone, caller casualty, options not acknowledge\"")
    public void shows(String readouts) {
        Display display = new Display(trial);
        display.settle();
        trial.ledger().require(display.compare(Term.parse(Readout.class, readouts)));
    }

    /** For what passes quickly: a reading that comes too late cannot fail the radio. */
    @Then("the radio shows {string} for the next {duration}")
    @Example("the radio shows \"notices timeout\" for the next 7 s")
    public void showsBriefly(String readouts, Duration duration) {
        double untilS = trial.session().now() + Durations.seconds(duration);
        Display display = new Display(trial);
        display.settle();
        List<Observation> made = display.compare(Term.parse(Readout.class, readouts));
        boolean late = trial.session().now() + trial.session().traits().timingS() > untilS;
        trial.ledger().require(made.stream().map(o -> late ? o.excused("it was read too late") : o).toList());
    }
}
