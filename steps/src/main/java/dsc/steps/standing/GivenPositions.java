package dsc.steps.standing;

import dsc.bench.BenchSession;
import dsc.bench.SessionTape;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import dsc.steps.ScenarioContext;
import dsc.steps.act.FeedPeriod;
import dsc.steps.act.PositionFeeder;
import dsc.steps.notation.PositionFeed;
import java.util.ArrayList;
import java.util.List;

/** Every position of its own that a radio was given in a scenario, and which of them it may still send. */
final class GivenPositions {
    private static final double MINUTE_S = 60;
    private static final int MINUTES_A_DAY = 24 * 60;

    /** An entered position is due for its reminder only after this. */
    private static final double ENTERED_LASTS_S = 4 * 3600;

    /** With fewer, the feed itself has rounded the position. */
    private static final int FINE_DECIMALS = 2;

    enum Origin {
        FEED,
        OWN_RECEIVER,
        ENTERED
    }

    /**
     * One position, from when it was given until its source stopped giving it.
     *
     * @param time that of its first fix
     */
    record Given(Origin origin, Position position, UtcTime time, double fromS, double untilS) {
        /** Whether it was being given in this minute, at some moment up to {@code atS}. A radio may round. */
        boolean validAt(UtcTime sent, double atS) {
            double runS = origin == Origin.ENTERED ? 0 : Math.min(untilS, atS) - fromS + MINUTE_S / 2;
            int after = Math.floorMod(60 * (sent.hour() - time.hour()) + sent.minute() - time.minute(), MINUTES_A_DAY);
            return after <= runS / MINUTE_S;
        }

        private Given endedAt(double atS) {
            return new Given(origin, position, time, fromS, Math.min(untilS, atS));
        }
    }

    private final List<Given> given = new ArrayList<>();
    private double erasedS = Double.NEGATIVE_INFINITY;
    private boolean known = true;
    private boolean mayBeLost;

    /** As things stood when a call began. */
    GivenPositions(ScenarioContext context, List<SessionTape.Answer> asked, double atS) {
        for (FeedPeriod period : context.positions().periods()) {
            PositionFeed feed = period.feed();
            if (period.fromS() > atS) {
                break;
            } else if (feed == null || !taken(feed, context.radio())) {
                known = false;
            } else if (feed.valid()) {
                given.add(new Given(Origin.FEED, feed.position(), feed.timeAfter(0), period.fromS(), period.untilS()));
            } else {
                mayBeLost = true;
            }
        }
        for (SessionTape.Answer answer : asked) {
            mayBeLost |= CallHistory.pressed(answer, Key.POWER_OFF);
            if (answer.request() instanceof Request.Change change
                    && (change.setting() == Setting.GNSS || change.setting() == Setting.POSITION)) {
                set(change, CallHistory.askedS(answer), BenchSession.seconds(answer.answeredTick()));
            }
        }
    }

    private static boolean taken(PositionFeed feed, RadioDescription radio) {
        return !radio.positionInput().isEmpty()
                && radio.positionInput().containsAll(feed.sentences())
                && feed.forms().isEmpty()
                && feed.style().decimals() >= FINE_DECIMALS;
    }

    private void set(Request.Change change, double askedS, double doneS) {
        Origin origin = change.setting() == Setting.GNSS ? Origin.OWN_RECEIVER : Origin.ENTERED;
        given.replaceAll(old -> old.origin == origin ? old.endedAt(doneS) : old);
        if (change.value() instanceof PanelValue.Fix fix) {
            double lastsS = origin == Origin.ENTERED ? ENTERED_LASTS_S : Double.POSITIVE_INFINITY;
            given.add(new Given(origin, fix.position(), fix.time(), askedS, askedS + lastsS));
        } else if (origin == Origin.ENTERED) {
            erasedS = doneS;
            mayBeLost = true;
        }
    }

    /** False if the radio may have a position that the bench knows nothing of. */
    boolean known() {
        return known && !given.isEmpty();
    }

    /** Whether some source has been giving a position for long enough, from one moment to another. */
    boolean live(double fromS, double toS) {
        return given.stream().anyMatch(one -> one.fromS + PositionFeeder.SETTLE_S <= fromS && one.untilS > toS);
    }

    /** Whether the radio had a reason to drop its position: a power cycle, an erasure or an invalid fix. */
    boolean mayBeLost() {
        return mayBeLost;
    }

    /**
     * Those that a call composed at this moment may carry. Which source wins is the radio's choice, so each source's
     * latest stands.
     */
    List<Given> current(double composedS) {
        return given.stream()
                .filter(one -> one.untilS > erasedS || erasedS > composedS)
                .filter(one -> given.stream()
                        .noneMatch(later -> later.origin == one.origin
                                && later.fromS > one.fromS
                                && later.fromS + PositionFeeder.SETTLE_S <= composedS))
                .toList();
    }
}
