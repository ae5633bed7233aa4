package dsc.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.Json;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.protocol.Band;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From audio to the verdict on a station. At 15 dB noise seldom turns a bit, but no one call can show that it did not. */
class StationsTest {
    private static final String GERMAN = "211000010";
    private static final String KOREAN = "440123456";
    private static final double NOISY_DB = 15;

    @TempDir
    Path folder;

    private int files;

    @Test
    void slotsLostInDifferentPlacesRaiseNoDoubtButEachCallKeepsItsVerdict() throws IOException {
        send(GERMAN, 30);
        send(GERMAN, 35);
        send(KOREAN, 30);
        send(KOREAN, 30);

        Ran checked = check();

        assertThat(checked.code()).isEqualTo(3);
        assertThat(checked.out()).contains("4 calls in 4 files (4 INCONCLUSIVE)");
        assertThat(stations())
                .containsExactly(KOREAN + ",INCONCLUSIVE,2,Republic of Korea,copies", GERMAN + ",PASS,2,Germany,");
    }

    @ParameterizedTest
    @CsvSource({"4, phasing", "30, copies", "46, ecc", "48, eos"})
    void aFaultThatRepeatsInOnePlaceIsTheTransmitters(int slot, String rule) throws IOException {
        for (int i = 0; i < 4; i++) {
            send(KOREAN, slot);
            send(GERMAN, 31 + i);
        }

        Ran checked = check();

        assertThat(checked.code()).isEqualTo(1);
        assertThat(checked.out())
                .contains(
                        "Station 440123456 (Republic of Korea) failed the rule " + rule + ": ",
                        "wrong in 4 of the 4 calls",
                        "Stations: 1 FAIL, 1 PASS",
                        "FAIL: 8 calls in 8 files (8 INCONCLUSIVE)");
        assertThat(Ran.dsc("verify", run()).succeeded().out()).contains("The run's verdict is FAIL");
    }

    @Test
    void whatEveryStationLosesIsTheReceivers() throws IOException {
        for (int i = 0; i < 4; i++) {
            send(KOREAN, 30);
            send(GERMAN, 30);
        }
        assertThat(Ran.dsc("check", recordings()).out()).contains("Stations: 2 INCONCLUSIVE");
    }

    @Test
    void copiesOfOneRecordingAreNoRepetition() throws IOException {
        Path original = send(KOREAN, 30);
        for (int i = 0; i < 5; i++) {
            Files.copy(original, original.resolveSibling("copy" + i + ".wav"));
        }
        assertThat(Ran.dsc("check", recordings()).out()).contains("Stations: 1 INCONCLUSIVE");
    }

    @Test
    void anIdentityThatSeveralRadiosMayShareIsNeitherClearedNorFailedByRepetition() throws IOException {
        for (int i = 0; i < 4; i++) {
            send("123456789", 30);
            send("000000000", 31 + i);
        }
        assertThat(Ran.dsc("check", recordings()).out()).contains("Stations: 2 INCONCLUSIVE");
    }

    @Test
    void aFailedCallWhoseSenderIsInDoubtBlamesNoStation() throws IOException {
        Take take = new Take(Band.VHF, KOREAN);
        take.modulation = take.modulation.withOffset(150);
        take.spoil(18);
        take.spoil(23);
        take.save(recordings().resolve("a.wav"));
        take = new Take(Band.VHF, KOREAN);
        take.modulation = take.modulation.withOffset(150);
        take.put(18, 2);
        take.put(23, 3);
        take.save(recordings().resolve("b.wav"));

        Ran checked = check();

        assertThat(checked.code()).isEqualTo(1);
        assertThat(checked.out()).contains("Stations: none; the sender of 2 calls is in doubt");
        assertThat(pages().get(0))
                .contains("Failed calls whose sender is in doubt", "a.wav")
                .doesNotContain("Stations that failed");
    }

    @Test
    void pageOneNamesTheOffendersAndEachHasAPageWithoutTheOthers() throws IOException {
        for (String sender : List.of(GERMAN, KOREAN)) {
            Take take = new Take(Band.VHF, sender);
            take.put(51, 1);
            take.save(recordings().resolve("gqrx_20260301_1" + ++files + "0000_156525000.wav"));
        }
        new Take(Band.VHF, GERMAN).save(recordings().resolve("good.wav"));
        new Take(Band.VHF, "002320011").save(recordings().resolve("other.wav"));

        check("--laboratory", "Küstenfunk <Labor>");

        List<String> pages = pages();
        assertThat(pages.get(0))
                .contains(
                        "Küstenfunk <Labor>",
                        "2 of 3 stations failed",
                        GERMAN,
                        "Germany",
                        "ecc",
                        "1 of 2 calls",
                        "2026-03-01 11:00:00",
                        KOREAN)
                .doesNotContain("002320011");
        assertThat(pages.get(pages.size() - 2))
                .contains(
                        "DSC station " + GERMAN,
                        "Küstenfunk <Labor>",
                        "A1 §10.2",
                        "Expected",
                        "2026-03-01 11:00:00 UTC",
                        "call-00002")
                .doesNotContain(KOREAN);
        assertThat(Files.readString(run().resolve("report.html")))
                .contains("Küstenfunk &lt;Labor&gt;", "Stations that failed");
    }

