package dsc.cli.run;

import static dsc.cli.Ran.dsc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.SlotRecord;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    static Path shared;

    private static Path features;
    private static Path plain;
    private static Ran plainRun;

    @TempDir
    Path dir;

    @BeforeAll
    static void runOnce() throws IOException {
        features = Lab.features(shared, Lab.FEATURE);
        plain = shared.resolve("plain");
        plainRun = dsc("run", "--features", features, "--out", plain);
    }

    @Test
    void aGoodRadioPassesAndTheRunSaysWhatItLeftOut() {
        assertThat(plainRun.code()).isZero();
        assertThat(plainRun.out())
                .contains("1 NOT_RUN, 3 PASS, 1 NOT_APPLICABLE", "1 NOT_RUN: it needs an operator", "report.html");
        assertThat(plainRun.err()).contains("[5/5]");
        assertThat(RunFolder.open(plain).run().scope().changedFeatures()).contains("lab.feature");
        assertThat(plain.resolve("junit.xml")).isNotEmptyFile();
    }

    @Test
    void aFailureIsExplainedAndItsCharacterMarked() {
        Ran ran = dsc(
                "run", "--features", features, "--fault", "wrong-ecc", "--tags", "LAB-001 or LAB-003", "--out", dir);
        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.out())
                .containsSubsequence("FAIL LAB-001", "Expected", "Observed", ".flac at ", "M.493-16 A1 §10.2");
        List<Result> results = RunFolder.open(dir).results();
        assertThat(results)
                .extracting(Result::verdict, Result::advisory)
                .containsExactly(tuple(Verdict.FAIL, false), tuple(Verdict.INCONCLUSIVE, true));
        assertThat(results.get(0).calls().get(0).slots())
                .filteredOn(SlotRecord::wrong)
                .hasSize(2);
    }

    @Test
    void aRunThatJudgesNothingOrIsStrictDoesNotPass() {
        Ran nothing = dsc("run", "--features", features, "--tags", "@lnog", "--out", dir.resolve("a"));
        assertThat(nothing.code()).isEqualTo(3);
        assertThat(nothing.err()).contains("no scenario has the tag or id @lnog");
        assertThat(dsc("run", "--features", features, "--strict", "--out", dir.resolve("b"))
                        .code())
                .isEqualTo(3);
    }

    @Test
    void shardsMergeIntoTheVeryResultsOfTheWholeRun() {
        dsc("run", "--features", features, "--shard", "1/2", "--out", dir.resolve("1"));
        dsc("run", "--features", features, "--shard", "2/2", "--out", dir.resolve("2"));
        Path whole = dir.resolve("whole");
        assertThat(dsc("merge", dir.resolve("2"), dir.resolve("1"), "--out", whole)
                        .code())
                .isZero();
        assertThat(RunFolder.open(whole).results())
                .isEqualTo(RunFolder.open(plain).results());
        assertThat(dsc("verify", whole).code()).isZero();
        assertThat(dsc("verify", dir.resolve("1")).code()).isZero();
    }

    @Test
    void anotherSeedDrawsOtherValues() {
        dsc("run", "--features", features, "--tags", "LAB-002.one", "--seed", "2", "--out", dir);
        assertThat(RunFolder.open(dir).results().get(0).calls().get(0).symbols())
                .isNotEqualTo(
                        RunFolder.open(plain).results().get(1).calls().get(0).symbols());
    }

    @Test
    void anUndefinedStepStopsTheRunBeforeItBegins() throws IOException {
        Path misspelt = Lab.features(dir, Lab.FEATURE.replace("the bench sends", "the bench snds"));
        Ran ran = dsc("run", "--features", misspelt, "--out", dir.resolve("run"));
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("lab.feature:11: there is no step", "the nearest is \"the bench sends \"alert");
        assertThat(dir.resolve("run")).doesNotExist();
    }

    @Test
    void aValueThatAStepCannotUseIsAnErrorWithItsLine() throws IOException {
        Path wrong = Lab.features(dir, Lab.FEATURE.replace("test call: from random", "no such call"));
        Ran ran = dsc("run", "--features", wrong, "--out", dir.resolve("run"));
        assertThat(ran.code()).isEqualTo(3);
        assertThat(ran.out()).contains("ERROR LAB-002.one", "lab.feature:11: ");
        Path bench = Files.writeString(dir.resolve("bench.toml"), BenchFile.template());
        assertThat(dsc("run", "--features", wrong, "--bench", bench, "--dry-run")
                        .err())
                .contains("lab.feature:11: ");
        assertThat(dsc("run", "--features", wrong, "--bench", bench).err()).contains("lab.feature:11: ");
    }

    @Test
    void wrongUsageIsRefused() {
        assertThat(dsc("run", "--shard", "3/2").err()).contains("--shard takes I/N");
        assertThat(dsc("run", "--plan", "aproval").err())
                .contains("--plan is one of full, approval, survey, but got \"aproval\"");
        assertThat(dsc("benchmark", "--only", "sped").err()).contains("--only is one of sensitivity, errors,");
        assertThat(dsc("run", "--fault", "wrong-eec").code()).isEqualTo(2);
        assertThat(dsc("run", "--tags", "@a and").code()).isEqualTo(2);
        assertThat(dsc("run", "--features", features, "--out", plain).code()).isEqualTo(2);
    }

    @Test
    void resumeRefusesAnotherRadioFirmwareOrSuite() throws IOException {
        String declared = RadioFile.load(RadioFile.DEFAULT).text();
        Path newer = Files.writeString(
                dir.resolve("newer.toml"), declared.replaceAll("(?m)^firmware = .*$", "firmware = \"9.9\""));
        Path changed = Lab.features(dir, Lab.FEATURE.replace("eos 122", "eos 127"));
        String hashes = Files.readString(plain.resolve("SHA256SUMS"));
        refused("the radio differs", "--radio", "vhf-class-d");
        refused("the firmware differs", "--radio", newer);
        refused("the suite differs", "--features", changed);
        refused("the seed differs", "--seed", 5);
        refused("the shard differs", "--shard", "1/2");
        refused("faults", "--fault", "dead");
        assertThat(plain.resolve("SHA256SUMS")).hasContent(hashes);
    }

    @Test
    void aDryRunCountsTheOperatorsActionsOnABenchThatMayNotTransmit() throws IOException {
        Path bench = Files.writeString(dir.resolve("bench.toml"), BenchFile.template());
        Ran ran = dsc("run", "--features", features, "--bench", bench, "--dry-run", "--out", dir.resolve("run"));
        assertThat(ran.code()).isZero();
        assertThat(ran.out())
                .contains("Scenarios that would run: 5;", "Operator actions: 8,", " 1 action ")
                .doesNotContain(" 1 actions")
                .containsPattern("Time .*: \\d+ min");
        Ran real = dsc("run", "--features", features, "--bench", bench, "--out", dir.resolve("run"));
        assertThat(real.code()).isEqualTo(2);
        assertThat(real.err()).contains("not declared closed");
        assertThat(dir.resolve("run")).doesNotExist();
    }

    private static void refused(String cause, String option, Object value) {
        Ran ran = dsc("run", "--resume", plain, option, value);
        assertThat(ran.code()).isEqualTo(2);
        assertThat(ran.err()).contains("cannot be resumed", cause);
    }
}
