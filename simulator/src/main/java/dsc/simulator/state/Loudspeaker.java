package dsc.simulator.state;

import dsc.bench.control.Setting;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The loudspeaker. An alarm sounds until it is silenced; the indication gives way to it, and ends by itself. */
public final class Loudspeaker {
    /** How long an alarm sounds unless it is silenced. */
    public static final DesignValue<Double> ALARM_S = new DesignValue<>(Double.POSITIVE_INFINITY);

    /** How long a call with critical errors sounds (M.493-16 A4 §3.1.7). */
    public static final DesignValue<Double> DAMAGED_CALL_S = new DesignValue<>(60.0);

    /** How long the indication is repeated unless it is confirmed (A4 §2.3). */
    public static final DesignValue<Double> INDICATION_S = new DesignValue<>(300.0);

    /** How long the one brief sound lasts, where the indication is not repeated (M.493-14 A4 §3.1.1). */
    public static final DesignValue<Double> BRIEF_SOUND_S = new DesignValue<>(10.0);

    private final Radio radio;
    private final RadioClock.Timer alarmEnd;
    /** What is being indicated, and when each ends. */
    private final Map<Object, RadioClock.Timer> indications = new HashMap<>();

    private Sound alarm = Sound.NONE;
    private @Nullable Object alarmCause;

    private Loudspeaker(Radio radio) {
        this.radio = radio;
        alarmEnd = radio.clock().timer();
    }

    public static Loudspeaker of(Radio radio) {
        return radio.part(Loudspeaker.class, Loudspeaker::new);
    }

    public Sound sound() {
        return alarm.isAlarm() || indications.isEmpty() ? alarm : Sound.INDICATION;
    }

    /** Sounds for a call that a procedure has taken. */
    public void announce(Sound sound, Object cause, boolean damaged) {
        if (sound.isAlarm() && !alarm.outranks(sound)) {
            boolean latched = alarm.isAlarm() && !alarmEnd.isRunning();
            alarm = sound;
            alarmCause = cause;
            endAlarmAfter(damaged && !latched ? DAMAGED_CALL_S.of(radio) : ALARM_S.of(radio));
        } else if (sound != Sound.NONE) {
            indicate(cause, damaged ? DAMAGED_CALL_S.of(radio) : INDICATION_S.of(radio));
            if (!damaged && cause.equals(alarmCause)) {
                endAlarmAfter(ALARM_S.of(radio));
            }
        }
    }

    public void indicate(Object cause) {
        indicate(cause, INDICATION_S.of(radio));
    }

    public void silence() {
        alarm = Sound.NONE;
        alarmCause = null;
        indications.values().forEach(RadioClock.Timer::stop);
        indications.clear();
    }

    /** Stops what sounds for this cause alone. */
    public void silence(Object cause) {
        if (cause.equals(alarmCause)) {
            alarm = Sound.NONE;
        }
        Optional.ofNullable(indications.remove(cause)).ifPresent(RadioClock.Timer::stop);
    }

    private void endAlarmAfter(double seconds) {
        alarmEnd.start(seconds, () -> alarm = Sound.NONE);
    }

    public void indicate(Object cause, double seconds) {
        if (radio.isOn() && !Settings.of(radio).isOn(Setting.QUIET)) {
            indications
                    .computeIfAbsent(cause, any -> radio.clock().timer())
                    .start(
                            radio.has(Practice.REPEATED_INDICATION) ? seconds : BRIEF_SOUND_S.of(radio),
                            () -> indications.remove(cause));
        }
    }
}
