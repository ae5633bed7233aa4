package dsc.cli.record;

import static dsc.cli.Ran.dsc;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.cli.run.Lab;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.Json;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.steps.runner.Harness;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each edit is made throughout a copy of the folder, with new counts and hashes, so that only the replay can tell. */
class VerifyCommandTest {
    @TempDir
    static Path shared;

    private static Path failed;
    private static Path checked;

    @TempDir
    Path dir;

    @BeforeAll
    static void record() throws IOException {
        failed = shared.resolve("failed");
        Path features = Lab.features(shared, Lab.FEATURE);
        assertThat(dsc("run", "--features", features, "--fault", "wrong-ecc", "--out", failed)
                        .code())
                .isEqualTo(1);
        checked = shared.resolve("checked");
        assertThat(dsc("check", failed.resolve("audio"), "--out", checked).code())
                .isEqualTo(1);
    }

    @Test
    void anHonestRecordVerifiesThoughTheRadioFailed() {
        Ran ran = dsc("verify", failed);
        assertThat(ran.code()).isZero();
        assertThat(ran.out()).contains("verdict is FAIL", "6 results were judged again");
        assertThat(dsc("verify", checked).code()).isZero();
        assertThat(dsc("verify", edited(failed, text -> text, "")).code()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            "FAIL"            | "PASS"             | LAB-001: recorded as PASS, but its evidence gives FAIL
            "FAIL"            | "ERROR"            | LAB-001: recorded as ERROR, but its evidence gives FAIL
            "FAIL"            | "NOT_APPLICABLE"   | LAB-001: recorded as NOT_APPLICABLE
            "NOT_RUN"         | "PASS"             | LAB-004: recorded as PASS, but its evidence gives NOT_RUN
            "advisory":false  | "advisory":true    | recorded as advisory
            "observed":"      | "observed":"about  | does not give the recorded checks
            "simulated":true  | "simulated":false  | has no bench file
            "firmware":"      | "firmware":"9      | not the one that the stored radio file declares
            keeps the rules   | keeps the  rules   | not the features that the run was made with
            "audio":"audio/   | "audio":"../audio/ | is not a clip of this run
            """)
    void anEditIsCaught(String before, String after, String message) {
        Ran ran = dsc("verify", edited(failed, text -> text.replace(before, after), ""));
        assertThat(ran.out()).contains(message, "NOT VERIFIED");
        assertThat(ran.code()).isEqualTo(1);
    }

    @Test
    void featuresCannotBePassedOffAsThePublishedOnes() {
        Ran ran = dsc("verify", edited(failed, text -> text.replaceFirst("(\"changed_features\":\\[).*?]", "$1]"), ""));
        assertThat(ran.out()).contains("says that the features are the published ones");
    }

    @Test
    void aResultTakenOutOfThePlanTooIsMissed() {
        Ran ran = dsc("verify", edited(failed, text -> text.replace("[\"LAB-001\",", "["), "LAB-001"));
        assertThat(ran.code()).isEqualTo(1);
        assertThat(ran.out()).contains("LAB-001: the run's features call for this result");
    }

    @Test
    void anotherReleaseThatJudgedDifferentlyIsNotCalledForgery() {
        UnaryOperator<String> older = text -> text.replace(Harness.version(), "1.0.0");

        Ran ran = dsc("verify", edited(failed, text -> older.apply(text).replace("\"FAIL\"", "\"PASS\""), ""));

        assertThat(ran.code()).isEqualTo(3);
        assertThat(ran.out()).contains("judges it differently").doesNotContain("NOT VERIFIED");
        assertThat(dsc("verify", edited(failed, older, "")).code()).isZero();
    }

    @Test
    void repliesAreFiledUnderKeysThatNoRewordingTouches() {
        assertThat(new String(
                        RunFolder.open(failed)
                                .attachment("LAB-002.one", "tape.json")
                                .orElseThrow(),
                        UTF_8))
                .contains("\"request\":\"SET AUTO_TEST on\"");
        assertThat(dsc(
                                "verify",
                                edited(
                                        failed,
                                        text -> text.replace(Harness.version(), "1.0.0")
                                                .replace("\"sentences\":true", "\"sentences\":false"),
                                        ""))
                        .code())
                .isZero();
    }

    @Test
    void aCheckIsHeldToItsAudio() {
        assertThat(dsc("verify", edited(checked, text -> text.replace("\"FAIL\"", "\"PASS\""), ""))
                        .out())
                .contains("recorded as PASS, but its audio gives FAIL", "NOT VERIFIED");
        assertThat(dsc("verify", edited(checked, text -> text, "call-00001")).out())
                .contains("call-00001: this result is missing");
    }

    @Test
    void aFolderThatIsNoRunIsWrongInputButABrokenRecordDoesNotVerify() throws IOException {
        assertThat(dsc("verify", dir).code()).isEqualTo(2);
        Path copy = edited(failed, text -> text, "");
        Files.writeString(copy.resolve("run.json"), "{");
        assertThat(dsc("verify", copy).code()).isEqualTo(1);
    }

    private Path edited(Path original, UnaryOperator<String> edit, String leftOut) {
        UnaryOperator<byte[]> onBytes =
                bytes -> edit.apply(new String(bytes, UTF_8)).getBytes(UTF_8);
        RunFolder from = RunFolder.open(original);
        Run run = Json.read(new ByteArrayInputStream(onBytes.apply(Json.compact(from.run()))), Run.class, "run");
        try (RunWriter writer = RunWriter.create(dir.resolve(Run.newId(Run.now())), run)) {
            from.inputs()
                    .forEach(name -> writer.storeInput(
                            name, onBytes.apply(from.input(name).orElseThrow())));
            from.tree()
                    .files("audio")
                    .forEach(clip -> writer.audio().store(from.audio().read(clip)));
            for (Result result : from.results()) {
                Map<String, byte[]> tape = new HashMap<>();
                from.attachment(result.id(), "tape.json")
                        .ifPresent(bytes -> tape.put("tape.json", onBytes.apply(bytes)));
                if (!result.id().equals(leftOut)) {
                    writer.append(
                            Json.read(
                                    new ByteArrayInputStream(onBytes.apply(Json.compact(result))),
                                    Result.class,
                                    "result"),
                            tape);
                }
            }
            Hashes.seal(writer.finish());
            return writer.dir();
        }
    }
}
