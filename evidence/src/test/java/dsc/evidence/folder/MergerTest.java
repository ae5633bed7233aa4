package dsc.evidence.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.BenchRecord;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Samples;
import dsc.evidence.Scope;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergerTest {
    @TempDir
    Path dir;

    static Run shard(int index, String firmware, String... ids) {
        Scope scope =
                new Scope(true, List.of(), "", List.of(), false, new Scope.Shard(index, 2, List.of("A", "B", "C")));
        return Samples.run(
                Samples.radio("Sea 100", firmware), BenchRecord.named("bench " + index), scope, List.of(ids));
    }

    private RunFolder part(String name, int index, String firmware, String... ids) {
        try (RunWriter writer = RunWriter.create(dir.resolve(name), shard(index, firmware, ids))) {
            writer.storeInput("bench.toml", new byte[] {(byte) index});
            for (String id : ids) {
                writer.append(
                        Samples.detailed(writer.audio(), id, Verdict.PASS, "text", index),
                        Map.of("tape", new byte[] {9}));
            }
            Hashes.seal(writer.finish());
        }
        return RunFolder.open(dir.resolve(name));
    }

    @Test
    void joinsPartsInTheSuitesOrderWithAllTheirEvidence() {
        RunFolder second = part("two", 2, "2.1", "B");
        new Merger(List.of(second, part("one", 1, "2.1", "A", "C"))).into(dir.resolve("whole"));

        RunFolder whole = RunFolder.open(dir.resolve("whole"));
        assertThat(whole.results()).extracting(Result::id).containsExactly("A", "B", "C");
        assertThat(whole.results().get(1)).isEqualTo(second.results().get(0));
        assertThat(whole.outcome().verdict()).isEqualTo(Verdict.PASS);
        assertThat(whole.run().scope().shard()).isNull();
        assertThat(whole.attachment("B", "tape").orElseThrow()).containsExactly(9);
        assertThat(whole.tree().bytes("parts/2/bench.toml", 9)).containsExactly(2);
        assertThat(whole.input("bench.toml").orElseThrow()).containsExactly(1);
        assertThat(whole.tree().files("audio")).hasSize(2);
    }

    @Test
    void aMissingPartLeavesTheRunUnfinished() {
        Merger merger = new Merger(List.of(part("one", 1, "2.1", "A", "C")));

        RunFolder whole = merger.into(dir.resolve("whole"));

        assertThat(merger.missingParts()).containsExactly("2/2");
        assertThat(whole.outcome().missing()).containsExactly("B");
        assertThat(whole.outcome().exitCode()).isEqualTo(3);
    }

    @Test
    void refusesPartsThatDoNotBelongTogether() throws IOException {
        RunFolder one = part("one", 1, "2.1", "A", "C");
        part("suite", 2, "2.1", "B");
        Samples.edit(dir.resolve("suite/run.json"), "\"suite\": \"s\"", "\"suite\": \"t\"");
        RunFolder changed = part("changed", 2, "2.1", "B");
        Samples.edit(dir.resolve("changed/evidence/B/tape"), "\t", "x");

        assertThatThrownBy(() -> new Merger(List.of(one, part("newer", 2, "2.2", "B"))))
                .hasMessageContaining("the firmware differs");
        assertThatThrownBy(() -> new Merger(List.of(one, RunFolder.open(dir.resolve("suite")))))
                .hasMessageContaining("the suite differs");
        assertThatThrownBy(() -> new Merger(List.of(one, one))).hasMessageContaining("both are part 1/2");
        assertThatThrownBy(() -> new Merger(List.of(one, changed))).hasMessageContaining("evidence/B/tape: changed");
    }
}
