package dsc.simulator.procedure;

import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.SetupMenu;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The procedures that are running, of which at most one is active (M.493-16 A4 §3.3). */
public final class Procedures {
    /** How many run at once, the reserve included. */
    public static final DesignValue<Integer> CAPACITY = new DesignValue<>(7);

    /** Whether the procedure that a call has opened becomes the active one. */
    public static final Decision<Procedure, Boolean> TAKES_OVER =
            new Decision<>((radio, opened) -> Procedures.of(radio).active().isEmpty());

    private final Radio radio;
    private final List<Procedure> running = new ArrayList<>();
    private @Nullable Procedure active;

    private Procedures(Radio radio) {
        this.radio = radio;
    }

    public static Procedures of(Radio radio) {
        return radio.part(Procedures.class, Procedures::new);
    }

    /** Oldest first. */
    public List<Procedure> all() {
        return List.copyOf(running);
    }

    public Optional<Procedure> active() {
        return Optional.ofNullable(active);
    }

    /** The radio's own distress, if it has one in hand. */
    public Optional<SendingDistress> ownDistress() {
        return running.stream()
                .filter(SendingDistress.class::isInstance)
                .map(SendingDistress.class::cast)
                .findFirst();
    }

    /** Somebody else's distress, if that is the active procedure. */
    public Optional<ReceivingDistress> distressInHand() {
        return active().filter(ReceivingDistress.class::isInstance).map(ReceivingDistress.class::cast);
    }

    /** For how long the traffic with a station has been going on. */
    public OptionalDouble connectedS(String identity) {
        return concerning(identity)
                .map(p -> p instanceof ReceivingCall taken ? taken.connectedS() : OptionalDouble.of(p.elapsedS()))
                .orElse(OptionalDouble.empty());
    }

    /** The procedure that concerns an identity; of several, the oldest that is on hold. */
    public Optional<Procedure> concerning(String identity) {
        return running.stream()
                .filter(procedure -> procedure.concerns().equals(identity))
                .min(Comparator.comparing(Procedure::isActive));
    }

    public boolean full() {
        return running.size() >= CAPACITY.of(radio);
    }

    /** Adds a procedure that a received call has opened. */
    Procedure admit(Procedure opened) {
        add(opened);
        if (TAKES_OVER.decide(radio, opened)) {
            activate(opened);
        }
        return opened;
    }

    /** Adds a procedure that the operator has opened. */
    public void start(Procedure opened) {
        add(opened);
        activate(opened);
    }

    public void activate(Procedure procedure) {
        active = procedure;
        SetupMenu.of(radio).close();
        procedure.retune();
    }

    void hold() {
        active = null;
        answerWhatIsDue();
    }

    public void end(Procedure procedure) {
        drop(procedure);
        answerWhatIsDue();
    }

    /** Ends a procedure that another is about to replace. */
    public void drop(Procedure procedure) {
        running.remove(procedure);
        procedure.close();
        if (procedure.equals(active)) {
            active = null;
        }
    }

    public void switchOff() {
        Optional<SendingDistress> distress = ownDistress();
        all().forEach(this::drop);
        distress.ifPresent(SendingDistress::switchedOff);
    }

    /** Sends the automatic acknowledgements that need wait no longer. */
    void answerWhatIsDue() {
        for (Procedure procedure : all()) {
            if (procedure instanceof ReceivingCall call && call.answerIfDue()) {
                drop(call);
            }
        }
    }

    private void add(Procedure opened) {
        List<Procedure> onHold =
                running.stream().filter(procedure -> !procedure.isActive()).toList();
        if (full() && !onHold.isEmpty()) {
            // Of those that matter least, the oldest gives way.
            drop(Collections.min(onHold, Comparator.comparingInt(Procedure::priority)));
        }
        running.add(opened);
        opened.touch();
    }
}
