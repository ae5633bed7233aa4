package dsc.simulator.procedure;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.bench.link.AirSignal;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.compose.PreparedAlert;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The radio's own distress: attempts until an acknowledgement comes, or the self-cancel (M.493-16 A4 §3.2.4). */
public class SendingDistress extends Procedure {
    /** From the start of one attempt to the next. A busy channel can add 10 s, and it must stay within 210 to 270 s. */
    public static final Decision<SendingDistress, Double> REPEAT_S =
            new Decision<>((radio, procedure) -> 215 + procedure.drawSpreadS());

    /** The call of a further attempt, given that of the first. */
    public static final Decision<Message, Optional<Message>> FROZEN =
            new Decision<>((radio, first) -> Optional.empty());

    /** Whether a received call is about this radio's distress. */
    public static final Decision<Message, Boolean> ABOUT_OWN = new Decision<>((radio, call) -> call.kind()
                    .carriesDistress()
            && Message.agree(call.get(call.casualtyField()), Settings.of(radio).self()));

    /** Whether a call about it is the acknowledgement. */
    public static final Decision<Message, Boolean> ACKNOWLEDGES = new Decision<>((radio, call) ->
            call.kind() == Kind.DISTRESS_ACK || (call.kind() == Kind.RELAY_ACK && radio.is(StationClass.M)));

    /** Whether the attempts end on reaching a stage. */
    public static final Decision<Stage, Boolean> STOPS_REPEATING = new Decision<>((radio, stage) -> true);

    /** Whether an alert turns on the automatic answer to position requests (A1 §15). */
    public static final Decision<StationClass, Boolean> ENABLES_POSITION =
            new Decision<>((radio, sender) -> radio.is(StationClass.D, StationClass.E, StationClass.H));

    /** Whether the time to the next attempt runs from the end of the last, and not from its start. */
    public static final DesignValue<Boolean> COUNTS_FROM_END = new DesignValue<>(false);

    /** Whether an alert ends every other procedure (A4 §3.3.2). */
    public static final DesignValue<Boolean> ENDS_THE_REST = new DesignValue<>(false);

    public static final DesignValue<Boolean> CANCELS_AT_SWITCH_OFF = new DesignValue<>(true);

    private final RadioClock.Timer countdown;
    private final SelfCancel cancellation;
    private PreparedAlert alert;
    private @Nullable Message first;
    private OptionalDouble pausedAtS = OptionalDouble.empty();
    private boolean acknowledged;
    private double spreadS;

    SendingDistress(Radio radio, PreparedAlert alert) {
        super(radio);
        this.alert = alert;
        countdown = radio.clock().timer();
        cancellation = new SelfCancel(radio, this);
    }

    /** Starts the procedure, ahead of all else that the radio is doing. */
    public static void start(Radio radio, PreparedAlert alert) {
        Optional<SendingDistress> before = Procedures.of(radio).ownDistress();
        SendingDistress procedure =
                radio.is(StationClass.M) ? new ManOverboard(radio, alert) : new SendingDistress(radio, alert);
        before.filter(old -> !old.mayBeLeft()).ifPresent(old -> procedure.cancellation.inherit(old.cancellation));
        (ENDS_THE_REST.of(radio) ? Procedures.of(radio).all().stream() : before.stream())
                .forEach(Procedures.of(radio)::drop);
        CallTransmitter.of(radio).withdrawAll();
        Loudspeaker.of(radio).silence();
        Procedures.of(radio).start(procedure);
        if (ENABLES_POSITION.decide(radio, radio.description().stationClass())) {
            Settings.of(radio).turn(Setting.AUTO_POSITION, true);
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
        return Settings.of(radio).mmsi().map(Mmsi::digits).orElse(Readout.UNKNOWN);
    }

    @Override
    int priority() {
        return Integer.MAX_VALUE;
    }

    @Override
    public boolean mayBeLeft() {
        return stage() == Stage.ACKNOWLEDGED || stage() == Stage.CANCELLED;
    }

    @Override
    boolean owns(IncomingCall heard) {
        Message call = heard.call();
        return ABOUT_OWN.decide(radio, call) && !(call.individual() && call.kind() == Kind.RELAY);
    }

    @Override
    boolean take(IncomingCall heard) {
        boolean news = !acknowledged && ACKNOWLEDGES.decide(radio, heard.call());
        if (news && usable(heard) && !cancellation.begun()) {
            acknowledged = true;
            restartTimer();
            stopRepeating(Stage.ACKNOWLEDGED);
            if (heard.hertz() != AirSignal.UNKNOWN_FREQUENCY) {
                tune(TrafficTuner.DISTRESS_TRAFFIC.decide(radio, heard.hertz()));
            }
        }
        return news;
    }

    @Override
    Set<Offer> ownOffers() {
        Set<Offer> offers = EnumSet.noneOf(Offer.class);
        if (!acknowledged && radio.has(Practice.SELF_CANCEL)) {
            offers.add(Offer.CANCEL);
        }
        if (!acknowledged && !cancellation.begun()) {
            offers.addAll(Set.of(Offer.RESEND, Offer.PAUSE));
        }
        return offers;
    }

    @Override
    public boolean warnsBefore(Offer offer, String value) {
        return offer == Offer.CANCEL ? cancellation.warnsBefore(value) : offer == Offer.END && acknowledged;
    }

    @Override
    public void perform(Offer offer, String value) {
        switch (offer) {
            case RESEND -> attempt();
            case PAUSE -> pause();
            case CANCEL -> {
                List<Long> frequencies = cancellation.chosen(value);
                if (!cancellation.begun()) {
                    pausedAtS = countdownS();
                    stopRepeating(Stage.CANCELLING);
                }
                cancellation.cancel(frequencies, !SelfCancel.isAll(value));
            }
            default -> throw new Refusal("it is not offered for an alert");
        }
    }

    @Override
    public boolean step(Key key) {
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
        CallTransmitter.of(radio).withdraw(this);
    }

    /** Takes the method and the frequencies of the attempts to come from a draft. */
    public void amend(DraftForm form) {
        alert = PreparedAlert.of(radio, alert.form().resentAs(form));
    }

    void switchedOff() {
        if (!acknowledged
                && (radio.has(Practice.CANCEL_AT_SWITCH_OFF) || radio.is(StationClass.M))
                && CANCELS_AT_SWITCH_OFF.of(radio)) {
            cancellation.cancel(cancellation.remaining(), false);
        }
    }

    public OptionalDouble countdownS() {
        if (stage() == Stage.PAUSED) {
            return pausedAtS;
        }
        return countdown.isRunning() ? OptionalDouble.of(countdown.remainingS()) : OptionalDouble.empty();
    }

    public SelfCancel cancellation() {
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
        CallTransmitter.of(radio).withdraw(this);
        List<CallBurst> bursts =
                PreparedAlert.BURSTS.decide(radio, new PreparedAlert.Attempt(call, alert.frequencies()));
        for (int i = 0; i < bursts.size(); i++) {
            CallBurst burst = bursts.get(i);
            boolean opens = i == 0;
            CallTransmitter.of(radio).send(burst, this, () -> begun(call, burst.hertz(), opens), this::ended);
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
            tune(TrafficTuner.DISTRESS_TRAFFIC.decide(radio, hertz));
            if (pausedAtS.isEmpty()) {
                countdown.start(nextAttemptS(), this::attempt);
            }
        }
    }

    private void ended() {
        if (COUNTS_FROM_END.of(radio) && countdown.isRunning()) {
            countdown.start(nextAttemptS(), this::attempt);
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
            CallTransmitter.of(radio).withdraw(this);
        }
    }
}
