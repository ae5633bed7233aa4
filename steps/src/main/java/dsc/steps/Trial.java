package dsc.steps;

import dsc.bench.BenchSession;
import dsc.bench.control.Controls;
import dsc.bench.io.BenchException;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.bench.sound.AudioPathFaults;
import dsc.evidence.Verdict;
import dsc.steps.act.Caller;
import dsc.steps.act.Navigator;
import dsc.steps.act.Operator;
import dsc.steps.judge.Transmissions;
import dsc.steps.notation.Cast;
import java.util.Optional;
import java.util.SplittableRandom;

/** One scenario on one radio: the parts that its steps share. */
public final class Trial {
    private final RadioDescription radio;
    private final BenchSession session;
    private final Ledger ledger = new Ledger();
    private final Cast cast;
    private final Operator operator;
    private final Navigator navigator;
    private final Caller caller;
    private final Transmissions transmissions;

    public Trial(RadioLink link, RadioDescription radio, Controls controls, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        this.radio = radio;
        session = new BenchSession(link, radio.band(), controls);
        cast = new Cast(radio, random.split());
        operator = new Operator(session, radio, ledger, cast);
        navigator = new Navigator(session, radio, ledger, operator, cast);
        caller = new Caller(session, radio, ledger, cast, random.split());
        transmissions = new Transmissions(session, radio, ledger);
    }

    /** Puts the radio in standby. What it sent until then belongs to no scenario. */
    public void begin() {
        operator.reset();
        transmissions.passOver();
        if (!operator.present()) {
            // The radio may still owe answers to earlier scenarios; they must not count in this one.
            cast.useOwnIdentities();
            transmissions.passOverLateAnswers();
        }
    }

    /** Leaves the radio in standby with any alert stopped. If this throws, the bench is broken. */
    public void end() {
        session.stopTransmitting();
        session.feed(null);
        operator.reset();
        session.confirm();
        AudioPathFaults.echo(session)
                .or(() -> ledger.verdict() == Verdict.FAIL
                        ? AudioPathFaults.splice(session, radio.band())
                        : Optional.empty())
                .ifPresent(cause -> {
                    throw new BenchException(cause);
                });
    }

    /** Ends the scenario as NOT_RUN on a bench that lacks an ability. */
    public void needs(Ability ability) {
        Needs.of(ability, session, ledger);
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

    public Cast cast() {
        return cast;
    }

    public Operator operator() {
        return operator;
    }

    public Navigator navigator() {
        return navigator;
    }

    public Caller caller() {
        return caller;
    }

    public Transmissions transmissions() {
        return transmissions;
    }
}
