package dsc.steps.judge;

import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyElement.Form;
import dsc.protocol.FrequencyPlan;
import java.util.List;

/** When working channels or frequencies agree, and which ones suit a call between ships. */
final class Workings {
    private static final List<Integer> DISTRESS_CHANNELS = List.of(16, 70);
    private static final int TOP_OF_MF_HZ = 4_000_000;
    /** Each HF maritime band lies within this of its calling frequency, and no other band does. */
    private static final int HF_BAND_HZ = 1_000_000;

    private Workings() {}

    /** One element, with the second absent or the same, means the same thing (A1 §8.3.2). */
    static boolean same(List<FrequencyElement> observed, List<FrequencyElement> expected) {
        return essence(observed).equals(essence(expected));
    }

    /** Whether it names a channel or, on MF/HF, one frequency in the call's own band, and not for distress. */
    static boolean interShip(List<FrequencyElement> observed, Band band, long callHz) {
        List<FrequencyElement> elements = essence(observed);
        if (elements.size() != 1) {
            return false;
        }
        FrequencyElement element = elements.get(0);
        if (band == Band.VHF) {
            return element.form() == Form.VHF_CHANNEL && !DISTRESS_CHANNELS.contains(element.value());
        }
        long hertz = element.value();
        boolean distress = FrequencyPlan.distress(band).stream()
                .anyMatch(dsc -> dsc == hertz || FrequencyPlan.voiceFor(dsc).orElse(0) == hertz);
        boolean inBand =
                callHz == 0 || (callHz < TOP_OF_MF_HZ ? hertz < TOP_OF_MF_HZ : Math.abs(hertz - callHz) < HF_BAND_HZ);
        return element.form() == Form.FREQUENCY && !distress && inBand;
    }

    private static List<FrequencyElement> essence(List<FrequencyElement> elements) {
        if (elements.size() == 2
                && (elements.get(1).form() == Form.ABSENT || elements.get(1).equals(elements.get(0)))) {
            return elements.subList(0, 1);
        }
        return elements;
    }
}
