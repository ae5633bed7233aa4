package dsc.cli.run;

import static dsc.cli.Ran.dsc;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs that do not get to their end. */
@Timeout(value = 10, unit = MINUTES)
class BrokenRunIT {
    @TempDir
    Path dir;

    private Firmware firmware;
    private Path bench;
    private Path features;
    private Path run;

    @BeforeEach
    void wire() throws IOException {
        firmware = new Firmware();
        bench = firmware.benchFile(dir);
        features = Lab.features(dir, Lab.FEATURE);
        run = dir.resolve("run");
    }

    @AfterEach
    void unwire() throws IOException {
        firmware.close();
    }

    @Test
    void afterKillNineTheResultsAreThereAndResumeLeavesThemAlone() throws Exception {
        try (Jar jar = stalledRun()) {
            jar.handle().destroyForcibly();
            jar.await();
        }
        firmware.goOn();
        Path first = run.resolve("evidence/LAB-001/result.json");
        byte[] before = Files.readAllBytes(first);
        FileTime written = Files.getLastModifiedTime(first);
        assertThat(RunFolder.open(run).results()).extracting(Result::id).containsExactly("LAB-001", "LAB-002.small");
        assertThat(RunFolder.open(run).outcome().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(dsc("verify", run).code()).isNotZero();
        assertThat(dsc("run", "--resume", run).err()).contains("give --radio and --bench again");

        Ran resumed = dsc("run", "--resume", run, "--radio", "vhf-class-a", "--bench", bench);
        assertThat(resumed.code()).as(resumed.toString()).isZero();
        assertThat(RunFolder.open(run).results()).hasSize(6);
        assertThat(first).hasBinaryContent(before);
        assertThat(Files.getLastModifiedTime(first)).isEqualTo(written);
        assertThat(dsc("verify", run).out()).contains("\nVERIFIED");
    }

    /** The JVM takes SIGTERM just as it takes Ctrl-C, which a background process may be made to ignore. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptPutsTheRadioInStandbyAndJudgesNothingHalfDone() throws Exception {
        try (Jar jar = stalledRun()) {
            jar.handle().destroy();
            while (!jar.errSoFar().contains("Stopping")) {
                Thread.sleep(20);
            }
            firmware.goOn();
            Ran ran = jar.await();
            assertThat(ran.code()).isEqualTo(3);
            assertThat(ran.out()).contains("unfinished", "--resume");
        }
        assertThat(firmware.heard)
                .filteredOn(line -> line.startsWith("$"))
                .last()
                .asString()
                .contains("PRESS,RESET");
        assertThat(RunFolder.open(run).results()).extracting(Result::id).containsExactly("LAB-001", "LAB-002.small");
        assertThat(dsc("verify", run).code()).isEqualTo(3);
    }

    @Test
    void aBenchThatStaysBrokenGivesErrorAndTheRestIsLeftForResume() throws Exception {
        try (Jar jar = stalledRun()) {
            firmware.die();
            Ran ran = jar.await();
            assertThat(ran.code()).isEqualTo(3);
            assertThat(ran.err()).contains("3 scenarios in a row");
        }
        RunFolder folder = RunFolder.open(run);
        assertThat(folder.outcome().verdict()).isEqualTo(Verdict.ERROR);
        assertThat(folder.outcome().counts().fail()).isZero();
        assertThat(folder.outcome().missing()).containsExactly("LAB-004");
    }

    /** A limit on the size of a file makes a write fail as a full disk does, and needs no privilege. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDiskThatTakesNoMoreGivesErrorAndCanBeResumed() throws Exception {
        Ran ran = new Jar(
                        dir,
                        "sh",
                        "-c",
                        "ulimit -f 8 && exec \"$@\"",
                        "sh",
                        Jar.JAVA,
                        Jar.QUICK,
                        "-jar",
                        Jar.FILE,
                        "run",
                        "--features",
                        features,
                        "--out",
                        run)
                .await();
        assertThat(ran.code()).isEqualTo(3);
        assertThat(ran.out()).contains("ERROR: cannot write");
        assertThat(RunFolder.open(run).outcome().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(dsc("run", "--resume", run).code()).isZero();
    }

    private Jar stalledRun() throws IOException, InterruptedException {
        Jar jar = Jar.start(dir, "run", "--bench", bench, "--features", features, "--out", run);
        jar.handle().onExit().thenRun(firmware.stalled::countDown);
        firmware.stalled.await();
        assertThat(jar.handle().isAlive()).as(jar.errSoFar()).isTrue();
        return jar;
    }
}
