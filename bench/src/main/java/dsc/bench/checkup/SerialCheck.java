package dsc.bench.checkup;

import dsc.bench.nmea.Sentence;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.stream.Collectors;

/** Judges what the radio said on its serial line. */
final class SerialCheck {
    static final String ITEM = "serial link";

    private SerialCheck() {}

    /** @param due whether the radio was given something that it should have answered or reported */
    static BenchFinding of(List<String> received, boolean due) {
        List<String> lines = received.stream().filter(line -> !line.isEmpty()).toList();
        List<Sentence> good = Sentence.all(lines).filter(Sentence::intact).toList();
        if (lines.isEmpty()) {
            String remedy =
                    "check that the radio's NMEA output is on, that serial.dtr and serial.rts are as its converter needs, and try its two wires the other way round";
            return due
                    ? BenchFinding.mend(ITEM, "the radio did not report the test call", remedy)
                    : BenchFinding.untried(
                            ITEM, "the port opens, but the radio said nothing", "if it should have, " + remedy);
        }
        // The first line may have been joined in the middle.
        if (good.isEmpty() || good.size() < lines.size() - 1) {
            return BenchFinding.mend(
                    ITEM,
                    "no good sentence in " + (lines.size() - good.size()) + " of " + Plain.count(lines.size(), "line"),
                    "check serial.baud (4800 or 38400), the polarity of the pair and the ground");
        }
        return BenchFinding.ok(
                ITEM,
                "sentences heard: "
                        + good.stream().map(Sentence::type).distinct().collect(Collectors.joining(", ")));
    }
}
