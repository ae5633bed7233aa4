package dsc.simulator.compose;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.LAST_ACS_CALL;
import static dsc.simulator.call.Codes.POSITION_MARK;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;

import dsc.bench.control.Readout;
import dsc.protocol.Area;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.WorkingChannel;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.Geography;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Turns a draft into a non-distress call, with the defaults of M.493-16 A3 §5.3 and §5.4. */
public final class DraftComposer {
    private static final int DEFAULT_RANGE_NM = 500;

    private final Radio radio;
    private final DraftForm form;
    private final Function<String, OptionalDouble> lastedS;
    private final boolean coast;

    /** @param lastedS for how long the traffic with a station has been going on */
    public DraftComposer(Radio radio, DraftForm form, Function<String, OptionalDouble> lastedS) {
        this.lastedS = lastedS;
        this.radio = radio;
        this.form = form;
        coast = radio.is(StationClass.COAST);
    }

    /** The format that was chosen, or that the address implies. */
    static int format(DraftForm form) {
        boolean group = form.get(CallField.ADDRESS)
                .map(Mmsi::parse)
                .filter(Mmsi::isGroup)
                .isPresent();
        boolean area = form.has(CallField.AREA) || form.has(CallField.RANGE);
        return form.symbol(CallField.FORMAT, area ? TO_AREA : group ? TO_GROUP : TO_ONE);
    }

    static List<Integer> address(Radio radio, DraftForm form, int format) {
        Refusal.unless(format != DISTRESS_ALERT, "only the distress button sends an alert");
        if (format == TO_ALL) {
            return List.of();
        }
        if (format == TO_AREA) {
            return area(radio, form).symbols();
        }
        Mmsi address =
                Mmsi.parse(form.get(CallField.ADDRESS).orElseThrow(() -> new Refusal("the call has no address")));
        Refusal.unless(
                format == TO_GROUP ? address.digits().startsWith("0") : !address.isGroup(),
                "the address does not fit the kind of call");
        return address.symbols();
    }

    private static Area area(Radio radio, DraftForm form) {
        Optional<String> digits = form.get(CallField.AREA);
        if (digits.isPresent()) {
            Refusal.unless(digits.get().matches("[0-9]{10}"), "an area has ten digits");
            return Area.of(new ArrayList<>(Symbols.parse(digits.get().replaceAll("..", "$0 "))))
                    .orElseThrow(() -> new Refusal("the area is not on the globe"));
        }
        String range = form.get(CallField.RANGE).orElse(Integer.toString(DEFAULT_RANGE_NM));
        Refusal.unless(range.matches("[1-9][0-9]{0,3}"), "a range is in whole nautical miles");
        Position centre = form.get(CallField.CENTRE)
                .map(Position::parse)
                .or(OwnPosition.of(radio)::position)
                .orElseThrow(() -> new Refusal("the radio has no position"));
        return Geography.around(centre, Integer.parseInt(range));
    }

    public OutgoingCall compose() {
        int format = format(form);
        String step = form.get(CallField.STEP).orElse("request");
        int tc1 = step.equals("end") ? END_OF_CALL : form.symbol(CallField.TC1, radio.telephony());
        boolean routineAllowed = format != TO_ALL && format != TO_AREA && tc1 != TESTING && tc1 != SHIP_POSITION;
        int category = form.symbol(CallField.CATEGORY, routineAllowed ? ROUTINE : SAFETY);
        Message call = Message.of(format)
                .with(Field.ADDRESS, address(radio, form, format))
                .with(Field.CATEGORY, category)
                .with(Field.SELF, Settings.of(radio).self())
                .with(Field.TC1, tc1)
                .with(
                        Field.TC2,
                        form.symbol(
                                CallField.TC2, category == ACS && radio.has(Practice.ACS) ? LAST_ACS_CALL : FILLER));
        call = call.with(Field.EOS, call.individual() ? EOS_RQ : EOS_PLAIN);
        long hertz = frequency(call);
        call = call.with(Field.MESSAGE_2, secondMessage(call, hertz));
        if (format == AUTOMATIC_CALL) {
            return automatic(call, tc1 == END_OF_CALL ? "end" : step, hertz);
        }
        Refusal.unless(
                !form.has(CallField.STEP) && !form.has(CallField.NUMBER), "that belongs to the automatic service");
        return new OutgoingCall(call, hertz);
    }

