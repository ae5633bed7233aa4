package dsc.evidence.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads the verdicts out of a view, and none of the wording around them. Every release's views must give theirs up to
 * these readers, so a new layout keeps the marks that they go by.
 */
final class StatedVerdicts {
    /** What a table by clause says of one. */
    static final String STATEMENT =
            "Met as far as run|Met|Not met|Not decided|Not tested|Does not apply|Advisory only|Partly tested|Text not read";

    private static final Pattern HTML_MARK = Pattern.compile(String.join(
            "|",
            "<title>([A-Z_]+)",
            "class=\"stamp (\\w+)[^>]*>([^<]*)",
            "data-verdict=\"(\\w+)\" aria-pressed=\"false\"><b>([^<]*)",
            "<details class=\"result\" id=\"([^\"]*)\" data-verdict=\"(\\w+)",
            "<td>(" + STATEMENT + ")(?=<td><b)",
            "<b class=\"badge ?(\\w*)\">([^<]*)",
            "class=\"share\">\\D*(\\d+)",
            "<li class=\"([A-Z_]+)"));
    private static final Pattern ALLURE_DATA = Pattern.compile("d\\('(?:data|widgets)/[^']*\\.json', ?'([^']*)'");
    private static final Pattern FIRST_WORD = Pattern.compile("[ :]");
    private static final ObjectMapper JSON = new ObjectMapper();

    private StatedVerdicts() {}

    /** The headline, the counts, and each row, result, step, check and measurement, in the order shown. */
    static List<String> ofHtml(byte[] page) {
        return HTML_MARK
                .matcher(new String(page, UTF_8))
                .results()
                .map(StatedVerdicts::captured)
                .toList();
    }

    static String captured(MatchResult mark) {
        return IntStream.rangeClosed(1, mark.groupCount())
                .mapToObj(mark::group)
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    static List<String> ofCsv(byte[] table) throws IOException {
        return CSVFormat.RFC4180.parse(new StringReader(new String(table, UTF_8))).stream()
                .map(row -> row.stream().limit(3).collect(Collectors.joining(" ")))
                .toList();
    }

    static List<String> ofJunit(byte[] document) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(document));
        List<String> stated = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                    && !xml.getLocalName().startsWith("propert")) {
                String id = xml.getLocalName().equals("testcase") ? xml.getAttributeValue(null, "name") : null;
                stated.add(xml.getLocalName() + " " + firstWord(id)
                        + Stream.of("type", "message", "tests", "failures", "errors", "skipped")
                                .map(key -> " " + firstWord(xml.getAttributeValue(null, key)))
                                .collect(Collectors.joining()));
            }
        }
        return stated;
    }

    /** One file of {@code allure-results/}. */
    static List<String> ofAllure(String name, byte[] file) throws IOException {
        if (name.endsWith(".properties")) {
            return new String(file, UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("Verdict="))
                    .map(StatedVerdicts::firstWord)
                    .toList();
        }
        if (!name.endsWith("-result.json")) {
            return List.of();
        }
        JsonNode test = JSON.readTree(file);
        return List.of(test.path("fullName").asText() + " " + test.findValuesAsText("status") + " "
                + firstWord(test.at("/statusDetails/message").asText()));
    }

    /** Each test and status that Allure's own page shows anywhere, and how many tests its summary says have passed. */
    static List<String> ofAllurePage(byte[] page) throws IOException {
        Set<String> stated = new TreeSet<>();
        for (Matcher data = ALLURE_DATA.matcher(new String(page, UTF_8)); data.find(); ) {
            JsonNode file = JSON.readTree(Base64.getDecoder().decode(data.group(1)));
            file.findParents("status").stream()
                    .filter(test -> test.has("uid"))
                    .forEach(test -> stated.add(firstWord(test.path("name").asText()) + " "
                            + test.path("status").asText()));
            if (file.has("reportName")) {
                stated.add(file.at("/statistic/passed").asInt() + " of "
                        + file.at("/statistic/total").asInt());
            }
        }
        return List.copyOf(stated);
    }

    /** What {@link #ofAllurePage} must find. */
    static List<String> forAllurePage(ReportContent subject) {
        List<Result> results = subject.resultsForTools();
        Set<String> stated = new TreeSet<>();
        results.forEach(result -> stated.add(firstWord(Text.line(result.id())) + " "
                + AllureView.status(subject, result).value()));
        stated.add(results.stream()
                        .filter(result -> result.verdict() == Verdict.PASS)
                        .count() + " of " + results.size());
        return List.copyOf(stated);
    }

    private static String firstWord(@Nullable String text) {
        return text == null ? "" : FIRST_WORD.split(text, 2)[0];
    }
}
