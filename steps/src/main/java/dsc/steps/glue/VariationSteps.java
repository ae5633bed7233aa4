package dsc.steps.glue;

import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.protocol.InputException;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.Term;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.RuleObservations;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import dsc.steps.notation.Drafts;
import dsc.steps.notation.HeadedTerms;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps that try many things in turn, which costs automatic controls next to nothing. */
public record VariationSteps(ScenarioContext context) {
    private static final List<String> RULES = List.of("call", "class", "field");

    /** A person is asked for only one variation in so many. */
    private static final int ONE_BY_HAND_IN = 12;

    /** The radio may refuse a variation, or send something else that it may. So only the air is judged. */
    @Then("varying {string} by each of {string} gives no call outside the radio's class")
    @Example("varying \"call: format 120, to ship\" by each of \"category 108 or 112, tc1 103 or 104\""
            + " gives no call outside the radio's class")
    public void varies(String call, String changes) {
        context.ledger().needs(SignOfLife.TRANSMITS);
        List<Request.Compose> drafts = variations(call, changes);
        int stride = context.operator().byHand() ? ONE_BY_HAND_IN : 1;
        OperatorSteps keys = new OperatorSteps(context);
        int tried = 0;
        for (int i = 0; i < drafts.size(); i += stride) {
            tried++;
            if (context.operator().ask(drafts.get(i)).status() != Reply.Status.REFUSED) {
                judgeNextCall();
                keys.tries("end");
            } else if (!context.operator().byHand()) {
                keys.tries("back");
            }
        }
        judgeNextCall();
        context.ledger()
                .add(Observation.of(true, "transmission", "no call outside the class", "none, in " + tried + " tries"));
    }

    /** It judges nothing, but shows a display that breaks down in some stage. A person has seen it all already. */
    @When("the operator reads the whole display")
    @Example("the operator reads the whole display")
    public void readsAll() {
        if (!context.operator().byHand()) {
            Stream.of(Readout.values()).forEach(context.operator()::readIfPossible);
        }
    }

    private void judgeNextCall() {
        if (context.transmissions().next(context.radio().answerWaitS()).isPresent()) {
            context.ledger().require(RuleObservations.kept(context, RULES));
        }
    }

    /** The call with one field changed at a time. */
    private List<Request.Compose> variations(String call, String changes) {
        HeadedTerms base = HeadedTerms.parse(call);
        List<Term<CallField>> fields = Term.parse(CallField::parse, base.terms());
        List<Request.Compose> drafts = new ArrayList<>();
        for (Term<CallField> change : Term.parse(CallField::parse, changes)) {
            for (String value : change.alternatives()) {
                String terms = Stream.concat(
                                fields.stream()
                                        .filter(field -> field.name() != change.name())
                                        .map(Term::written),
                                Stream.of(change.name().names().get(0) + " " + value))
                        .collect(Collectors.joining(", "));
                drafts.add(Drafts.parse(base.head() + ": " + terms, context.data(), true));
            }
        }
        if (drafts.isEmpty() || !drafts.get(0).send()) {
            throw new InputException("this step needs a call other than an alert, and at least one change to it");
        }
        return drafts;
    }
}
