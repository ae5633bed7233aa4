package dsc.simulator.radio;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.bench.link.AirSignal;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The radio's own distress: attempts until an acknowledgement comes, or the self-cancel (M.493-16 A4 §3.2.4). */
public class SendingDistress extends Procedure {
    /** From the start of one attempt to the next. A busy channel can add 10 s, and it must stay within 210 to 270 s. */
    public static final Seam<SendingDistress, Double> REPEAT_S =
            new Seam<>((radio, procedure) -> 215 + procedure.drawSpreadS());

    /** The call of a further attempt, given that of the first. */
    public static final Seam<Message, Optional<Message>> FROZEN = new Seam<>((radio, first) -> Optional.empty());

    /** Whether a received call is about this radio's distress. */
    public static final Seam<Message, Boolean> ABOUT_OWN = new Seam<>((radio, call) ->
            call.kind().carriesDistress() && Message.agree(call.get(call.casualtyField()), radio.self()));

    /** Whether a call about it is the acknowledgement. */
    public static final Seam<Message, Boolean> ACKNOWLEDGES = new Seam<>((radio, call) ->
            call.kind() == Kind.DISTRESS_ACK || (call.kind() == Kind.RELAY_ACK && radio.is(StationClass.M)));

    /** Whether the attempts end on reaching a stage. */
    public static final Seam<Stage, Boolean> STOPS_REPEATING = new Seam<>((radio, stage) -> true);

    /** Whether an alert turns on the automatic answer to position requests (A1 §15). */
    public static final Seam<StationClass, Boolean> ENABLES_POSITION =
            new Seam<>((radio, sender) -> radio.is(StationClass.D, StationClass.E, StationClass.H));

    public static final Figure<Boolean> CANCELS_AT_SWITCH_OFF = new Figure<>(true);

    private final Clock.Timer countdown;
    private final Cancellation cancellation;
    private Alert alert;
    private @Nullable Message first;
    private OptionalDouble pausedAtS = OptionalDouble.empty();
    private boolean acknowledged;
    private double spreadS;

    SendingDistress(Radio radio, Alert alert) {
        super(radio);
        this.alert = alert;
        countdown = radio.clock().timer();
        cancellation = new Cancellation(radio, this);
    }

    /** Starts the procedure, ahead of all else that the radio is doing. */
    static void start(Radio radio, Alert alert) {
        Optional<SendingDistress> before = radio.procedures().ownDistress();
        SendingDistress procedure =
                radio.is(StationClass.M) ? new ManOverboard(radio, alert) : new SendingDistress(radio, alert);
        before.filter(old -> !old.mayBeLeft()).ifPresent(old -> procedure.cancellation.inherit(old.cancellation));
        before.ifPresent(radio.procedures()::drop);
        radio.transmitter().withdrawAll();
        radio.sounder().silence();
        radio.procedures().start(procedure);
        if (ENABLES_POSITION.decide(radio, radio.description().stationClass())) {
            radio.settings().turn(Setting.AUTO_POSITION, true);
        }
        procedure.attempt();
    }

    @Override
    public Stage stage() {
        if (cancellation.begun()) {
            return cancellation.stage();
        }
        return acknowledged ? Stage.ACKNOWLEDGED : pausedAtS.isPresent() ? Stage.PAUSED : Stage.WAITING;
    }

    @Override
    public String concerns() {
        return radio.settings().mmsi().map(Mmsi::digits).orElse(Readout.UNKNOWN);
    }

    @Override
    int priority() {
        return Integer.MAX_VALUE;
    }

    @Override
    boolean mayBeLeft() {
        return stage() == Stage.ACKNOWLEDGED || stage() == Stage.CANCELLED;
    }

    @Override
    boolean owns(Heard heard) {
        Message call = heard.call();
        return ABOUT_OWN.decide(radio, call) && !(call.individual() && call.kind() == Kind.RELAY);
    }

    @Override
    boolean take(Heard heard) {
        boolean news = !acknowledged && ACKNOWLEDGES.decide(radio, heard.call());
        if (news && usable(heard) && !cancellation.begun()) {
            acknowledged = true;
            restartTimer();
            stopRepeating(Stage.ACKNOWLEDGED);
            if (heard.hertz() != AirSignal.UNKNOWN_FREQUENCY) {
                tune(Tuner.DISTRESS_TRAFFIC.decide(radio, heard.hertz()));
            }
        }
        return news;
    }