    private long frequency(Message call) {
        boolean routine = call.is(Field.CATEGORY, ROUTINE, ACS);
        List<Long> chosen = form.frequencies();
        if (chosen.isEmpty()) {
            if (radio.vhf() || !routine) {
                return TrafficTuner.of(radio).distressFrequencies().get(0);
            }
            return radio.has(Practice.PAIRED_MF_CALLING) && !coast && call.toCoast()
                    ? TrafficTuner.MF_SHIP_TO_COAST
                    : TrafficTuner.MF_CALLING;
        }
        long hertz = chosen.get(0);
        boolean listed = FrequencyPlan.mayCall(hertz, radio.description().stationClass());
        Refusal.unless(
                chosen.size() == 1
                        && TrafficTuner.of(radio).covers(hertz)
                        && (listed || FrequencyPlan.inWorkingBand(hertz)),
                "the radio cannot call on that frequency");
        return hertz;
    }

    private List<Integer> secondMessage(Message call, long hertz) {
        boolean traffic = call.concernsTraffic() || call.is(Field.TC1, END_OF_CALL);
        String working = form.get(CallField.WORKING)
                .orElse(
                        traffic && !call.toCoast()
                                ? TrafficTuner.of(radio).interShip(hertz).toString()
                                : Readout.NONE);
        if (working.equals(Readout.NONE)) {
            return Codes.fillers(6);
        }
        Refusal.unless(traffic || radio.has(Practice.FREE_MESSAGE_2), "this call names no channel");
        if (!working.equals("position")) {
            return Channels.symbols(WorkingChannel.parse(radio.band(), working));
        }
        List<Integer> symbols = new ArrayList<>(List.of(POSITION_MARK));
        symbols.addAll(OwnPosition.of(radio).position().map(Position::symbols).orElse(Position.UNKNOWN));
        return symbols;
    }

    /** The steps after the request go out on the working channel (M.493-16 Tables A1-4.10.1, A1-4.10.2). */
    private OutgoingCall automatic(Message request, String step, long callingHz) {
        Message call = request.with(
                Field.NUMBER,
                NetworkNumber.parse(form.get(CallField.NUMBER).orElseThrow(() -> new Refusal("the call has no number")))
                        .symbols());
        WorkingChannel working = call.working().orElse(TrafficTuner.of(radio).tuned());
        boolean later = !step.equals("request");
        if (later && !form.has(CallField.WORKING) && !TrafficTuner.isForDistress(working)) {
            call = call.with(Field.MESSAGE_2, Channels.symbols(working));
        }
        if (radio.vhf() && radio.has(Practice.SINGLE_CHANNEL_ELEMENT)) {
            Refusal.unless(!call.is(Field.MESSAGE_2, POSITION_MARK), "a VHF call carries no position");
            call = call.with(Field.MESSAGE_2, call.get(Field.MESSAGE_2).subList(0, 3));
        }
        switch (step) {
            case "request" -> {}
            case "start" -> call = call.with(Field.EOS, EOS_PLAIN);
            case "test" -> Refusal.unless(!radio.vhf() && !coast, "only a ship on MF/HF tests the signal");
            case "end" -> call = coast ? endedByCoast(call) : call;
            default -> throw new Refusal("there is no step " + step);
        }
        boolean onWorking = later
                && !form.has(CallField.ON)
                && !TrafficTuner.isForDistress(working)
                && Channels.firstHz(working) > 0;
        return new OutgoingCall(
                call, !onWorking ? callingHz : coast ? Channels.secondHz(working) : Channels.firstHz(working));
    }

    private Message endedByCoast(Message call) {

        return call.with(Field.MESSAGE_2, AnswerComposer.duration(radio, lastedS.apply(call.address())))
                .with(Field.EOS, EOS_PLAIN);
    }
}
