package dsc.simulator.radio;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.bench.control.Key;
import dsc.bench.link.AirSignal;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.StationClass;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import dsc.simulator.call.Working;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys, the draft, the menu and the warnings. */
public final class Panel {
    /** What the radio offers now. */
    public static final Seam<Optional<Procedure>, Set<Offer>> OFFERS = new Seam<>(Panel::offers);

    /** Whether the operator is warned before a key takes effect, given whether that is due. */
    public static final Seam<Warning, Boolean> WARNS = new Seam<>((radio, warning) -> warning.due());

    /** A new draft, given the one that was sent last. */
    public static final Seam<Form, Form> NEW_DRAFT = new Seam<>((radio, last) -> new Form(last.draft()));

    /** For how long the distress button must be held. */
    public static final Figure<Double> HOLD_S = new Figure<>(3.0);

    /** After how long the menu closes, given what is set. */
    public static final Seam<Double, Double> MENU_S = new Seam<>((radio, setS) -> setS);

    private final Radio radio;
    private final Clock.Timer button;
    private final Clock.Timer menuTimeout;
    private Map<Entry, String> lastSent = Map.of();
    private @Nullable Form form;
    private @Nullable Warning waiting;
    private boolean menuOpen;

    /** A key that may need a warning first. */
    public record Warning(Key key, String value, boolean due) {}

