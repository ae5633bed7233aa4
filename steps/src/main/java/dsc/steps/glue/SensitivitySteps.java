package dsc.steps.glue;

import dsc.bench.control.Key;
import dsc.bench.control.Request;
import dsc.evidence.Curve;
import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Unit;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import dsc.steps.receiver.CallCount;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The share of calls that a radio receives in noise, counted by its automatic answers. */
public record SensitivitySteps(ScenarioContext context) {
    private static final int MOST_CALLS = 2000;

    @When("the bench sends {count} test calls at each Eb\\/N0 of {string} dB")
    @Example("the bench sends 100 test calls at each Eb/N0 of \"6 9 12\" dB")
    public void sweep(int calls, String levels) {
        String[] each = levels.strip().split(" +", -1);
        Numbers.within((double) calls * each.length, 1, MOST_CALLS, "the number of calls in a curve");
        List<Curve.Point> points = new ArrayList<>();
        // Strongest first: where nobody can end its procedure, a damaged call spoils only the weaker levels.
        List<Double> downwards = Stream.of(each)
                .map(level -> Quantity.read(level, Unit.DECIBEL))
                .sorted(Comparator.reverseOrder())
                .toList();
        for (double level : downwards) {
            int answered = 0;
            for (int i = 0; i < calls; i++) {
                context.stations().send("test call", "", "noise " + Plain.number(level));
                if (answered()) {
                    answered++;
                } else if (context.operator().present()) {
                    // A call that was read with errors can stay active, and hold back later answers (A4 §3.3.4).
                    context.session().ask(new Request.Press(Key.END));
                }
            }
            points.add(0, new CallCount(calls, calls - answered).at(level));
        }
        context.ledger().add(new Curve("sensitivity", "Eb/N0 (dB)", "calls answered (%)", points));
    }

    @Then("the radio answers at least {count} % at the highest level")
    @Example("the radio answers at least 90 % at the highest level")
    public void share(int percent) {
        Curve.Point top = context.ledger().curves().stream()
                .flatMap(curve -> curve.points().stream())
                .max(Comparator.comparingDouble(Curve.Point::x))
                .orElseThrow(() -> new InputException("this step needs an earlier one that sends test calls in noise"));
        String observed = Math.round(top.y()) + " % (95 % bounds: " + Math.round(top.low()) + " to "
                + Math.round(top.high()) + " %)";
        context.ledger()
                .require(Observation.of(top.y() >= percent, "calls answered", "at least " + percent + " %", observed));
    }

    private boolean answered() {
        return context.transmissions()
                .next(context.radio().answerWaitS())
                .flatMap(heard -> heard.read().identity(Field.ADDRESS))
                .equals(Optional.of(context.data().identity("peer")));
    }
}
