package dsc.simulator.panel;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.link.AirSignal;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.StationClass;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.WorkingChannel;
import dsc.protocol.text.Plain;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.DraftComposer;
import dsc.simulator.compose.DraftForm;
import dsc.simulator.compose.PreparedAlert;
import dsc.simulator.compose.RelayComposer;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.ReceivingDistress;
import dsc.simulator.procedure.SendingCall;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.procedure.Speech;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.SetupMenu;
import dsc.simulator.transmit.CallTransmitter;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys, the draft, the menu and the warnings. */
public final class Panel {
    /** What the radio offers now. */
    public static final Decision<Optional<Procedure>, Set<Offer>> OFFERS = new Decision<>(Panel::offers);

    /** Whether the operator is warned before a key takes effect, given whether that is due. */
    public static final Decision<Warning, Boolean> WARNS = new Decision<>((radio, warning) -> warning.due());

    /** A new draft, given the one that was sent last. */
    public static final Decision<DraftForm, DraftForm> NEW_DRAFT =
            new Decision<>((radio, last) -> new DraftForm(last.draft()));

    /** For how long the distress button must be held. */
    public static final DesignValue<Double> HOLD_S = new DesignValue<>(3.0);

    /** From then to the first attempt. */
    public static final DesignValue<Double> ACTIVATION_S = new DesignValue<>(0.02);

    /** The call that a draft stands for, of whatever kind but an alert. */
    public static final Decision<DraftForm, OutgoingCall> COMPOSED = new Decision<>(Panel::compose);

    private final Radio radio;
    private final RadioClock.Timer button;
    private final SetupMenu menu;
    private Map<CallField, String> lastSent = Map.of();
    private @Nullable DraftForm form;
    private @Nullable Warning waiting;

    /** A key that may need a warning first. */
    public record Warning(Key key, String value, boolean due) {}

    private Panel(Radio radio) {
        this.radio = radio;
        button = radio.clock().timer();
        menu = SetupMenu.of(radio);
    }

    public static Panel of(Radio radio) {
        return radio.part(Panel.class, Panel::new);
    }

    /** Uses a key, and tells whether it took effect; if not, a warning waits. */
    boolean press(Key key, String value, boolean pastWarnings) {
        Warning answered = waiting;
        if (key != Key.SILENCE) {
            waiting = null;
        }
        if (answered != null && (key == Key.CONFIRM || key == Key.BACK)) {
            return key == Key.BACK || press(answered.key(), answered.value(), true);
        }
        Action action = action(key, value);
        Warning warning = new Warning(key, value, action.warned());
        if (!pastWarnings && WARNS.decide(radio, warning)) {
            waiting = warning;
            return false;
        }
        action.effect().run();
        return true;
    }

    void open(Draft draft) {
        switch (draft) {
            case AMEND -> draft();
            case ALERT -> require(Offer.DISTRESS);
            case CALL -> require(Offer.CALL);
            case RELAY -> require(Offer.RELAY);
            case RELAY_FOR -> require(Offer.RELAY_FOR);
        }
        if (draft != Draft.AMEND) {
            form = NEW_DRAFT.decide(radio, new DraftForm(draft, lastSent));
        }
        waiting = null;
    }

    void enter(CallField entry, String value) {
        Refusal.unless(draft().takes(entry), "this draft has no " + Plain.word(entry));
        DraftForm changed = draft().with(entry, value);
        if (changed.draft() == Draft.ALERT) {
            PreparedAlert.of(radio, changed);
        }
        form = changed;
    }

    private Optional<DraftForm> takeAlertDraft() {
        Optional<DraftForm> alert = Optional.ofNullable(form).filter(open -> open.draft() == Draft.ALERT);
        form = null;
        return alert;
    }

    Set<Offer> offered() {
        return OFFERS.decide(radio, Procedures.of(radio).active());
    }

    boolean warningWaits() {
        return waiting != null;
    }

    private record Action(boolean warned, Runnable effect) {
        Action(Runnable effect) {
            this(false, effect);
        }
    }

    private Action action(Key key, String value) {
        return switch (key) {
            case POWER_OFF -> new Action(this::switchOff);
            case POWER_ON -> new Action(this::switchOn);
            case DISTRESS -> new Action(() -> holdButton(value));
            case SEND -> send();
            case SILENCE -> new Action(Loudspeaker.of(radio)::silence);
            case CONFIRM, BACK -> new Action(() -> step(key));
            case SELECT -> new Action(() -> select(value));
            case MENU ->
                new Action(() -> {
                    requireFreeToLeave();
                    menu.open();
                });
            case VOICE -> new Action(() -> speak(working(value)));
            case TUNE -> new Action(() -> active().tune(working(value)));
            case TEST_SIGNAL -> new Action(() -> testSignal(value));
            case PROPOSE_MODE -> {
                require(Offer.PROPOSE);
                yield new Action(() -> active().proposeMode(DraftForm.symbol(value)));
            }
            case RESET -> throw new IllegalArgumentException("a reset replaces the whole radio");
            case CANCEL, RESEND, PAUSE, ACKNOWLEDGE, PROPOSE, REFUSE, END, HOLD -> {
                Offer offer = Offer.valueOf(key.name());
                require(offer);
                Procedure procedure = active();
                yield new Action(procedure.warnsBefore(offer, value), () -> {
                    if (offer == Offer.RESEND && procedure instanceof SendingDistress distress) {
                        takeAlertDraft().ifPresent(distress::amend);
                    }
                    procedure.operate(offer, value);
                });
            }
        };
    }

    public void switchOff() {
        button.stop();
        form = null;
        menu.close();
        CallTransmitter.of(radio).stopTestSignal();
        CallTransmitter.of(radio).withdrawAll();
        Procedures.of(radio).switchOff();
        Loudspeaker.of(radio).silence();
        radio.setOn(false);
    }

