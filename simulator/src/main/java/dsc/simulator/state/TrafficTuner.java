package dsc.simulator.state;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.ROUTINE;

import dsc.bench.control.Setting;
import dsc.bench.link.AirSignal;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.StationClass;
import dsc.protocol.notation.WorkingChannel;
import dsc.simulator.call.Channels;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the radio is tuned for speech, and the frequencies that it knows. */
public final class TrafficTuner {
    public static final WorkingChannel CHANNEL_16 = Channels.vhf(16);

    /** Whether a received call may move the radio to another channel (M.493-16 A1 §12.5). */
    public static final Decision<Message, Boolean> FOLLOWS = new Decision<>(TrafficTuner::follows);

    /** Where the speech goes after a distress call on a DSC frequency. */
    public static final Decision<Long, WorkingChannel> DISTRESS_TRAFFIC =
            new Decision<>((radio, hertz) -> voiceFor(TrafficTuner.of(radio).distressFrequency(hertz)));

    /** The frequency on which a call is answered. */
    public static final Decision<IncomingCall, Long> REPLY = new Decision<>(TrafficTuner::reply);

    public static final long MF_CALLING = 2_177_000;
    public static final long MF_SHIP_TO_COAST = 2_189_500;

    private static final List<Long> VHF = List.of(FrequencyPlan.CHANNEL_70);
    private static final List<Long> MF_HF_DISTRESS = FrequencyPlan.distress(Band.HF);
    private static final List<Long> MF_DISTRESS = MF_HF_DISTRESS.subList(0, 1);
    private static final List<Long> MF_HF = Stream.of(
                    MF_HF_DISTRESS,
                    FrequencyPlan.calling(Band.HF, StationClass.A),
                    FrequencyPlan.calling(Band.HF, StationClass.COAST))
            .flatMap(List::stream)
            .toList();
    private static final List<Long> INTER_SHIP = List.of(
            2_048_000L,
            4_146_000L,
            6_224_000L,
            8_294_000L,
            12_353_000L,
            16_528_000L,
            18_825_000L,
            22_159_000L,
            25_100_000L);
    private static final Map<Long, WorkingChannel> VOICE = MF_HF_DISTRESS.stream()
            .collect(Collectors.toMap(
                    hertz -> hertz,
                    hertz -> Channels.ofHertz(FrequencyPlan.voiceFor(hertz).orElseThrow())));

    private final boolean vhf;
    private final boolean hf;
    private WorkingChannel tuned;

    private TrafficTuner(Radio radio) {
        vhf = radio.vhf();
        hf = radio.description().has(Option.HF);
        tuned = voiceFor(vhf ? FrequencyPlan.CHANNEL_70 : MF_DISTRESS.get(0));
    }

    public static TrafficTuner of(Radio radio) {
        return radio.part(TrafficTuner.class, TrafficTuner::new);
    }

    public WorkingChannel tuned() {
        return tuned;
    }

    public void tune(WorkingChannel working) {
        tuned = working;
    }

    /** The distress DSC frequencies that the radio covers, lowest first. */
    public List<Long> distressFrequencies() {
        return vhf ? VHF : hf ? MF_HF_DISTRESS : MF_DISTRESS;
    }

    /** The frequency itself if it is one for distress, and else the lowest that is. */
    public long distressFrequency(long hertz) {
        return distressFrequencies().contains(hertz)
                ? hertz
                : distressFrequencies().get(0);
    }

    public boolean covers(long hertz) {
        return vhf ? hertz == FrequencyPlan.CHANNEL_70 : hertz < 30_000_000 && (hf || !OutgoingCall.isHf(hertz));
    }

    /** Of all the frequencies that the radio listens on, the nearest. */
    public long nearestWatched(long hertz) {
        return Stream.concat(
                        (vhf ? VHF : MF_HF).stream().filter(this::covers),
                        Stream.of(Channels.firstHz(tuned), Channels.secondHz(tuned)))
                .min(Comparator.comparingLong(watched -> Math.abs(watched - hertz)))
                .orElseThrow();
    }

    /** A channel between ships, on MF/HF in the band of a DSC frequency. */
    public WorkingChannel interShip(long hertz) {
        if (vhf) {
            return Channels.vhf(6);
        }
        FrequencyElement simplex = FrequencyElement.ofHertz(
                Collections.min(INTER_SHIP, Comparator.comparingLong(candidate -> Math.abs(candidate - hertz)))
                        .intValue());
        return new WorkingChannel(List.of(simplex, simplex));
    }

    public static boolean isForDistress(WorkingChannel working) {
        return working.elements().stream()
                .map(Channels::hertz)
                .anyMatch(hertz -> Stream.concat(VHF.stream(), MF_HF_DISTRESS.stream())
                        .anyMatch(dsc -> dsc.equals(hertz)
                                || Channels.firstHz(voiceFor(dsc)) == hertz
                                || FrequencyPlan.telexFor(dsc).equals(OptionalLong.of(hertz))));
    }

    private static WorkingChannel voiceFor(long distress) {
        return VOICE.getOrDefault(distress, CHANNEL_16);
    }

    // The automatic service cannot work without moving to its channel.
    private static boolean follows(Radio radio, Message call) {
        boolean able = call.kind().carriesDistress() || radio.description().has(Option.CHANNEL_SWITCHING);
        return !radio.vhf()
                || call.is(Field.FORMAT, AUTOMATIC_CALL)
                || (able && Settings.of(radio).isOn(Setting.CHANNEL_SWITCHING));
    }

    private static long reply(Radio radio, IncomingCall heard) {
        long hertz = heard.hertz();
        TrafficTuner tuner = TrafficTuner.of(radio);
        if (hertz == AirSignal.UNKNOWN_FREQUENCY) {
            boolean routine = heard.call().is(Field.CATEGORY, ROUTINE, ACS);
            return routine && !radio.vhf() ? MF_CALLING : tuner.distressFrequency(hertz);
        }
        if (!VHF.contains(hertz) && !MF_HF.contains(hertz)) {
            return hertz == Channels.firstHz(tuner.tuned)
                    ? Channels.secondHz(tuner.tuned)
                    : Channels.firstHz(tuner.tuned);
        }
        if (radio.is(StationClass.COAST)) {
            return FrequencyPlan.coastReplyTo(hertz).orElse(hertz);
        }
        boolean betweenShips = hertz == MF_CALLING && !heard.call().caller().startsWith("00");
        return betweenShips ? hertz : FrequencyPlan.shipReplyTo(hertz).orElse(hertz);
    }
}
