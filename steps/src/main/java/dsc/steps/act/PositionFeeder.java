package dsc.steps.act;

import dsc.bench.BenchSession;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.StepRevision;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.StationClass;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue;
import dsc.steps.ledger.BenchNeeds;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Observation;
import dsc.steps.notation.PositionFeed;
import dsc.steps.notation.TestData;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Gives the radio a position by whatever way it takes one, and knows which times it may report for it. */
public final class PositionFeeder {
    /** A radio may want several fixes before it trusts one. */
    public static final double SETTLE_S = 5;

    private static final int MINUTE_S = 60;
    private static final int FINE_DECIMALS = 3;

    private final BenchSession session;
    private final RadioDescription radio;
    private final Ledger ledger;
    private final Operator operator;
    private final TestData data;
    private final List<FeedPeriod> periods = new ArrayList<>();
    private @Nullable PositionFeed feed;
    private double fromS;
    private double untilS;
    private Way way = Way.USUAL;
    private PanelValue.@Nullable Coordinates shown;
    private @Nullable UtcTime shownTime;

    /** How the radio came by its position. */
    private enum Way {
        USUAL,
        /** From a GNSS simulator, for want of a serial line. */
        OWN_RECEIVER,
        BY_HAND,
        /** It has a fix of its own, which the operator reads off its display. */
        SHOWN
    }

    public PositionFeeder(
            BenchSession session, RadioDescription radio, Ledger ledger, Operator operator, TestData data) {
        this.session = session;
        this.radio = radio;
        this.ledger = ledger;
        this.operator = operator;
        this.data = data;
    }

    /** By the best way that this radio and bench have. */
    public void place(String text) {
        if (way == Way.SHOWN) {
            requireHome(text);
            return;
        }
        PositionFeed fix = PositionFeed.at(text, data);
        if (radio.stationClass() == StationClass.COAST) {
            return;
        }
        boolean input = !radio.positionInput().isEmpty();
        boolean receiver = radio.has(Option.INTERNAL_GNSS);
        // A man-overboard device acts on its first fix, and has no keys for one.
        boolean otherWays =
                operator.present() && radio.stationClass() != StationClass.M && session.since(StepRevision.R1_1);
        if (input && (session.traits().can(Ability.SERIAL) || !otherWays)) {
            feed(fix);
        } else if (receiver && !otherWays) {
            giveOwnReceiver(fix);
        } else if (!input && !receiver && !operator.byHand()) {
            enter(fix);
        } else {
            substitute(text, fix);
        }
    }

    /** Has the operator key the position in. Its time then stands still. */
    public void enter(PositionFeed fix) {
        operator.presume(new Request.Change(
                Setting.POSITION, change(Setting.POSITION, fix).value(), true));
        entered(fix);
    }

    /** Ends the scenario unless the position came by the way that the radio would have used at sea. */
    public void needsUsualSource() {
        if (way != Way.USUAL) {
            throw ledger.notRun("it needs " + usualSource());
        }
    }

    /** Ends the scenario unless the fractions of a minute of the radio's position are known. */
    public void needsFractions() {
        if (way == Way.BY_HAND || (way == Way.SHOWN && shownPosition().decimals() < FINE_DECIMALS)) {
            throw ledger.notRun("it needs a position with fractions of a minute, and so " + usualSource());
        }
    }

    /** A real fix wanders by more than the fractions of a minute are held to. */
    public Observation ofFractions(Observation made) {
        return way == Way.SHOWN ? made.excused("the radio's own fix may have wandered") : made;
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
        stopSources();
        if (way == Way.BY_HAND && feed != null) {
            // It may be left from an earlier scenario, and from now on its age is what counts.
            enter(feed);
        }
    }

    /** Counts from the last fix, so that the time an operator took meanwhile is not added. */
    public double secondsUntilAge(double seconds) {
        if (feed == null || untilS > session.now()) {
            throw new InputException("a position ages only once it was given and its feed has stopped");
        }
        double leftS = untilS + seconds - session.now();
        if (leftS < 0) {
            throw ledger.notRun("the steps before took until the position was older than that");
        }
        return leftS;
    }

