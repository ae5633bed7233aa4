package dsc.simulator.state;

import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stays set in the radio. */
public final class Settings {
    /** Whether a user, and not a service agent, may enter this identity. */
    public static final Decision<String, Boolean> USER_MAY_ENTER_MMSI =
            new Decision<>((radio, mmsi) -> Settings.of(radio).mmsi().isEmpty());

    /** Whether a switch is turned on at start-up. */
    public static final Decision<Setting, Boolean> ON_AT_START =
            new Decision<>((radio, setting) -> setting == Setting.CHANNEL_SWITCHING
                    && radio.is(StationClass.H)
                    && !radio.has(Practice.HANDHELD_IS_CLASS_D));

    /** Whom a man-overboard device calls until it is told otherwise; nobody in open loop. */
    public static final DesignValue<Optional<Mmsi>> LOOP_AS_DELIVERED = new DesignValue<>(Optional.empty());

    private static final int LONGEST_MENU_MIN = 10;
    private static final int DAY_MIN = 24 * 60;

    private final Radio radio;
    private final Set<Setting> switches = EnumSet.of(Setting.CHANNEL_SWITCHING);
    private @Nullable Mmsi mmsi;
    private @Nullable Mmsi loop;
    private double timeoutS = 30 * 60;
    private double menuTimeoutS = LONGEST_MENU_MIN * 60;

    private Settings(Radio radio) {
        this.radio = radio;
        RadioDescription description = radio.description();
        mmsi = new Mmsi(description.mmsi());
        loop = LOOP_AS_DELIVERED.of(radio).orElse(null);
        turn(Setting.AUTO_TEST, description.automatic().contains(CallKind.TEST));
        turn(Setting.AUTO_POLL, description.automatic().contains(CallKind.POLL));
        turn(Setting.AUTO_INDIVIDUAL, description.automatic().contains(CallKind.INDIVIDUAL));
        turn(Setting.AUTO_POSITION, description.automatic().contains(CallKind.POSITION_REQUEST));
    }

    public static Settings of(Radio radio) {
        return radio.part(Settings.class, Settings::new);
    }

    public void change(Setting setting, String value) {
        switch (setting) {
            case TIMEOUT -> timeoutS = value.equals("off") ? Double.POSITIVE_INFINITY : minutes(value, DAY_MIN);
            case MENU_TIMEOUT -> {
                Refusal.unless(radio.is(StationClass.H), "only a handheld has this setting");
                menuTimeoutS = minutes(value, LONGEST_MENU_MIN);
            }
            case MMSI -> {
                Refusal.unless(USER_MAY_ENTER_MMSI.decide(radio, value), "the MMSI is already stored");
                mmsi = Mmsi.parse(value);
            }
            case SERVICE_MMSI -> mmsi = value.equals(Readout.NONE) ? null : Mmsi.parse(value);
            case LOOP -> {
                Refusal.unless(radio.is(StationClass.M), "only a man-overboard device has this setting");
                loop = value.equals("open") ? null : Mmsi.parse(value);
            }
            default -> {
                Refusal.unless(
                        setting != Setting.QUIET || value.equals("off") || radio.has(Practice.QUIET_SETTING),
                        "the radio has no such setting");
                Refusal.unless(value.equals("on") || value.equals("off"), "it is on or off");
                turn(setting, value.equals("on"));
            }
        }
    }

    public void switchedOn() {
        Stream.of(Setting.values())
                .filter(setting -> ON_AT_START.decide(radio, setting))
                .forEach(switches::add);
    }

    public void turn(Setting setting, boolean on) {
        if (on) {
            switches.add(setting);
        } else {
            switches.remove(setting);
        }
    }

    public boolean isOn(Setting setting) {
        return switches.contains(setting);
    }

    public Optional<Mmsi> mmsi() {
        return Optional.ofNullable(mmsi);
    }

    /** The identity as a call carries it; zeros while there is none. */
    public List<Integer> self() {
        return mmsi().orElseGet(() -> new Mmsi("000000000")).symbols();
    }

    public boolean isOwn(String identity) {
        return mmsi != null && mmsi.digits().equals(identity);
    }

    /** Whom a man-overboard device calls in closed loop. */
    public Optional<Mmsi> loop() {
        return Optional.ofNullable(loop);
    }

    public double timeoutS() {
        return timeoutS;
    }

    double menuTimeoutS() {
        return menuTimeoutS;
    }

    private static double minutes(String value, int most) {
        int minutes = value.matches("[0-9]{1,4}") ? Integer.parseInt(value) : 0;
        Refusal.unless(minutes >= 1 && minutes <= most, "it is 1 to " + most + " minutes");
        return minutes * 60.0;
    }
}
