package dsc.modem.iq;

import dsc.modem.audio.RecordingMetadata;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.StationClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A place to listen in a recording of IQ.
 *
 * @param offsetHz how far its nominal carrier is above the centre of the recording
 * @param band null to listen with both FM and SSB
 * @param frequencyHz its radio frequency, if the recording states its centre
 * @param assumed whether the nominal carrier had to be assumed, so that an error may be the recording's
 */
public record IqChannel(
        double offsetHz, @Nullable Band band, @Nullable Long frequencyHz, boolean assumed) {
    /** The one channel that a user has named by its offset. */
    public static IqChannel at(double offsetHz, RecordingMetadata metadata, @Nullable Band band) {
        Double centreHz = metadata.centreHz();
        return new IqChannel(offsetHz, band, centreHz == null ? null : (Long) Math.round(centreHz + offsetHz), false);
    }

    /**
     * Every DSC frequency that a recording holds, and its centre unless that is beside one of them.
     *
     * @param band null for both
     */
    public static List<IqChannel> within(RecordingMetadata metadata, double rate, @Nullable Band band) {
        Double centreHz = metadata.centreHz();
        if (centreHz == null) {
            return List.of(new IqChannel(0, band, null, true));
        }
        List<IqChannel> channels = new ArrayList<>();
        for (Band each : band == null ? List.of(Band.values()) : List.of(band)) {
            Set<Long> frequencies = new TreeSet<>(FrequencyPlan.distress(each));
            Arrays.stream(StationClass.values())
                    .forEach(sender -> frequencies.addAll(FrequencyPlan.calling(each, sender)));
            frequencies.stream()
                    .filter(hz -> Math.abs(hz - centreHz) < rate / 2)
                    .forEach(hz -> channels.add(new IqChannel(hz - centreHz, each, hz, metadata.centreRounded())));
        }
        if (channels.stream().noneMatch(IqChannel::hearsCentre)) {
            Band there = channels.isEmpty() ? band : channels.get(0).band();
            channels.add(new IqChannel(0, there, Math.round(centreHz), true));
        }
        return channels;
    }

    private boolean hearsCentre() {
        return Math.abs(offsetHz) < (band == Band.VHF ? FmReceiver.STOP_HZ : SsbReceiver.HEARD_HZ);
    }
}
