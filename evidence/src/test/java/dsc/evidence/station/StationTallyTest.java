package dsc.evidence.station;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.Direction;
import dsc.evidence.Result;
import dsc.evidence.SlotRecord;
import dsc.evidence.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationTallyTest {

    private final SplittableRandom random = new SplittableRandom(15);
    private final StationTally tally = new StationTally();
    private int calls;
    private int symbols = 17;

    @Test
    void noiseAloneFailsNoStationHoweverStrongAndHoweverManyItsCalls() {
        for (int station = 0; station < 3000; station++) {
            double loss = random.nextDouble(0.3);
            for (int call = random.nextInt(3, 12); call > 0; call--) {
                hear(211_000_000 + station, loss, -1);
            }
        }
        assertThat(tally.audit().stations()).hasSize(3000);
        assertThat(tally.audit().failed()).isEmpty();
    }

    @Test
    void aFaultIsFoundThroughNoise() {
        for (int station = 0; station < 40; station++) {
            for (int call = 0; call < 8; call++) {
                hear(211_000_000 + station, 0.05, station < 10 ? 20 + station : -1);
            }
        }
        assertThat(tally.audit().results())
                .extracting(Result::station)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 10)
                        .mapToObj(station -> "21100000" + station)
                        .toList());
    }

    @Test
    void aFaultInOneKindOfCallIsNotClearedByAnotherKind() {
        IntStream.range(0, 5).forEach(call -> hear(211_000_000, 0, 20));
        symbols = 22;
        IntStream.range(0, 20).forEach(call -> hear(211_000_000, 0, -1));
        assertThat(tally.audit().failed()).hasSize(1);
    }

    @Test
    void aPlaceThatIsWrongOftenButNotUsuallyLeavesItsStationUndecided() {
        IntStream.range(0, 30).forEach(call -> hear(211_000_000, 0, call < 10 ? 20 : -1));
        assertThat(tally.audit().stations()).extracting(StationVerdict::verdict).containsExactly(Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            211123450 | Germany
            002111240 | Germany
            021112345 | Germany
            111211123 | Germany
            821112345 | Germany
            982111234 | Germany
            992111234 | Germany
            972601328 | none: a distress device's identity names its maker
            217000000 | none: MID 217 is not on the list
            000000000 | none: the identity has no MID
            """)
    void theFlagStateFollowsFromTheFormOfTheIdentity(String identity, String flagState) {
        assertThat(FlagStates.of(identity)).isEqualTo(flagState);
    }

    /** A call that loses a share of its slots by one turned bit each, and always the faulty one. */
    private void hear(int identity, double loss, int faultySlot) {
        List<SlotRecord> slots = IntStream.range(0, 2 * symbols + 18)
                .mapToObj(slot -> slot == faultySlot || random.nextDouble() < loss
                        ? new SlotRecord(1 << (slot == faultySlot ? 0 : random.nextInt(10)), null, 0.9, true)
                        : new SlotRecord(0, 0, 0.9, false))
                .toList();
        Verdict verdict = slots.stream().anyMatch(SlotRecord::wrong) ? Verdict.INCONCLUSIVE : Verdict.PASS;
        tally.add(Result.builder("call-" + ++calls, "")
                .station(Integer.toString(identity))
                .add(new CallRecord(
                        Direction.FROM_RADIO,
                        calls,
                        calls + 1,
                        "",
                        Collections.nCopies(symbols, 0),
                        "",
                        0,
                        true,
                        1200,
                        1300,
                        2100,
                        calls,
                        slots,
                        null))
                .add(new Check(verdict, "copies", "A1 §1.2.1", "", "", null))
                .build(verdict, ""));
    }
}
