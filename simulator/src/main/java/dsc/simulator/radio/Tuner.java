package dsc.simulator.radio;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.ROUTINE;

import dsc.bench.control.Setting;
import dsc.bench.link.AirSignal;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.StationClass;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import dsc.simulator.call.Working;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the radio is tuned for speech, and the frequencies that it knows. */
public final class Tuner {
    public static final Working CHANNEL_16 = Working.channel(16);

    /** Whether a received call may move the radio to another channel (M.493-16 A1 §12.5). */
    public static final Seam<Message, Boolean> FOLLOWS = new Seam<>(Tuner::follows);

    /** Where the speech goes after a distress call on a DSC frequency. */
    public static final Seam<Long, Working> DISTRESS_TRAFFIC =
            new Seam<>((radio, hertz) -> voiceFor(radio.tuner().distressFrequency(hertz)));

    /** The frequency on which a call is answered. */
    public static final Seam<Heard, Long> REPLY = new Seam<>(Tuner::reply);

    static final long MF_CALLING = 2_177_000;
    static final long MF_SHIP_TO_COAST = 2_189_500;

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
    private static final Map<Long, Working> VOICE = MF_HF_DISTRESS.stream()
            .collect(Collectors.toMap(
                    hertz -> hertz,
                    hertz -> Working.ofHertz(FrequencyPlan.voiceFor(hertz).orElseThrow())));

    private final boolean vhf;
    private final boolean hf;
    private Working tuned;

    Tuner(RadioDescription description) {
        vhf = description.band() == Band.VHF;
        hf = description.has(Option.HF);
        tuned = voiceFor(vhf ? FrequencyPlan.CHANNEL_70 : MF_DISTRESS.get(0));
    }

    public Working tuned() {
        return tuned;
    }

    public void tune(Working working) {
        tuned = working;
    }

    /** The distress DSC frequencies that the radio covers, lowest first. */
    public List<Long> distressFrequencies() {
        return vhf ? VHF : hf ? MF_HF_DISTRESS : MF_DISTRESS;
    }

    /** The frequency itself if it is one for distress, and else the lowest that is. */
    long distressFrequency(long hertz) {
        return distressFrequencies().contains(hertz)
                ? hertz
                : distressFrequencies().get(0);
    }

    boolean covers(long hertz) {
        return vhf ? hertz == FrequencyPlan.CHANNEL_70 : hertz < 30_000_000 && (hf || !Outgoing.isHf(hertz));
    }

    /** Of all the frequencies that the radio listens on, the nearest. */
    long nearestWatched(long hertz) {
        return Stream.concat(
                        (vhf ? VHF : MF_HF).stream().filter(this::covers), Stream.of(tuned.firstHz(), tuned.secondHz()))
                .min(Comparator.comparingLong(watched -> Math.abs(watched - hertz)))
                .orElseThrow();
    }

    /** A channel between ships, on MF/HF in the band of a DSC frequency. */
    Working interShip(long hertz) {
        if (vhf) {
            return Working.channel(6);
        }
        FrequencyElement simplex = FrequencyElement.ofHertz(
                Collections.min(INTER_SHIP, Comparator.comparingLong(candidate -> Math.abs(candidate - hertz)))
                        .intValue());
        return new Working(simplex, simplex);
    }

    static boolean isForDistress(Working working) {
        return Stream.of(working.first(), working.second())
                .map(element -> new Working(element, element).firstHz())
                .anyMatch(hertz -> Stream.concat(VHF.stream(), MF_HF_DISTRESS.stream())
                        .anyMatch(dsc -> dsc.equals(hertz)
                                || voiceFor(dsc).firstHz() == hertz
                                || FrequencyPlan.telexFor(dsc).equals(OptionalLong.of(hertz))));
    }

    private static Working voiceFor(long distress) {
        return VOICE.getOrDefault(distress, CHANNEL_16);
    }

    // The automatic service cannot work without moving to its channel.
    private static boolean follows(Radio radio, Message call) {
        boolean able = call.kind().carriesDistress() || radio.description().has(Option.CHANNEL_SWITCHING);
        return !radio.vhf()
                || call.is(Field.FORMAT, AUTOMATIC_CALL)
                || (able && radio.settings().isOn(Setting.CHANNEL_SWITCHING));
    }

    private static long reply(Radio radio, Heard heard) {
        long hertz = heard.hertz();
        Tuner tuner = radio.tuner();
        if (hertz == AirSignal.UNKNOWN_FREQUENCY) {
            boolean routine = heard.call().is(Field.CATEGORY, ROUTINE, ACS);
            return routine && !radio.vhf() ? MF_CALLING : tuner.distressFrequency(hertz);
        }
        if (!VHF.contains(hertz) && !MF_HF.contains(hertz)) {
            return hertz == tuner.tuned.firstHz() ? tuner.tuned.secondHz() : tuner.tuned.firstHz();
        }
        if (radio.is(StationClass.COAST)) {
            return FrequencyPlan.coastReplyTo(hertz).orElse(hertz);
        }
        boolean betweenShips = hertz == MF_CALLING && !heard.call().caller().startsWith("00");
        return betweenShips ? hertz : FrequencyPlan.shipReplyTo(hertz).orElse(hertz);
    }
}