    private void switchOn() {
        if (!radio.isOn()) {
            radio.setOn(true);
            Settings.of(radio).switchedOn();
            OwnPosition.of(radio).started(OwnPosition.START_REMINDER_S);
        }
    }

    private void holdButton(String seconds) {
        require(Offer.DISTRESS);
        Refusal.unless(seconds.matches("[0-9]{1,4}(\\.[0-9]{1,6})?"), "say for how many seconds");
        if (Double.parseDouble(seconds) >= HOLD_S.of(radio)) {
            PreparedAlert alert = PreparedAlert.of(radio, takeAlertDraft().orElse(new DraftForm(Draft.ALERT)));
            button.start(HOLD_S.of(radio) + ACTIVATION_S.of(radio), () -> SendingDistress.start(radio, alert));
        }
    }

    private Action send() {
        DraftForm sent = draft();
        Refusal.unless(sent.draft() != Draft.ALERT, "only the distress button sends an alert");
        OutgoingCall outgoing = COMPOSED.decide(radio, sent);
        Message call = outgoing.call();
        Refusal.unless(CallTransmitter.of(radio).maySend(outgoing), "the radio cannot send such a call");
        Optional<ReceivingDistress> relayed =
                Procedures.of(radio).distressInHand().filter(any -> sent.draft() == Draft.RELAY);
        Optional<ReceivingDistress> event = relayed.filter(any -> !call.individual());
        if (event.isEmpty()) {
            require(Offer.CALL);
        }
        boolean early = relayed.filter(ReceivingDistress::tooEarlyToRelay).isPresent();
        return new Action(call.kind() == Kind.RELAY && (early || !call.individual()), () -> {
            form = null;
            lastSent = sent.entries();
            event.ifPresentOrElse(distress -> distress.send(outgoing), () -> SendingCall.start(radio, outgoing));
        });
    }

    private void step(Key key) {
        boolean closes = key == Key.BACK && (menu.isOpen() || form != null);
        if (closes) {
            menu.close();
            form = null;
        } else if (Procedures.of(radio)
                .active()
                .filter(active -> active.step(key))
                .isEmpty()) {
            Refusal.unless(key == Key.BACK, "there is nothing to confirm");
        }
    }

    private void select(String identity) {
        Procedure chosen =
                Procedures.of(radio).concerning(identity).orElseThrow(() -> new Refusal("there is no such procedure"));
        if (!chosen.isActive()) {
            requireFreeToLeave();
            Procedures.of(radio).activate(chosen);
        }
        chosen.touch();
    }

    private void speak(WorkingChannel working) {
        Refusal.unless(!radio.is(StationClass.M), "the device has no speech");
        requireFreeToLeave();
        Optional<Procedure> running = Procedures.of(radio).concerning("voice");
        Refusal.unless(running.isPresent() || !Procedures.of(radio).full(), "too many procedures are running");
        running.ifPresent(Procedures.of(radio)::drop);
        Speech speech = new Speech(radio);
        Procedures.of(radio).start(speech);
        speech.tune(working);
    }

    private void testSignal(String name) {
        RadioDescription description = radio.description();
        Refusal.unless(
                description.has(Option.TEST_SIGNALS) && !description.has(Option.RECEIVE_ONLY),
                "the radio has no test signals");
        if (name.equals("off")) {
            CallTransmitter.of(radio).stopTestSignal();
        } else {
            CallTransmitter.of(radio).startTestSignal(name);
        }
    }

    private WorkingChannel working(String value) {
        WorkingChannel working = WorkingChannel.parse(radio.band(), value);
        Refusal.unless(Channels.fits(working, radio.band()), "that is outside the radio's band");
        return working;
    }

    private DraftForm draft() {
        return Optional.ofNullable(form).orElseThrow(() -> new Refusal("no draft is open"));
    }

    private Procedure active() {
        return Procedures.of(radio).active().orElseThrow(() -> new Refusal("no procedure is active"));
    }

    private void require(Offer offer) {
        Refusal.unless(offered().contains(offer), "it is not offered now");
    }

    private void requireFreeToLeave() {
        if (Procedures.of(radio).active().isPresent()) {
            require(Offer.HOLD);
        }
    }

    private static Set<Offer> offers(Radio radio, Optional<Procedure> active) {
        Set<Offer> offers = active.map(Procedure::offers).orElseGet(() -> EnumSet.noneOf(Offer.class));
        Message alert = new PreparedAlert(new DraftForm(Draft.ALERT), List.of()).call(radio);
        if (CallTransmitter.of(radio).maySend(new OutgoingCall(alert, AirSignal.UNKNOWN_FREQUENCY))) {
            offers.add(Offer.DISTRESS);
        }
        boolean sends = CallTransmitter.IDENTIFIED.decide(radio, alert)
                && !radio.description().has(Option.RECEIVE_ONLY);
        if (sends
                && !Procedures.of(radio).full()
                && active.map(Procedure::mayBeLeft).orElse(true)) {
            offers.add(Offer.CALL);
            if (RelayComposer.offered(radio)) {
                offers.add(Offer.RELAY_FOR);
            }
        }
        return offers;
    }

    private static OutgoingCall compose(Radio radio, DraftForm form) {
        Procedures procedures = Procedures.of(radio);
        return switch (form.draft()) {
            case CALL -> new DraftComposer(radio, form, procedures::connectedS).compose();
            case RELAY ->
                procedures
                        .distressInHand()
                        .map(distress ->
                                RelayComposer.ofReceived(radio, form, distress.information(), distress.hertz()))
                        .orElseThrow(() -> new Refusal("there is no distress in hand"));
            default -> RelayComposer.onBehalf(radio, form);
        };
    }
}
