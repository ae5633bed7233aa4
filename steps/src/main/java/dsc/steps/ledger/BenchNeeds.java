package dsc.steps.ledger;

import dsc.bench.BenchSession;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.StepRevision;
import dsc.protocol.Band;

/** Why a scenario cannot run on a bench that lacks an ability. */
public final class BenchNeeds {
    private BenchNeeds() {}

    /** Ends the scenario as NOT_RUN unless the bench has the ability. */
    public static void of(Ability ability, BenchSession session, Ledger ledger) {
        // On MF/HF a channel is busy with DSC tones, not with a carrier, and those any stream can carry both ways.
        boolean implied = ability == Ability.CARRIER
                && session.band() == Band.HF
                && !session.traits().can(Ability.REAL_TIME)
                && !session.traits().path().hearing().oneReceiver()
                && session.since(StepRevision.R1_1);
        if (!session.traits().can(ability) && !implied) {
            throw ledger.notRun("it needs " + words(ability));
        }
    }

    /** Ends the scenario as NOT_RUN on a bench that only listens. */
    public static void transmitter(BenchSession session, Ledger ledger) {
        if (!session.traits().path().transmits()) {
            throw ledger.notRun("it needs a bench that transmits");
        }
    }

    private static String words(Ability ability) {
        return switch (ability) {
            case REAL_TIME -> "a bench that runs in real time";
            case SERIAL -> "a serial link to the radio";
            case TUNES -> "a bench that can choose the frequency it transmits on";
            case KNOWS_FREQUENCY -> "a bench that can tell which frequency the radio transmits on";
            case CARRIER -> "a bench that can hold the channel busy while it listens";
            case EXACT_TUNING -> "a bench whose MF/HF tuning is known to be exact";
            case IQ -> "the radio's signal as IQ, or from a calibrated discriminator";
        };
    }
}