    @Override
    Set<Offer> ownOffers() {
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        if (!acknowledged && !radio.legacy()) {
            offers.add(Offer.CANCEL);
        }
        if (!acknowledged && !cancellation.begun()) {
            offers.addAll(Set.of(Offer.RESEND, Offer.PAUSE));
        }
        return offers;
    }

    @Override
    boolean warnsBefore(Offer offer, String value) {
        return offer == Offer.CANCEL ? cancellation.warnsBefore(value) : offer == Offer.END && acknowledged;
    }

    @Override
    public void perform(Offer offer, String value) {
        switch (offer) {
            case RESEND -> {
                radio.panel()
                        .takeAlertDraft()
                        .ifPresent(form -> alert = Alert.of(radio, alert.form().resentAs(form)));
                attempt();
            }
            case PAUSE -> pause();
            case CANCEL -> {
                List<Long> frequencies = cancellation.chosen(value);
                if (!cancellation.begun()) {
                    pausedAtS = countdownS();
                    stopRepeating(Stage.CANCELLING);
                }
                cancellation.cancel(frequencies, !Cancellation.isAll(value));
            }
            default -> throw new Refusal("it is not offered for an alert");
        }
    }

    @Override
    boolean step(Key key) {
        if (key == Key.CONFIRM) {
            return cancellation.confirmVoice();
        }
        boolean abandoned = cancellation.abandon();
        if (abandoned) {
            resume();
        }
        return abandoned;
    }

    @Override
    void close() {
        super.close();
        countdown.stop();
        radio.transmitter().withdraw(this);
    }

    void switchedOff() {
        if (!acknowledged && !radio.legacy() && CANCELS_AT_SWITCH_OFF.of(radio)) {
            cancellation.cancel(cancellation.remaining(), false);
        }
    }

    OptionalDouble countdownS() {
        if (stage() == Stage.PAUSED) {
            return pausedAtS;
        }
        return countdown.isRunning() ? OptionalDouble.of(countdown.remainingS()) : OptionalDouble.empty();
    }

    Cancellation cancellation() {
        return cancellation;
    }

    /** The call of the attempt that is due. */
    Message nextCall() {
        return alert.call(radio);
    }

    /** The time from the attempt that has just begun to the next. */
    double nextAttemptS() {
        return REPEAT_S.decide(radio, this);
    }

    final void attempt() {
        Message fresh = nextCall();
        Message call = first == null ? fresh : FROZEN.decide(radio, first).orElse(fresh);
        first = first == null ? call : first;
        pausedAtS = OptionalDouble.empty();
        countdown.stop();
        radio.transmitter().withdraw(this);
        List<Burst> bursts = Alert.BURSTS.decide(radio, new Alert.Attempt(call, alert.frequencies()));
        for (int i = 0; i < bursts.size(); i++) {
            Burst burst = bursts.get(i);
            boolean opens = i == 0;
            radio.transmitter().send(burst, this, () -> begun(call, burst.hertz(), opens), () -> {});
        }
    }

    /** Up to 40 s at random, and never within 3 s of the last draw, so that no seed gives a fixed rhythm. */
    private double drawSpreadS() {
        spreadS = (spreadS + radio.random().nextDouble(3, 37)) % 40;
        return spreadS;
    }

    private void begun(Message call, long hertz, boolean opensAttempt) {
        cancellation.alerted(call, hertz);
        if (opensAttempt) {
            tune(Tuner.DISTRESS_TRAFFIC.decide(radio, hertz));
            if (pausedAtS.isEmpty()) {
                countdown.start(nextAttemptS(), this::attempt);
            }
        }
    }

    private void pause() {
        if (pausedAtS.isPresent()) {
            resume();
        } else {
            pausedAtS = OptionalDouble.of(countdown.isRunning() ? countdown.remainingS() : nextAttemptS());
            if (STOPS_REPEATING.decide(radio, Stage.PAUSED)) {
                countdown.stop();
            }
        }
    }

    private void resume() {
        countdown.start(pausedAtS.orElse(0), this::attempt);
        pausedAtS = OptionalDouble.empty();
    }

    private void stopRepeating(Stage reached) {
        if (STOPS_REPEATING.decide(radio, reached)) {
            countdown.stop();
            radio.transmitter().withdraw(this);
        }
    }
}
