package dsc.steps.judge;

import dsc.bench.link.LinkTraits;
import dsc.bench.link.StepRevision;
import dsc.evidence.Figure;
import dsc.evidence.Verdict;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import dsc.protocol.check.Limit;
import dsc.protocol.check.SignalJudge;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import java.util.Optional;

/** Measures a quantity and has {@link SignalJudge} hold it against a scenario's limits. */
public final class FigureCheck {
    private FigureCheck() {}

    /**
     * A figure, and where it was taken.
     *
     * @param doubt why it can decide nothing, whatever its value; empty if it can
     */
    record Reading(Optional<Measurement> figure, double atS, String doubt) {
        static Reading of(Measurement figure, double atS) {
            return new Reading(Optional.of(figure), atS, "");
        }

        Reading doubted(String why) {
            return new Reading(figure, atS, why);
        }
    }

    public static Observation judge(ScenarioContext context, Measurand quantity, double low, double high) {
        Limit limit = new Limit(low, high, quantity.unit());
        SignalMeter signal = new SignalMeter(context);
        TimingMeter watch = new TimingMeter(context, limit);
        Reading reading =
                switch (quantity) {
                    case Y_TONE -> signal.tone(Signal::yHz, limit);
                    case B_TONE -> signal.tone(Signal::bHz, limit);
                    case CENTRE -> signal.centre(limit);
                    case SHIFT -> signal.shift(limit);
                    case RATE_ERROR -> signal.rateError();
                    case Y_INDEX -> signal.emission(emission -> emission.yIndex());
                    case B_INDEX -> signal.emission(emission -> emission.bIndex());
                    case PRE_EMPHASIS -> signal.emission(emission -> emission.preEmphasisDbPerOctave());
                    case CARRIER_ERROR -> signal.carrierError();
                    case STEADY_TONE -> signal.steadyTone();
                    case STEADY_INDEX -> signal.steadyIndex();
                    case DOT_RATE_ERROR -> signal.dotRateError();
                    case DELAY_AFTER_THE_CALL -> watch.afterCall();
                    case DELAY_AFTER_THE_KEY -> watch.afterKey();
                    case WAIT_AFTER_THE_CHANNEL_CLEARS -> watch.afterClearing();
                    case WAIT_SINCE_THE_LAST_ATTEMPT -> watch.sinceLastAttempt();
                    case TIME_SINCE_THE_FIRST_CALL -> watch.sinceFirstCall();
                };
        Optional<Measurement> found =
                reading.figure().filter(m -> Double.isFinite(m.value()) && Double.isFinite(m.uncertainty()));
        if (found.isEmpty()) {
            return Observation.of(Verdict.INCONCLUSIVE, quantity.title(), limit.toString(), "it could not be measured")
                    .at(reading.atS());
        }
        Measurement figure = found.get();
        Verdict verdict = reading.doubt().isEmpty()
                ? RuleObservations.verdict(SignalJudge.judge(figure, limit))
                : Verdict.INCONCLUSIVE;
        Optional<String> lack =
                verdict == Verdict.INCONCLUSIVE ? benchLacks(context, quantity, limit, figure) : Optional.empty();
        if (lack.isPresent()) {
            throw context.ledger().notRun("it needs " + lack.get());
        }
        long earlier = context.ledger().figures().stream()
                .filter(other -> other.name().startsWith(quantity.title()))
                .count();
        String name = quantity.title() + (earlier == 0 ? "" : " " + (earlier + 1));
        context.ledger()
                .add(new Figure(name, figure.value(), figure.uncertainty(), quantity.unit(), low, high, verdict));
        String observed = limit.describe(figure) + (reading.doubt().isEmpty() ? "" : ", but " + reading.doubt());
        return Observation.of(verdict, quantity.title(), limit.toString(), observed)
                .at(reading.atS());
    }

    /** What the bench lacks, if no radio could meet this limit on it. A radio that is far out still fails. */
    private static Optional<String> benchLacks(
            ScenarioContext context, Measurand quantity, Limit limit, Measurement figure) {
        LinkTraits traits = context.session().traits();
        if (!context.session().since(StepRevision.R1_1)) {
            return Optional.empty();
        }
        double widthS = (limit.high() - limit.low()) / (quantity == Measurand.WAIT_AFTER_THE_CHANNEL_CLEARS ? 1000 : 1);
        return switch (quantity) {
            case RATE_ERROR, DOT_RATE_ERROR ->
                traits.clockPpm() == null ? Optional.of("a calibrated clock (dsc bench calibrate)") : Optional.empty();
            case DELAY_AFTER_THE_CALL, WAIT_AFTER_THE_CHANNEL_CLEARS, DELAY_AFTER_THE_KEY -> {
                // An SDR times its signal exactly, but a control sentence waits behind all that is in its buffer.
                boolean keyQueued = quantity == Measurand.DELAY_AFTER_THE_KEY
                        && traits.path().delayS() != null
                        && context.session().automaticControls()
                        && context.session().since(StepRevision.R1_1_1);
                double doubtS = keyQueued
                        ? figure.uncertainty()
                        : TimingMeter.delay(traits).uncertainty();
                yield 2 * doubtS > widthS
                        ? Optional.of("a bench that times the radio more closely than "
                                + Plain.number(Math.round(doubtS * 1000) / 1000.0) + " s")
                        : Optional.empty();
            }
            default -> Optional.empty();
        };
    }
}
