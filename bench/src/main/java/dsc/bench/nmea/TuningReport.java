package dsc.bench.nmea;

import dsc.protocol.FrequencyElement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where a radio says it is tuned, by FSI.
 *
 * @param receive the same as {@code transmit} where the sentence leaves it out
 * @param mode the sentence's letter, such as {@code m} for J3E; empty if none is given
 * @param power 0 for standby, then 1 to 9
 */
public record TuningReport(
        Optional<FrequencyElement> transmit, Optional<FrequencyElement> receive, String mode, OptionalInt power) {

    /** The reports among a radio's lines, in order. Echoed commands and wrong checksums are passed over. */
    public static List<TuningReport> all(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Sentence.parse(line).stream())
                .filter(fsi -> fsi.type().equals("FSI") && fsi.checksum() != Sentence.Checksum.WRONG)
                .filter(fsi -> !fsi.field(5).equals("C"))
                .map(fsi -> new TuningReport(
                        Digits.element(fsi.field(1)),
                        Digits.element(fsi.field(fsi.field(2).isEmpty() ? 1 : 2)),
                        fsi.field(3),
                        Digits.number(fsi.field(4))))
                .toList();
    }
}
