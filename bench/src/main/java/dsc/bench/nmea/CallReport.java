package dsc.bench.nmea;

import dsc.protocol.Call;
import dsc.protocol.Expansion;
import dsc.protocol.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a radio put out for one received call: a DSC sentence, and the DSE sentences that follow it. */
public record CallReport(DscSentence dsc, List<DseSentence> dse) {
    /** A field in which a report and a call disagree, all in plain words. */
    public record Difference(String field, String expected, String observed) {
        @Override
        public String toString() {
            return field + ": expected " + expected + ", but the report has " + observed;
        }
    }

    public CallReport {
        dse = List.copyOf(dse);
    }

    /** The reports among a radio's lines, in order. A DSE goes with the last DSC, whatever other types lie between. */
    public static List<CallReport> all(List<String> lines) {
        List<CallReport> reports = new ArrayList<>();
        for (Sentence sentence :
                lines.stream().flatMap(line -> Sentence.parse(line).stream()).toList()) {
            int last = reports.size() - 1;
            if (sentence.type().equals("DSC")) {
                reports.add(new CallReport(new DscSentence(sentence), List.of()));
            } else if (sentence.type().equals("DSE") && last >= 0) {
                reports.set(last, reports.get(last).followedBy(new DseSentence(sentence)));
            }
        }
        return List.copyOf(reports);
    }

    /** False while a DSE sentence that was announced has not come. */
    public boolean complete() {
        return dse.isEmpty()
                ? !dsc.announcesExpansion()
                : dse.get(dse.size() - 1).isLast();
    }

    /** Whether no sentence has a wrong checksum. If one has, the fault may be the line's. */
    public boolean intact() {
        return Stream.concat(Stream.of(dsc.sentence()), dse.stream().map(DseSentence::sentence))
                .noneMatch(sentence -> sentence.checksum() == Sentence.Checksum.WRONG);
    }

    public Expansion expansion() {
        return new Expansion(dse.stream().flatMap(part -> part.parts().stream()).toList());
    }

    /** The position with the expansion's decimals; empty unless the report has both. */
    public Optional<Position> refinedPosition() {
        return dsc.position().flatMap(expansion()::refine);
    }

    /**
     * Where this report differs from a call. A radio need not report the expansion, but what it does report
     * must be what was sent.
     *
     * @param expansion the specifiers and data sent after the call; empty if there were none
     */
    public List<Difference> differences(Call sent, List<Integer> expansion) {
        return new Comparison(this, sent).differences(Expansion.read(new ArrayList<>(expansion)));
    }

    private CallReport followedBy(DseSentence next) {
        boolean named = next.identity().isPresent()
                && (next.identity().equals(dsc.caller()) || next.identity().equals(dsc.inDistress()));
        if (complete() && !(dse.isEmpty() && named)) {
            return this;
        }
        return new CallReport(dsc, Stream.concat(dse.stream(), Stream.of(next)).toList());
    }
}
