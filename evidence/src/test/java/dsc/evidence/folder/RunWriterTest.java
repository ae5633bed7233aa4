package dsc.evidence.folder;

import static dsc.evidence.Samples.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dsc.evidence.BenchRecord;
import dsc.evidence.CheckSettings;
import dsc.evidence.Fact;
import dsc.evidence.RecordWriteException;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Samples;
import dsc.evidence.Scope;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunWriterTest {
    private static final String[] IDS =
            IntStream.range(0, 20_000).mapToObj(i -> "T-" + i).toArray(String[]::new);

    @TempDir
    Path dir;

    /** Appends results until it is killed. */
    public static void main(String[] args) throws InterruptedException {
        RunWriter writer = RunWriter.create(Path.of(args[0]), Samples.run(Samples.simulated(), IDS));
        for (String id : IDS) {
            writer.append(result(id, Verdict.PASS), Map.of("tape", new byte[100]));
            if (id.equals("T-20")) {
                System.out.println("under way");
            }
        }
        Thread.sleep(60_000);
    }

    @Test
    void aKilledRunKeepsWholeResultsDoesNotPassAndCanBeResumed() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        dir.toString())
                .start();
        Run same = Samples.run(Samples.simulated(), IDS);
        try {
            assertThat(child.inputReader().readLine()).isEqualTo("under way");
            assertThatThrownBy(() -> new WriteLock(new FileTree(dir, false))).hasMessageContaining("still writing");
        } finally {
            child.destroyForcibly().waitFor();
        }

        RunFolder killed = RunFolder.open(dir);
        assertThat(killed.results())
                .hasSizeGreaterThan(20)
                .allSatisfy(result ->
                        assertThat(killed.attachment(result.id(), "tape")).isPresent());
        assertThat(killed.outcome().exitCode()).isEqualTo(3);
        assertThat(killed.file().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        try (RunWriter writer = RunWriter.resume(dir, same)) {
            assertThat(writer.results()).isEqualTo(killed.results());
        }
    }

    @Test
    void resumingLeavesFinishedEntriesAlone() throws IOException {
        Run run = Samples.run(Scope.WHOLE, "A", "B");
        Hashes.seal(Samples.write(dir, run, result("B", Verdict.PASS)));
        Path entry = dir.resolve("evidence/B/result.json");
        var written = Files.getLastModifiedTime(entry);

        try (RunWriter writer = RunWriter.resume(dir, Samples.run(Scope.WHOLE, "A", "B"))) {
            assertThatThrownBy(() -> writer.append(result("B", Verdict.FAIL)))
                    .hasMessageContaining("two results have the id B");
            writer.append(result("A", Verdict.PASS));
            Hashes.seal(writer.finish());
        }

        RunFolder folder = RunFolder.open(dir);
        assertThat(folder.run().id()).isEqualTo(run.id());
        assertThat(folder.results()).extracting(Result::id).containsExactly("A", "B");
        assertThat(folder.outcome().verdict()).isEqualTo(Verdict.PASS);
        assertThat(Files.getLastModifiedTime(entry)).isEqualTo(written);
        assertThat(Integrity.ofHashes(folder)).isEmpty();
    }

    @Test
    void refusesToResumeWithOtherFirmware() {
        Run run = Samples.run(Scope.WHOLE, "A");
        Samples.write(dir, run);

        assertThatThrownBy(() -> RunWriter.resume(
                        dir, Samples.run(Samples.radio("Sea 100", "2.2"), run.bench(), run.scope(), run.planned())))
                .hasMessageContaining("the firmware differs");
    }

    @Test
    void recordsThatTheBenchWasChangedBeforeResuming() {
        Run run = Samples.run(Scope.WHOLE, "A");
        Samples.write(dir, run);

        RunWriter.resume(dir, Samples.run(run.radio(), BenchRecord.named("bench 2"), run.scope(), run.planned()))
                .close();

        assertThat(RunFolder.open(dir).run().bench().describe())
                .contains(new Fact("Bench", "bench 1"), new Fact("Bench, once resumed", "bench 2"));
    }

    @Test
    void neverOverwrites() throws IOException {
        Files.writeString(dir.resolve("notes.txt"), "mine");

        assertThatThrownBy(() -> Samples.write(dir, Scope.WHOLE)).hasMessageContaining("never overwrites");
        assertThatThrownBy(() -> Samples.write(dir.resolve("notes.txt"), Scope.WHOLE))
                .hasMessageContaining("in the way");
        assertThat(dir.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void namesAFullDisk() {
        assertThat(new RecordWriteException(dir, new IOException("No space left on device")))
                .hasMessageContaining("the disk is full");
    }

    @Test
    void readsBackWhatWasWrittenWhateverTheText() {
        RunFolder written = Samples.everything(dir, Samples.HOSTILE + "/../바다");

        RunFolder read = RunFolder.open(dir.resolve("run.json"));

        assertThat(read.run()).isEqualTo(written.run());
        assertThat(read.results()).isEqualTo(written.results());
        assertThat(read.entries()).hasSize(6);
        assertThat(Integrity.ofRecord(read)).isEmpty();
    }

    @Test
    void theRecordFollowsItsSchemaWhichNamesEveryKey() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode schemaText = json.readTree(Path.of(System.getProperty("dsc.root"), "docs", "run.schema.json")
                .toFile());
        close(schemaText);
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schemaText);
        Samples.everything(dir.resolve("suite"), "text");
        Samples.write(
                dir.resolve("check"),
                Run.check("1.0.0", new CheckSettings(List.of("a.wav"), "m493-16", null, false, null)),
                result("a.wav#1", Verdict.PASS));
        Samples.write(dir.resolve("part"), MergerTest.shard(1, "2.1", "A"), result("A", Verdict.PASS));
        new Merger(List.of(RunFolder.open(dir.resolve("part")))).into(dir.resolve("merged"));

        for (String run : List.of("suite", "check", "part", "merged")) {
            assertThat(schema.validate(
                            json.readTree(dir.resolve(run + "/run.json").toFile())))
                    .as(run)
                    .isEmpty();
        }
        ObjectNode record =
                (ObjectNode) json.readTree(dir.resolve("suite/run.json").toFile());
        record.withArray("results")
                .add(json.readTree(dir.resolve("suite/evidence/T-3/result.json").toFile()));
        assertThat(schema.validate(record)).isEmpty();
        assertThat(schema.validate(record.put("verdict", "GOOD"))).isNotEmpty();
    }

    /** The published schema allows for later keys; here, a key that it does not name is an error. */
    private static void close(JsonNode node) {
        if (node.has("required")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
        node.forEach(RunWriterTest::close);
    }
}
