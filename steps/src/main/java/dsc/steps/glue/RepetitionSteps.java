package dsc.steps.glue;

import dsc.bench.RadioCall;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Measurement;
import dsc.protocol.Symbols;
import dsc.protocol.notation.Numbers;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import io.cucumber.java.en.Then;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What shows only over a series of transmissions. */
public record RepetitionSteps(ScenarioContext context) {
    private static final int MOST_REPEATS = 60;
    /** Time beyond the upper limit for an attempt to end, from which the wait may be counted. */
    private static final double LONGEST_ATTEMPT_S = 90;

    private static final double BUSY_S = 3;
    /** Half the resolution that A4 §3.1.8 gives the random part. */
    private static final double SAME_WAIT_S = 0.0005;

    @Then("the radio repeats {string} {count} times, after {number} to {number} s each")
    @Example("the radio repeats \"format 112\" 17 times, after 210 to 270 s each")
    public void repeats(String call, int times, Double low, Double high) {
        Numbers.within(times, 1, MOST_REPEATS, "the number of repeats");
        for (int i = 0; i < times; i++) {
            new TransmissionSteps(context).transmits(call, high + LONGEST_ATTEMPT_S);
            new SignalSteps(context).measured("wait since the last attempt", low, high, "s");
        }
    }

    @Then("sent again {count} times on a busy channel, it waits {number} to {number} ms, and not always the same")
    @Example("sent again 8 times on a busy channel, it waits 150 to 400 ms, and not always the same")
    public void waitsAtRandom(int times, Double low, Double high) {
        Numbers.within(times, 2, MOST_REPEATS, "the number of repeats");
        DoubleSummaryStatistics waits = new DoubleSummaryStatistics();
        for (int i = 0; i < times; i++) {
            context.session().await(() -> !context.session().radioTransmitting(), LONGEST_ATTEMPT_S);
            new BenchSteps(context).busy(BUSY_S);
            new OperatorSteps(context).presses("resend", null);
            new TransmissionSteps(context).transmits("format unchanged, to unchanged", null);
            new SignalSteps(context).measured("wait after the channel clears", low, high, "ms");
            waits.accept(context.transmissions().current().first().phasingS()
                    - context.session().freeAtS());
        }
        double spreadS = waits.getMax() - waits.getMin();
        LinkTraits link = context.session().traits();
        Measurement delayS = link.path().delayS();
        double timingS = delayS == null ? link.timingS() : delayS.uncertainty();
        Verdict verdict =
                spreadS > SAME_WAIT_S + 2 * timingS ? Verdict.PASS : timingS > 0 ? Verdict.INCONCLUSIVE : Verdict.FAIL;
        String observed = "they differ by " + Math.round(spreadS * 1000) + " ms";
        context.ledger().require(Observation.of(verdict, "waits", "not all the same", observed));
    }

    /** How much of an attempt goes out before a cancel stops it is the radio's own affair. */
    @Then("the radio cancels its alert wherever it went out")
    @Example("the radio cancels its alert wherever it went out")
    public void cancelsEverywhere() {
        if (context.radio().band() == Band.HF) {
            context.needs(Ability.KNOWS_FREQUENCY);
        }
        new TransmissionSteps(context).goesOn("format 116, tc1 110, casualty radio", 2 * LONGEST_ATTEMPT_S);
        while (context.transmissions().next(context.radio().answerWaitS()).isPresent()) {
            context.transmissions().requireFew();
        }
        Set<Long> open = new TreeSet<>();
        for (RadioCall heard : context.session().heard()) {
            Call call = heard.read();
            if (call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
                open.add(heard.frequencyHz());
            } else if (call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK)) {
                open.remove(heard.frequencyHz());
            }
        }
        String observed = open.stream()
                .map(Plain::kilohertz)
                .collect(Collectors.joining(", ", "none after the alert on ", " kHz"));
        context.ledger()
                .require(Observation.of(
                        open.isEmpty(),
                        "cancels",
                        "one after the last alert on each frequency",
                        open.isEmpty() ? "one on each" : observed));
    }
}
