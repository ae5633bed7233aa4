package dsc.cli.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import dsc.cli.Ran;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report says no more than was run, and a day and a night together say it all. */
class PartialRunTest {
    private static final String SURVEY = "run --radio vhf-class-d --plan survey --tags";

    @TempDir
    Path dir;

    @Test
    void twoHalvesOfAPlanAreEachPartialAndTogetherComplete() throws IOException {
        Path day = dir.resolve("day");
        Path night = dir.resolve("night");
        Path whole = dir.resolve("whole");

        assertThat(Ran.line(SURVEY, "not DSC-MOD-005", "--out", day).succeeded().out())
                .contains("partial run of the survey plan");
        Ran.line(SURVEY, "DSC-MOD-005", "--out", night).succeeded();
        assertThat(Ran.dsc("merge", night, day, "--out", whole).succeeded().out())
                .contains("Annex 1: ")
                .doesNotContain("partial");

        assertThat(complete(day)).isFalse();
        assertThat(complete(whole)).isTrue();
        assertThat(pages(day)).allMatch(page -> page.contains("Partial run of the survey plan"));
        assertThat(pages(day).get(0)).contains("What was left out", "1 not run");
        assertThat(statementOfTheTones(day)).contains("1 left out", "Partly tested");
        assertThat(statementOfTheTones(whole)).contains("Met");
        Ran.dsc("verify", whole).succeeded();
    }

    @Test
    void aPlanCannotBeCutDownAfterwards() throws IOException {
        Path run = dir.resolve("run");
        Ran.line(SURVEY, "DSC-MOD-005", "--out", run).succeeded();
        ObjectNode record = (ObjectNode) Ran.parse(Files.readString(run.resolve("run.json")));
        ((ArrayNode) record.at("/run/plan/scenarios")).remove(1);
        Files.writeString(run.resolve("run.json"), record.toString());
        Hashes.seal(RunFolder.open(run));

        assertThat(Ran.dsc("verify", run).out()).contains("what the survey plan calls for");
        assertThat(Ran.dsc("run", "--resume", run, "--plan", "full").err()).contains("the plan differs");
        assertThat(Ran.line("run --plan quick").err()).contains("approval", "survey");
    }

    private static boolean complete(Path run) throws IOException {
        return Ran.parse(Files.readString(run.resolve("run.json")))
                .get("complete")
                .asBoolean();
    }

    private static String statementOfTheTones(Path run) throws IOException {
        return Stream.of(Files.readString(run.resolve("report.html")).split("<tr"))
                .filter(row -> row.contains(">M.493-16 A1 §1.3.2<"))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> pages(Path run) throws IOException {
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(run.resolve("report.pdf")))) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(pdf).getTextFromPage(page));
            }
            return pages;
        }
    }
}
