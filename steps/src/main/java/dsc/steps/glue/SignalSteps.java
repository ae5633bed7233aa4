package dsc.steps.glue;

import dsc.evidence.Verdict;
import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.FigureCheck;
import dsc.steps.judge.FramingCheck;
import dsc.steps.judge.Measurand;
import dsc.steps.judge.RuleObservations;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.List;

/** How the radio's latest transmission was framed, modulated and timed. */
public record SignalSteps(ScenarioContext context) {

    @Then("the call is well formed")
    @Example("the call is well formed")
    public void wellFormed() {
        context.ledger().require(RuleObservations.kept(context, RuleObservations.OF_FORM));
    }

    @Then("the call keeps the rules {string}")
    @Example("the call keeps the rules \"ecc, eos, copies\"")
    public void keepsRules(String names) {
        List<Observation> made = new ArrayList<>();
        for (String rule : names.strip().split(" *, *", -1)) {
            List<Observation> found = RuleObservations.kept(context, List.of(rule));
            if (found.isEmpty() && !RuleObservations.OF_FORM.contains(rule)) {
                throw new InputException("no rule \"" + rule + "\" concerns this call; try "
                        + String.join(", ", RuleObservations.OF_FORM));
            }
            if (rule.equals("dots")
                    && context.session().listeningHz().size() > 1
                    && found.stream().anyMatch(one -> one.verdict() == Verdict.INCONCLUSIVE)) {
                throw context.ledger().notRun("it needs a bench that hears the first dots on several frequencies");
            }
            made.addAll(found);
        }
        context.ledger().require(made);
    }

    @Then("its {string} characters are {string}")
    @Example("its \"RX phasing\" characters are \"111 110 109 108 107 106 105 104\"")
    public void characters(String place, String symbols) {
        context.ledger()
                .require(FramingCheck.characters(current(), Spelling.parse(FramingCheck.Place.class, place), symbols));
    }

    @Then("its characters are repeated after {number} ms")
    @Example("its characters are repeated after 33.3 ms")
    public void repeated(Double milliseconds) {
        context.ledger().require(FramingCheck.delay(current(), milliseconds));
    }

    @Then("its dot pattern has {string} bits")
    @Example("its dot pattern has \"20 or 200\" bits")
    public void dots(String lengths) {
        context.ledger().require(FramingCheck.dots(current(), lengths));
    }

    @Then("it is sent {count} times without gaps")
    @Example("it is sent 5 times without gaps")
    public void times(int times) {
        context.ledger()
                .require(FramingCheck.withoutGaps(
                        current(), times, context.session().traits()));
    }

    @Then("its {string} is between {number} and {number}{unit}")
    @Example("its \"Y tone\" is between 1290 and 1310 Hz")
    public void measured(String name, Double low, Double high, String unit) {
        Measurand quantity = Spelling.parse(Measurand.class, name);
        if (low > high) {
            throw new InputException("the lower limit comes first");
        }
        context.ledger()
                .require(FigureCheck.judge(context, quantity, quantity.limit(low, unit), quantity.limit(high, unit)));
    }

    private Transmission current() {
        return context.transmissions().current();
    }
}
