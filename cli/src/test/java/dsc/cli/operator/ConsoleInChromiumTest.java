package dsc.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Threads;
import dsc.cli.Dsc;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs, by an operator who has only the page and the radio. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConsoleInChromiumTest {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:[0-9]+/[a-z0-9]+/");
    private static final String MARKUP = "<img src=x onerror=alert(1)> 화면이 어둡다";

    private static Tablet tablet;

    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();
    private RadioOnTheDesk radio;
    private FutureTask<Integer> run;
    private String address;

    @BeforeAll
    static void switchOn() throws IOException {
        tablet = new Tablet();
    }

    @AfterAll
    static void switchOff() {
        tablet.close();
    }

    @AfterEach
    void close() {
        radio.close();
    }

    @Test
    void aSlipIsPlayedAgainAndAReloadOrALostConnectionLosesNothing() throws Exception {
        start("DESK-003 or DESK-004");
        standby();

        tablet.shows("Who sent the newest call?").shows("1 of 2");
        assertThat(tablet.text()).doesNotContain("235098765");
        tablet.field("Who sent").sendKeys("2350");
        tablet.tap("Send the answers").shows("cannot be read").reload();
        tablet.shows("Who sent").field("Who sent").sendKeys("98756");
        tablet.tap("Send the answers").shows("Was that a slip of yours?").shows("observed 235098756");
        tablet.snapshot("offer");
        tablet.tap("that was my slip").tap("I misread");
        standby();

        assertThat(tablet.shows("Who sent").text()).doesNotContain("235098765");
        tablet.field("Who sent").sendKeys(radio.hand("READ", "CALLER", ""));
        tablet.connected(false);
        tablet.shows("No connection").tap("Note").field("A note").sendKeys(MARKUP);
        tablet.tap("Keep it").photograph(tablet.snapshot("offline"));
        tablet.shows("A photograph, still to be sent").tap("Send the answers").reload();
        tablet.connected(true);
        tablet.open(address);
        tablet.shows(MARKUP);
        standby();

        sendAlert();
        tablet.shows("Just heard").shows("flooding").tap("Does the display say that it is waiting", "yes");
        tablet.snapshot("form");
        tablet.tap("Send the answers");
        stopAlert();

        tablet.shows("The run has ended.").shows("PASS");
        assertThat(run.get()).as(printed::toString).isZero();
        assertThat(tablet.fetched()).isNotEmpty().allMatch(fetched -> fetched.startsWith(address));
        assertThat(Scenarios.results(folder.resolve("run")))
                .extracting(Result::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS);
        assertThat(Files.readString(folder.resolve("run/report.html")))
                .contains("I misread or mistyped an answer", "235098756", "화면이 어둡다", "photo-2.jpg")
                .doesNotContain("<img src=x");
        Ran.dsc("verify", folder.resolve("run")).succeeded();
    }

    @Test
    void stoppingHasTheAlertStoppedFirst() throws Exception {
        start("DESK-004");
        standby();
        sendAlert();
        tablet.shows("Look at the radio.").tap("Stop").tap("Stop the run?", "Stop the run");
        stopAlert();
        tablet.shows("The run has ended.");
        assertThat(run.get()).as(printed::toString).isEqualTo(3);
    }

    private void start(String tags) throws IOException {
        radio = new RadioOnTheDesk();
        String[] command = Ran.words(
                "run",
                "--bench=" + radio.bench(folder, "driver = 'browser'"),
                "--features=" + Scenarios.writeIn(folder).getParent(),
                "--tags=" + tags,
                "--out=" + folder.resolve("run"));
        PrintWriter screen = new PrintWriter(printed, true);
        run = new FutureTask<>(() -> Dsc.execute(screen, screen, command));
        Threads.start("run", run);
        Threads.until(() -> run.isDone() || ADDRESS.matcher(printed.toString()).find(), 300);
        address = ADDRESS.matcher(printed.toString())
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElseThrow(() -> new AssertionError(printed));
        tablet.open(address);
    }

    private void standby() {
        tablet.shows("Put the radio in standby.");
        radio.hand("PRESS", "RESET", "");
        tablet.tap("done");
    }

    private void sendAlert() throws IOException {
        tablet.shows("Prepare a distress alert").shows("flooding (101)").snapshot("instruction");
        radio.hand("DRAFT", "ALERT", "");
        radio.hand("ENTER", "NATURE", "101");
        tablet.tap("done").shows("Hold the distress button for 5 seconds");
        radio.hand("PRESS", "DISTRESS", "5");
        tablet.tap("done");
    }

    private void stopAlert() {
        tablet.shows("Stop the distress alert");
        radio.hand("PRESS", "RESET", "");
        tablet.tap("the alert is stopped");
    }
}
