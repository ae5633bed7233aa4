package dsc.simulator.procedure;

import static dsc.simulator.call.Codes.ACKNOWLEDGING;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.TO_ALL;

import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The self-cancel of an alert, band by band (M.493-16 A4 §3.2.4.4). */
public final class SelfCancel {
    /** Which frequencies need a cancel, given those on which an alert went out. */
    public static final Decision<List<Long>, List<Long>> NEEDED = new Decision<>((radio, used) -> used);

    public static final DesignValue<Boolean> ASKS_FOR_VOICE = new DesignValue<>(true);

    private final Radio radio;
    private final Procedure owner;
    private final Set<Long> used = new TreeSet<>();
    private final Set<Long> cancelled = new TreeSet<>();
    private @Nullable Message alert;
    private boolean begun;
    private boolean voiceDue;

    SelfCancel(Radio radio, Procedure owner) {
        this.radio = radio;
        this.owner = owner;
    }

    static boolean isAll(String value) {
        return value.isEmpty() || value.equals("all");
    }

    /** Notes that a distress call has gone on the air. */
    void alerted(Message call, long hertz) {
        alert = call;
        used.add(hertz);
    }

    /** Takes over what an earlier alert has left uncancelled. */
    void inherit(SelfCancel earlier) {
        used.addAll(earlier.remaining());
        alert = earlier.alert;
    }

    public boolean begun() {
        return begun;
    }

    Stage stage() {
        return voiceDue ? Stage.VOICE_CANCEL : remaining().isEmpty() ? Stage.CANCELLED : Stage.CANCELLING;
    }

    public List<Long> cancelled() {
        return List.copyOf(cancelled);
    }

    List<Long> remaining() {
        return needed().stream().filter(hertz -> !cancelled.contains(hertz)).toList();
    }

    /** The frequencies that the operator means. */
    List<Long> chosen(String value) {
        if (isAll(value)) {
            return remaining().isEmpty() ? needed() : remaining();
        }
        long hertz = Channels.hertz(value);
        Refusal.unless(used.contains(hertz), "no alert was sent there");
        return List.of(hertz);
    }

    boolean warnsBefore(String value) {
        return !begun || cancelled.containsAll(chosen(value));
    }

    void cancel(List<Long> frequencies, boolean waitForVoice) {
        begun = true;
        voiceDue = waitForVoice && ASKS_FOR_VOICE.of(radio);
        if (alert == null) {
            return;
        }
        Message call = Message.of(TO_ALL)
                .with(Field.CATEGORY, IN_DISTRESS)
                .with(Field.SELF, Settings.of(radio).self())
                .with(Field.TC1, ACKNOWLEDGING)
                .withDistressOf(alert)
                .with(Field.EOS, EOS_PLAIN);
        for (long hertz : frequencies) {
            CallTransmitter.of(radio).send(new CallBurst(List.of(call), hertz), owner, () -> sent(hertz), () -> {});
        }
    }

    /** Takes the operator's word that the voice cancel is made, and tells whether one was due. */
    boolean confirmVoice() {
        boolean wasDue = voiceDue;
        voiceDue = false;
        owner.touch();
        return wasDue;
    }

    /** Goes back, which is possible until the first cancel is sent, and tells whether it did. */
    boolean abandon() {
        boolean possible = begun && cancelled.isEmpty() && !used.isEmpty();
        if (possible) {
            begun = false;
            voiceDue = false;
            CallTransmitter.of(radio).withdraw(owner);
        }
        return possible;
    }

    private List<Long> needed() {
        return NEEDED.decide(radio, List.copyOf(used));
    }

    private void sent(long hertz) {
        if (cancelled.isEmpty()) {
            owner.restartTimer();
        }
        cancelled.add(hertz);
        if (Procedures.of(radio).all().contains(owner)) {
            owner.tune(TrafficTuner.DISTRESS_TRAFFIC.decide(radio, hertz));
            owner.touch();
        }
    }
}
