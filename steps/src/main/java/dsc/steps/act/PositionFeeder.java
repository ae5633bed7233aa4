package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.StationClass;
import dsc.protocol.UtcTime;
import dsc.steps.ledger.BenchNeeds;
import dsc.steps.ledger.Ledger;
import dsc.steps.notation.PositionFeed;
import dsc.steps.notation.TestData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Gives the radio a position by whatever way it takes one, and knows which times it may report for it. */
public final class PositionFeeder {
    /** A radio may want several fixes before it trusts one. */
    public static final double SETTLE_S = 5;

    private static final int MINUTE_S = 60;

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final Operator operator;
    private final TestData data;
    private final List<FeedPeriod> periods = new ArrayList<>();
    private @Nullable PositionFeed feed;
    private double fromS;
    private double untilS;

    public PositionFeeder(
            BenchSession session, RadioDescription radio, Ledger ledger, Operator operator, TestData data) {
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        this.operator = operator;
        this.data = data;
    }

    public void place(String text) {
        PositionFeed fix = PositionFeed.at(text, data);
        if (radio.stationClass() == StationClass.COAST) {
            return;
        }
        if (!radio.positionInput().isEmpty()) {
            feed(fix);
        } else if (radio.has(Option.INTERNAL_GNSS)) {
            giveOwnReceiver(fix);
        } else {
            enter(fix);
        }
    }

    /** Has the operator key the position in. Its time then stands still. */
    public void enter(PositionFeed fix) {
        operator.presume(change(Setting.POSITION, fix));
        note(fix);
        untilS = fromS;
    }

    public void giveOwnReceiver(PositionFeed fix) {
        note(fix);
        operator.presume(change(Setting.GNSS, fix));
        session.pass(SETTLE_S);
    }

    public void feed(PositionFeed fix) {
        BenchNeeds.of(Ability.SERIAL, session, ledger);
        List<PositionSentence> types = fix.sentences().isEmpty() ? suitable() : fix.sentences();
        if (fix.usable()) {
            note(fix);
        } else {
            untilS = Math.min(untilS, session.now());
        }
        beginPeriod(fix);
        session.feed(second -> fix.lines(types, second));
        session.pass(SETTLE_S + session.traits().timingS());
    }

    /** Takes every automatic source away, and leaves the radio with the position it has. */
    public void stop() {
        session.feed(null);
        endPeriod();
        if (radio.has(Option.INTERNAL_GNSS)) {
            operator.presume(new Request.Change(Setting.GNSS, Word.NONE));
        }
        untilS = Math.min(untilS, session.now());
    }

    public void erase() {
        if (radio.stationClass() != StationClass.COAST) {
            stop();
            operator.presume(new Request.Change(Setting.POSITION, Word.NONE));
            feed = null;
        }
    }

    /** The minutes in which the radio was given its present position, up to a moment; none if it has none. */
    public List<UtcTime> fixTimes(double atS) {
        PositionFeed fix = feed;
        if (fix == null) {
            return List.of();
        }
        long minutes = (long) (Math.min(untilS, atS) - fromS) / MINUTE_S;
        return LongStream.rangeClosed(0, Math.max(0, minutes))
                .mapToObj(minute -> fix.timeAfter(minute * MINUTE_S))
                .toList();
    }

    /** All that has been on the position input, in order. */
    public List<FeedPeriod> periods() {
        return List.copyOf(periods);
    }

    /** Notes what is on the position input from now on; see {@link FeedPeriod#feed}. */
    public void beginPeriod(@Nullable PositionFeed fix) {
        endPeriod();
        periods.add(new FeedPeriod(fix, session.now(), Double.POSITIVE_INFINITY));
    }

    private void endPeriod() {
        periods.replaceAll(
                period -> new FeedPeriod(period.feed(), period.fromS(), Math.min(period.untilS(), session.now())));
    }

    private void note(PositionFeed fix) {
        feed = fix;
        fromS = session.now();
        untilS = Double.POSITIVE_INFINITY;
    }

    /** Two sentences a second fit in 4800 baud. */
    private List<PositionSentence> suitable() {
        return radio.positionInput().stream().sorted().limit(2).toList();
    }

    private static Request.Change change(Setting setting, PositionFeed fix) {
        return new Request.Change(setting, new PanelValue.Fix(fix.position(), fix.timeAfter(0)));
    }
}