    Panel(Radio radio) {
        this.radio = radio;
        button = radio.clock().timer();
        menuTimeout = radio.clock().timer();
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
            form = NEW_DRAFT.decide(radio, new Form(draft, lastSent));
        }
        waiting = null;
    }

    void enter(Entry entry, String value) {
        Refusal.unless(draft().takes(entry), "this draft has no " + entry.title());
        Form changed = draft().with(entry, value);
        if (changed.draft() == Draft.ALERT) {
            Alert.of(radio, changed);
        }
        form = changed;
    }

    Optional<Form> takeAlertDraft() {
        Optional<Form> alert = Optional.ofNullable(form).filter(open -> open.draft() == Draft.ALERT);
        form = null;
        return alert;
    }

    Set<Offer> offered() {
        return OFFERS.decide(radio, radio.procedures().active());
    }

    boolean warningWaits() {
        return waiting != null;
    }

    public boolean menuOpen() {
        return menuOpen;
    }

    void closeMenu() {
        menuOpen = false;
    }

    private record Action(boolean warned, Runnable effect) {
        Action(Runnable effect) {
            this(false, effect);
        }
    }

    private Action action(Key key, String value) {
        return switch (key) {
            case POWER_OFF -> new Action(this::switchOff);
            case POWER_ON -> new Action(radio::switchOn);
            case DISTRESS -> new Action(() -> holdButton(value));
            case SEND -> send();
            case SILENCE -> new Action(radio.sounder()::silence);
            case CONFIRM, BACK -> new Action(() -> step(key));
            case SELECT -> new Action(() -> select(value));
            case MENU -> new Action(this::openMenu);
            case VOICE -> new Action(() -> speak(working(value)));
            case TUNE -> new Action(() -> active().tune(working(value)));
            case TEST_SIGNAL -> new Action(() -> testSignal(value));
            case RESET -> throw new IllegalArgumentException("a reset replaces the whole radio");
            case CANCEL, RESEND, PAUSE, ACKNOWLEDGE, PROPOSE, REFUSE, END, HOLD -> {
                Offer offer = Offer.valueOf(key.name());
                require(offer);
                Procedure procedure = active();
                yield new Action(procedure.warnsBefore(offer, value), () -> procedure.operate(offer, value));
            }
        };
    }

    private void switchOff() {
        button.stop();
        form = null;
        closeMenu();
        radio.switchOff();
    }

    private void holdButton(String seconds) {
        require(Offer.DISTRESS);
        Refusal.unless(seconds.matches("[0-9]{1,4}(\\.[0-9]{1,6})?"), "say for how many seconds");
        if (Double.parseDouble(seconds) >= HOLD_S.of(radio)) {
            Alert alert = Alert.of(radio, takeAlertDraft().orElse(new Form(Draft.ALERT)));
            button.start(HOLD_S.of(radio) + 0.02, () -> SendingDistress.start(radio, alert));
        }
    }

    private Action send() {
        Form sent = draft();
        Refusal.unless(sent.draft() != Draft.ALERT, "only the distress button sends an alert");
        Outgoing outgoing = Composer.COMPOSED.decide(radio, sent);
        Message call = outgoing.call();
        Refusal.unless(radio.transmitter().maySend(outgoing), "the radio cannot send such a call");
        Optional<ReceivingDistress> event =
                Relays.inHand(radio).filter(distress -> sent.draft() == Draft.RELAY && !call.individual());
        if (event.isEmpty()) {
            require(Offer.CALL);
        }
        return new Action(call.kind() == Kind.RELAY && Relays.warnsBefore(radio, sent, call), () -> {
            form = null;
            lastSent = sent.entries();
            event.ifPresentOrElse(distress -> distress.send(outgoing), () -> SendingCall.start(radio, outgoing));
        });
    }

    private void step(Key key) {
        boolean closes = key == Key.BACK && (menuOpen || form != null);
        if (closes) {
            closeMenu();
            form = null;
        } else if (radio.procedures()
                .active()
                .filter(active -> active.step(key))
                .isEmpty()) {
            Refusal.unless(key == Key.BACK, "there is nothing to confirm");
        }
    }

    private void select(String identity) {
        Procedure chosen =
                radio.procedures().concerning(identity).orElseThrow(() -> new Refusal("there is no such procedure"));
        if (!chosen.isActive()) {
            requireFreeToLeave();
            radio.procedures().activate(chosen);
        }
        chosen.touch();
    }

    private void openMenu() {
        requireFreeToLeave();
        menuOpen = true;
        menuTimeout.start(MENU_S.decide(radio, radio.settings().menuTimeoutS()), this::closeMenu);
    }

    private void speak(Working working) {
        Refusal.unless(!radio.is(StationClass.M), "the device has no speech");
        requireFreeToLeave();
        Optional<Procedure> running = radio.procedures().concerning("voice");
        Refusal.unless(running.isPresent() || !radio.procedures().full(), "too many procedures are running");
        running.ifPresent(radio.procedures()::drop);
        Speech speech = new Speech(radio);
        radio.procedures().start(speech);
        speech.tune(working);
    }

    private void testSignal(String name) {
        RadioDescription description = radio.description();
        Refusal.unless(
                description.has(Option.TEST_SIGNALS) && !description.has(Option.RECEIVE_ONLY),
                "the radio has no test signals");
        if (name.equals("off")) {
            radio.transmitter().stopTestSignal();
        } else {
            radio.transmitter().startTestSignal(name);
        }
    }

    private Working working(String value) {
        Working working = Working.parse(radio.description().band(), value);
        Refusal.unless(working.fits(radio.description().band()), "that is outside the radio's band");
        return working;
    }

    private Form draft() {
        return Optional.ofNullable(form).orElseThrow(() -> new Refusal("no draft is open"));
    }

    private Procedure active() {
        return radio.procedures().active().orElseThrow(() -> new Refusal("no procedure is active"));
    }

    private void require(Offer offer) {
        Refusal.unless(offered().contains(offer), "it is not offered now");
    }

    private void requireFreeToLeave() {
        if (radio.procedures().active().isPresent()) {
            require(Offer.HOLD);
        }
    }

    private static Set<Offer> offers(Radio radio, Optional<Procedure> active) {
        Set<Offer> offers = active.map(Procedure::offers).orElseGet(() -> EnumSet.noneOf(Offer.class));
        Message alert = new Alert(new Form(Draft.ALERT), List.of()).call(radio);
        if (radio.transmitter().maySend(new Outgoing(alert, AirSignal.UNKNOWN_FREQUENCY))) {
            offers.add(Offer.DISTRESS);
        }
        boolean sends = Transmitter.IDENTIFIED.decide(radio, alert)
                && !radio.description().has(Option.RECEIVE_ONLY);
        if (sends
                && !radio.procedures().full()
                && active.map(Procedure::mayBeLeft).orElse(true)) {
            offers.add(Offer.CALL);
            if (Relays.offered(radio)) {
                offers.add(Offer.RELAY_FOR);
            }
        }
        return offers;
    }
}