    @Test
    void aWarningAboutAnInputIsKeptInTheReport() throws IOException {
        Path file = send(KOREAN, 30);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 2000));
        check();
        assertThat(String.join(" ", pages())).contains("The inputs gave 1 warning", "1.wav: ");
    }

    @Test
    void theStartOfARecordingCanBeGiven() throws IOException {
        Path file = send(KOREAN, 30);
        Ran checked = Ran.dsc("check", file, "--start", "2026-03-01T14:00:00+02:00", "--out", run());
        assertThat(checked.out()).contains("sent at    2026-03-01T12:00:00.0");
        assertThat(pages().get(0)).contains("Calls sent: 2026-03-01 12:00:00 UTC");
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav --start noon, with its zone",
        "a.wav --start 1969-01-01T00:00:00Z, from 1970 on",
        "a.wav --start now, standard input that is live",
        "a.wav b.wav --start 2026-03-01T12:00:00Z, name just one",
        "a.wav --laboratory X, needs --out",
        "a.wav --device default, name either",
        "--sdr driver=none, go together",
        "--device default --sdr driver=none --frequency 2187.5k, either to a sound card"
    })
    void wrongUsageIsExplained(String arguments, String message) {
        Ran checked = Ran.line("check " + arguments);
        assertThat(checked.code()).isEqualTo(2);
        assertThat(checked.err()).contains(message);
    }

    @Test
    void verifyNoticesAStationThatWasLetOffAndBlameThatWasMoved() throws IOException {
        for (int i = 0; i < 4; i++) {
            send(KOREAN, 30);
        }
        check();

        assertThat(verifyForged("left-out", text -> text, false))
                .contains(
                        "station-440123456: its calls show a fault that repeats, but it has no result", "NOT VERIFIED");
        assertThat(verifyForged("slots", text -> text.replace(",true]", ",false]"), false))
                .contains("the cuts of its calls show a fault that repeats", "UNDECIDED");
        assertThat(verifyForged("moved", text -> text.replace(KOREAN, GERMAN), true))
                .contains("recorded as from 211000010, but its audio is from 440123456", "NOT VERIFIED");
    }

    private String verifyForged(String name, UnaryOperator<String> edit, boolean withStations) {
        RunFolder honest = RunFolder.open(run());
        try (RunWriter writer =
                RunWriter.create(folder.resolve(name), honest.run().with(null, List.of()))) {
            honest.tree()
                    .files("audio")
                    .forEach(clip -> writer.audio().store(honest.audio().read(clip)));
            honest.results().stream()
                    .filter(result -> withStations || !result.calls().isEmpty())
                    .map(result -> edit.apply(new String(Json.compact(result), StandardCharsets.UTF_8))
                            .getBytes(StandardCharsets.UTF_8))
                    .forEach(json -> writer.append(Json.read(new ByteArrayInputStream(json), Result.class, name)));
            Hashes.seal(writer.finish());
            return Ran.dsc("verify", writer.dir()).out();
        }
    }

    private Path send(String sender, int spoiltSlot) throws IOException {
        Take take = new Take(Band.VHF, sender);
        take.spoil(spoiltSlot);
        take.noise(NOISY_DB, ++files);
        return take.save(recordings().resolve(files + ".wav"));
    }

    private Path recordings() throws IOException {
        return Files.createDirectories(folder.resolve("in"));
    }

    private Path run() {
        return folder.resolve("run");
    }

    private Ran check(String... options) throws IOException {
        return Ran.dsc(Stream.concat(Stream.of("check", recordings(), "--out", run()), Stream.of(options))
                .toArray());
    }

    private List<String> stations() throws IOException {
        return Files.readAllLines(run().resolve("stations.csv")).stream()
                .skip(1)
                .map(row -> row.replace(",,,,,,,,,", ",").replace(",,,,,,,,", ""))
                .toList();
    }

    private List<String> pages() throws IOException {
        List<String> pages = new ArrayList<>();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(run().resolve("report.pdf")))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }
}
