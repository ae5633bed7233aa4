package dsc.steps;

import dsc.bench.BenchSession;
import dsc.bench.control.Controls;
import dsc.bench.io.BenchException;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.bench.sound.AudioPathFaults;
import dsc.evidence.Verdict;
import dsc.steps.act.Lookahead;
import dsc.steps.act.Operator;
import dsc.steps.act.OtherStations;
import dsc.steps.act.PositionFeeder;
import dsc.steps.act.ReturnToStandby;
import dsc.steps.ledger.BenchNeeds;
import dsc.steps.ledger.Ledger;
import dsc.steps.listen.ReceiverTuning;
import dsc.steps.listen.TransmissionQueue;
import dsc.steps.notation.TestData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** One scenario on one radio: the parts that its steps share. */
public final class ScenarioContext {
    private final RadioDescription radio;
    private final BenchSession session;
    private final Ledger ledger = new Ledger();
    private final TestData data;
    private final ReceiverTuning receiver;
    private final Operator operator;
    private final Lookahead lookahead;
    private final PositionFeeder positions;
    private final OtherStations stations;
    private final TransmissionQueue transmissions;
    private final List<Double> stepEndsS = new ArrayList<>();
    private final List<Integer> observedByStep = new ArrayList<>();
    private boolean withoutReset;

    public ScenarioContext(RadioLink link, RadioDescription radio, Controls controls, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        this.radio = radio;
        session = new BenchSession(link, radio.band(), controls);
        data = new TestData(radio, random.split());
        receiver = new ReceiverTuning(session, radio, ledger);
        if (session.traits().path().hearing().oneReceiver()) {
            data.nameCallingFrequencies();
        }
        operator = new Operator(session, radio, ledger, data, receiver);
        ledger.excuseBy(operator::absence);
        lookahead = new Lookahead(operator);
        session.agenda(lookahead::agenda);
        positions = new PositionFeeder(session, radio, ledger, operator, data);
        stations = new OtherStations(session, radio, ledger, data, receiver, random.split());
        transmissions = new TransmissionQueue(session, radio, ledger);
    }

    /** Puts the radio in standby. What it sent until then belongs to no scenario. */
    public void begin() {
        operator.reset();
        transmissions.passOver();
        if (!operator.present()) {
            // The radio may still owe answers to earlier scenarios; they must not count in this one.
            data.useOwnIdentities(0);
            transmissions.passOverLateAnswers();
        }
    }

    /** Begins with no RESET. The bench's stations are new to the radio, since it may remember the earlier ones. */
    public void beginWithoutReset() {
        withoutReset = true;
        data.useNewIdentities();
        operator.takeOver();
        transmissions.passOverLateAnswers();
    }

    /** Whether the radio's display and log may still hold the calls of earlier scenarios. */
    public boolean withoutReset() {
        return withoutReset;
    }

    /**
     * Leaves the radio in standby with any alert stopped. If this throws, the bench is broken.
     *
     * @param brokenOff the scenario did not come to its end
     */
    public void end(boolean brokenOff) {
        session.stopTransmitting();
        if (ledger.observations().stream().anyMatch(made -> made.verdict() != Verdict.PASS)
                && ledger.verdict() != Verdict.PASS) {
            session.doubted(ledger.verdict() + ". " + ledger.reason());
        }
        // After a failure nothing is known of the radio's state, and later scenarios must not fail for it.
        boolean sound = !brokenOff && ledger.verdict() != Verdict.FAIL;
        if (!(withoutReset && sound && ReturnToStandby.byKeys(session, radio))) {
            session.feed(null);
            operator.reset();
        }
        session.confirm();
        AudioPathFaults.echo(session)
                .or(() -> ledger.verdict() == Verdict.FAIL
                        ? AudioPathFaults.splice(session, radio.band())
                        : Optional.empty())
                .ifPresent(cause -> {
                    throw new BenchException(cause);
                });
    }

    /** Notes the moment, so that what the radio sent can be traced to a step. */
    public void stepEnded() {
        stepEndsS.add(session.now());
        observedByStep.add(ledger.observations().size());
    }

    /** Which step made one of the ledger's observations, both counted from 0. */
    public int stepOf(int observation) {
        return (int)
                observedByStep.stream().filter(count -> count <= observation).count();
    }

    /** Which step, counted from 0, was under way at a moment; past the last, how many there were. */
    public int stepAt(double seconds) {
        return (int) stepEndsS.stream().filter(endS -> endS < seconds).count();
    }

    /** Ends the scenario as NOT_RUN on a bench that lacks an ability. */
    public void needs(Ability ability) {
        BenchNeeds.of(ability, session, ledger);
    }

    public RadioDescription radio() {
        return radio;
    }

    public BenchSession session() {
        return session;
    }

    public Ledger ledger() {
        return ledger;
    }

    public TestData data() {
        return data;
    }

    public ReceiverTuning receiver() {
        return receiver;
    }

    public Operator operator() {
        return operator;
    }

    public Lookahead lookahead() {
        return lookahead;
    }

    public PositionFeeder positions() {
        return positions;
    }

    public OtherStations stations() {
        return stations;
    }

    public TransmissionQueue transmissions() {
        return transmissions;
    }
}
