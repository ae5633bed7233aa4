package dsc.simulator.panel;

import static dsc.simulator.call.Codes.FILLER;

import dsc.bench.control.Readout;
import dsc.bench.control.Setting;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.WorkingChannel;
import dsc.protocol.text.Plain;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.position.OwnFix;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Notice;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.SetupMenu;
import dsc.simulator.state.TrafficTuner;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the radio shows, in the forms of the control sentences. */
public final class PanelDisplay {
    public static final Decision<Readout, String> SHOWN =
            new Decision<>((radio, readout) -> show(radio, readout).orElse(Readout.NONE));

    private PanelDisplay() {}

    private static Optional<String> show(Radio radio, Readout readout) {
        Optional<Procedure> active = Procedures.of(radio).active();
        Optional<SendingDistress> distress = Procedures.of(radio).ownDistress();
        return switch (readout) {
            case SOUND -> Optional.of(Plain.word(Loudspeaker.of(radio).sound()));
            case STAGE ->
                Optional.of(
                        SetupMenu.of(radio).isOpen()
                                ? "menu"
                                : active.map(procedure -> Plain.word(procedure.stage()))
                                        .orElse("standby"));
            case OPTIONS -> list(Panel.of(radio).offered().stream().map(Plain::word));
            case NOTICES -> list(notices(radio).stream().map(Plain::word));
            case ACTIVE -> active.map(Procedure::concerns);
            case PROCEDURES ->
                Optional.of(Integer.toString(Procedures.of(radio).all().size()));
            case ELAPSED -> active.map(procedure -> Long.toString((long) procedure.elapsedS()));
            case COUNTDOWN ->
                distress.flatMap(own -> own.countdownS().stream().boxed().findFirst())
                        .map(seconds -> Long.toString(Math.round(seconds)));
            case CANCELLED ->
                distress.flatMap(
                        own -> list(own.cancellation().cancelled().stream().map(Plain::kilohertz)));
            case CHANNEL ->
                Optional.of(TrafficTuner.of(radio).tuned().shortest().toString());
            case OWN_MMSI -> Settings.of(radio).mmsi().map(Mmsi::digits);
            case OWN_POSITION -> OwnPosition.of(radio).position().map(position -> text(position, true));
            case OWN_TIME ->
                OwnPosition.of(radio)
                        .fix()
                        .map(OwnFix::time)
                        .map(time -> new CallValue.Time(new UtcTime(time.getHour(), time.getMinute())).text());
            case SOURCE -> OwnPosition.of(radio).fix().map(fix -> Plain.word(fix.source()));
            case DISTRESS_LOG -> Optional.of(Integer.toString(CallLog.of(radio).distressCount()));
            default -> CallLog.of(radio).newest().flatMap(heard -> ofCall(radio, heard.call(), readout));
        };
    }

    private static Optional<String> ofCall(Radio radio, Message call, Readout readout) {
        return switch (readout) {
            case KIND -> Optional.of(Plain.word(call.kind()));
            case FORMAT -> symbol(call, Field.FORMAT);
            case CATEGORY -> symbol(call.with(Field.CATEGORY, call.category()), Field.CATEGORY);
            case CALLER -> Optional.of(call.caller());
            case TC1 -> symbol(call, Field.TC1);
            case TC2 -> symbol(call, Field.TC2);
            case DISTRESS_ID -> Optional.of(call.casualty());
            case NATURE -> symbol(call, Field.NATURE);
            case POSITION ->
                call.position()
                        .map(position -> text(position, call.has(Field.FRACTION)))
                        .or(() -> unknownIf(!call.positionSymbols().isEmpty()));
            case TIME ->
                UtcTime.of(new ArrayList<>(call.get(Field.TIME)))
                        .map(time -> String.format(Locale.ROOT, "%02d:%02d", time.hour(), time.minute()))
                        .or(() -> unknownIf(call.has(Field.TIME) && !call.is(Field.TIME, FILLER)));
            case MODE -> symbol(call.withModeAssumed(radio.band()), Field.MODE);
            case WORKING -> call.working().map(WorkingChannel::toString);
            case NUMBER ->
                NetworkNumber.of(new ArrayList<>(call.get(Field.NUMBER))).map(NetworkNumber::digits);
            default -> Optional.empty();
        };
    }

    private static Set<Notice> notices(Radio radio) {
        Settings settings = Settings.of(radio);
        Map<Notice, Boolean> shown = new EnumMap<>(Map.of(
                Notice.CONFIRM, Panel.of(radio).warningWaits(),
                Notice.NO_MMSI, settings.mmsi().isEmpty(),
                Notice.POSITION, OwnPosition.of(radio).reminding(),
                Notice.FULL, Procedures.of(radio).full(),
                Notice.SWITCHING_OFF, radio.vhf() && !settings.isOn(Setting.CHANNEL_SWITCHING),
                Notice.ACS_SWITCHING, !radio.vhf() && settings.isOn(Setting.ACS_SWITCHING)));
        Procedures.of(radio).all().forEach(procedure -> procedure.notices().forEach(notice -> shown.put(notice, true)));
        shown.values().removeIf(on -> !on);
        return shown.keySet();
    }

    private static Optional<String> symbol(Message call, Field field) {
        if (!call.has(field)) {
            return Optional.empty();
        }
        return Optional.of(call.damaged(field) ? "?" : Integer.toString(call.code(field)));
    }

    private static Optional<String> unknownIf(boolean present) {
        return present ? Optional.of(Readout.UNKNOWN) : Optional.empty();
    }

    private static Optional<String> list(Stream<String> items) {
        return items.reduce((some, next) -> some + " " + next);
    }

    private static String text(Position position, boolean decimals) {
        return angle("%02d", position.latitude(), decimals)
                + (position.south() ? " S " : " N ")
                + angle("%03d", position.longitude(), decimals)
                + (position.west() ? " W" : " E");
    }

    private static String angle(String degrees, int units, boolean decimals) {
        int minutes = units / 10_000;
        return String.format(
                Locale.ROOT, degrees + (decimals ? " %02d.%04d" : " %02d"), minutes / 60, minutes % 60, units % 10_000);
    }
}
