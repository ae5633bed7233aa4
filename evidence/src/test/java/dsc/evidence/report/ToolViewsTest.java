package dsc.evidence.report;

import static dsc.evidence.Samples.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.evidence.Samples;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ToolViewsTest {
    @TempDir
    Path dir;

    /** How JUnit XML shows each case, by the first word of its name. */
    private static Map<String, String> junit(RunFolder folder) throws Exception {
        byte[] xml = StreamedView.JUNIT.bytes(ReportContent.of(folder));
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(ToolViewsTest.class.getResource("junit.xsd"))
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(xml)));
        NodeList cases = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getElementsByTagName("testcase");
        Map<String, String> shown = new LinkedHashMap<>();
        for (int i = 0; i < cases.getLength(); i++) {
            Element test = (Element) cases.item(i);
            shown.put(
                    test.getAttribute("name").split("[ =]")[0],
                    test.hasChildNodes() ? test.getFirstChild().getNodeName() : "passed");
        }
        return shown;
    }

    private static Map<String, byte[]> allureFiles(RunFolder folder) {
        Map<String, byte[]> files = new TreeMap<>();
        AllureView.render(ReportContent.of(folder), files::put);
        return files;
    }

    private static Map<String, JsonNode> allure(RunFolder folder) throws IOException {
        Map<String, JsonNode> results = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : allureFiles(folder).entrySet()) {
            if (file.getKey().endsWith("-result.json")) {
                JsonNode result = new ObjectMapper().readTree(file.getValue());
                results.put(result.get("fullName").asText(), result);
            }
        }
        return results;
    }

    @Test
    void onlyAPassShowsAsPassed() throws Exception {
        RunFolder folder = Samples.everything(dir, Samples.HOSTILE);

        assertThat(junit(folder).values()).containsExactly("passed", "skipped", "error", "failure", "error", "skipped");
        assertThat(allure(folder).values())
                .extracting(result -> result.get("status").asText())
                .containsExactly("passed", "skipped", "broken", "failed", "broken", "skipped");
    }

    @Test
    void anAdvisoryLimitNotMetIsSkippedAndAStrictNotRunIsAnError() throws Exception {
        RunFolder folder = Samples.write(
                dir,
                Samples.strict(),
                result("A", Verdict.PASS),
                Samples.advisory("B", Verdict.INCONCLUSIVE),
                result("C", Verdict.NOT_RUN));

        assertThat(junit(folder)).containsExactly(entry("A", "passed"), entry("B", "skipped"), entry("C", "error"));
        assertThat(allure(folder).get("B").get("status").asText()).isEqualTo("skipped");
    }

    @Test
    void anUnfinishedRunIsNotGreen() throws Exception {
        RunFolder folder = Samples.write(dir, Samples.run(Samples.simulated(), "A", "B"), result("A", Verdict.PASS));

        assertThat(junit(folder)).containsExactly(entry("A", "passed"), entry("B", "skipped"), entry("(run)", "error"));
        assertThat(allure(folder).get("(run)").get("status").asText()).isEqualTo("broken");
    }

    @Test
    void allureGetsClausesStepsAndAttachments() throws IOException {
        RunFolder folder = Samples.everything(dir, "text");

        JsonNode failed = allure(folder).get("T-3");

        assertThat(failed.get("labels").findValuesAsText("value")).contains("M.493-16 A1 §4");
        assertThat(failed.get("steps").findValuesAsText("status")).containsExactly("passed", "failed");
        assertThat(failed.get("attachments").findValuesAsText("source"))
                .hasSize(2)
                .allSatisfy(source -> assertThat(allureFiles(folder)).containsKey("allure-results/" + source));
    }

    @Test
    void alluresOwnPageFetchesNothing() throws IOException {
        Reports.republish(Samples.everything(dir, "text"), true);

        String page = Files.readString(dir.resolve("allure-report.html"));

        assertThat(page.split("data/test-cases/", -1).length - 1).isEqualTo(6);
        assertThat(List.of("googletagmanager", "gtag(", "src=\"http")).noneMatch(page::contains);
    }

    @Test
    void alluresOwnPageTakesInNoFileThatAStoredResultNames() throws IOException {
        RunFolder folder = Samples.everything(dir.resolve("run"), "text");
        Reports.publish(folder);
        Files.writeString(dir.resolve("private.txt"), "not for reports");
        Files.writeString(dir.resolve("run/allure-results/added-result.json"), """
                {"name": "added", "attachments": [{"source": "../../private.txt", "type": "text/plain"}]}""");

        Reports.republish(folder, true);

        assertThat(Files.readString(dir.resolve("run/allure-report.html")))
                .doesNotContain(Base64.getEncoder().encodeToString("not for reports".getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void alluresOwnPageShowsTextAsText() throws Exception {
        Reports.republish(Samples.everything(dir.resolve("run"), "http://a <img src=x>"), true);
        String probe = """
                <script>
                location.hash = '#categories';
                let result;
                setInterval(() => {
                  const message = document.querySelector('.status-details__message');
                  const link = document.querySelector('a.node[href*="categories/"]');
                  if (message && !result) {
                    result = message.textContent + ' | ' + document.querySelectorAll('img[src=x]').length + ' images';
                    console.log('PROBE:' + encodeURIComponent(result));
                  } else if (link) {
                    location.hash = link.hash;
                  }
                }, 200);
                </script>""";
        String page = Files.readString(dir.resolve("run/allure-report.html"));
        Path probed = Files.writeString(dir.resolve("probe.html"), page.replace("</body>", probe + "</body>"));

        assertThat(Chromium.firstLog(probed, dir.resolve("profile")))
                .contains("http://a <img src=x>")
                .endsWith("| 0 images");
    }

    @Test
    void noCellOfTheCsvIsAFormula() throws IOException {
        String csv = new String(
                StreamedView.CSV.bytes(ReportContent.of(Samples.everything(dir, Samples.HOSTILE + ";@SUM(1)\n+2"))),
                StandardCharsets.UTF_8);

        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();

        assertThat(rows)
                .extracting(row -> row.get("verdict"))
                .containsExactly("PASS", "NOT_RUN", "INCONCLUSIVE", "FAIL", "ERROR", "NOT_APPLICABLE");
        assertThat(rows.get(3).get("observed")).startsWith("'=cmd()").endsWith(";'@SUM(1) +2");
        assertThat(rows)
                .allSatisfy(
                        row -> assertThat(row.toList()).noneMatch(cell -> cell.matches("(?s)[=+@-].*|.*\\p{Cntrl}.*")));
    }
}