    public void erase() {
        if (radio.stationClass() != StationClass.COAST) {
            stopSources();
            operator.presume(new Request.Change(Setting.POSITION, Word.NONE));
            feed = null;
        }
    }

    /** The minutes in which the radio was given its present position, up to a moment; none if it has none. */
    public List<UtcTime> fixTimes(double atS) {
        PositionFeed fix = feed;
        if (way == Way.SHOWN) {
            return shownTimes(atS);
        }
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

    private void substitute(String text, PositionFeed fix) {
        double askedS = session.now();
        if (radio.has(Option.INTERNAL_GNSS)
                && session.ask(change(Setting.GNSS, fix)).ok()) {
            way = radio.positionInput().isEmpty() ? Way.USUAL : Way.OWN_RECEIVER;
            note(fix);
            fromS = askedS;
            session.pass(SETTLE_S);
            return;
        }
        // Many panels take no fractions of a minute.
        Position minutes =
                Position.of(new ArrayList<>(fix.position().symbols())).orElseThrow();
        PositionFeed whole = new PositionFeed(minutes, fix.start(), true, fix.sentences(), fix.style(), fix.forms());
        Reply reply = session.ask(change(Setting.POSITION, whole));
        if (reply.ok()) {
            way = Way.BY_HAND;
            entered(whole);
            return;
        }
        // On MF/HF the distance to a distress decides the alarm, so the suite's positions cannot be left behind.
        if (!operator.byHand() || !radio.has(Option.INTERNAL_GNSS) || radio.band() != Band.VHF) {
            throw ledger.notRun(lacksAWay());
        }
        requireHome(text);
        operator.presume(new Request.Change(Setting.GNSS, Word.ON));
        way = Way.SHOWN;
        data.homeIs(() -> shownPosition().position());
    }

    private void requireHome(String text) {
        if (!text.equals("home")) {
            throw ledger.notRun(lacksAWay());
        }
    }

    private String lacksAWay() {
        return "it needs " + usualSource() + ", or a radio that takes a position by hand";
    }

    private String usualSource() {
        return radio.positionInput().isEmpty() ? "a GNSS simulator" : "a serial link to the radio";
    }

    private PanelValue.Coordinates shownPosition() {
        if (shown == null) {
            if (!(operator.read(Readout.OWN_POSITION) instanceof PanelValue.Coordinates read)) {
                throw ledger.notRun("it needs a position in the radio, which shows none");
            }
            shown = read;
        }
        return shown;
    }

    /** The time of a live fix runs on, and that of a lost one stands. */
    private List<UtcTime> shownTimes(double atS) {
        if (shownTime == null) {
            fromS = session.now();
            shownTime = operator.read(Readout.OWN_TIME)
                    .as(CallValue.Time.class)
                    .orElseThrow(
                            () -> ledger.notRun("it needs the time of the radio's position, which it does not show"))
                    .time();
            untilS = session.now();
        }
        LocalTime read = LocalTime.of(shownTime.hour(), shownTime.minute());
        return LongStream.rangeClosed(
                        (long) Math.min(0, atS - untilS) / MINUTE_S - 2, (long) Math.max(0, atS - fromS) / MINUTE_S + 1)
                .mapToObj(read::plusMinutes)
                .map(time -> new UtcTime(time.getHour(), time.getMinute()))
                .toList();
    }

    /** The feed ends last. While a person is still at work, the radio would fall back to its own receiver's fix. */
    private void stopSources() {
        boolean feedLast = operator.byHand() && session.since(StepRevision.R1_1);
        if (feedLast) {
            stopOwnReceiver();
        }
        session.feed(null);
        endPeriod();
        if (!feedLast) {
            stopOwnReceiver();
        }
        untilS = way == Way.SHOWN ? untilS : Math.min(untilS, session.now());
    }

    private void stopOwnReceiver() {
        if (radio.has(Option.INTERNAL_GNSS)) {
            operator.presume(new Request.Change(Setting.GNSS, Word.NONE));
        }
    }

    private void entered(PositionFeed fix) {
        note(fix);
        untilS = fromS;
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
