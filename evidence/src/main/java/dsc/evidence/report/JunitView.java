package dsc.evidence.report;

import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** {@code junit.xml}, with only the elements and attributes that both Jenkins and GitLab read. */
final class JunitView {
    private final ReportContent subject;
    private final XMLStreamWriter xml;
    private final WallTimes times;

    private JunitView(ReportContent subject, XMLStreamWriter xml) {
        this.subject = subject;
        this.xml = xml;
        this.times = new WallTimes(subject);
    }

    static void write(ReportContent subject, Writer text) throws IOException {
        try {
            new JunitView(subject, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void document() throws XMLStreamException {
        List<Result> results = subject.resultsForTools();
        xml.writeStartDocument("UTF-8", "1.0");
        start(
                "testsuites",
                subject.item()
                        + subject.partial()
                                .map(share -> " (partial: " + share + ")")
                                .orElse(""));
        counts(results);
        Map<String, List<Result>> features = results.stream()
                .collect(Collectors.groupingBy(JunitView::feature, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Result>> feature : features.entrySet()) {
            start("testsuite", feature.getKey());
            counts(feature.getValue());
            xml.writeAttribute("skipped", count(feature.getValue(), "skipped"));
            for (Result result : feature.getValue()) {
                testCase(subject.whole(result));
            }
            xml.writeCharacters("\n");
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.writeCharacters("\n");
        xml.close();
    }

    private void testCase(Result result) throws XMLStreamException {
        // GitLab keeps only one of two cases with the same name, so the id leads.
        start("testcase", result.id() + " " + result.title());
        // Jenkins takes a dot in a class name for a package.
        xml.writeAttribute("classname", "dsc." + Text.line(feature(result)).replace('.', '_'));
        xml.writeAttribute("time", Narrative.seconds(times.seconds(List.of(result))));
        if (result.verdict() != Verdict.PASS) {
            String message = result.verdict() + (result.advisory() ? " (advisory)" : "") + ": " + result.reason();
            xml.writeStartElement(element(result));
            if (!element(result).equals("skipped")) {
                xml.writeAttribute("type", result.verdict().name());
            }
            xml.writeAttribute("message", Text.line(message));
            xml.writeCharacters(Text.line(message) + "\n" + Narrative.explanation(result));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private String element(Result result) {
        return switch (result.verdict()) {
            case PASS -> "";
            case FAIL -> "failure";
            default -> subject.blocks(result) ? "error" : "skipped";
        };
    }

    private void start(String element, String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", Text.line(name));
    }

    private void counts(List<Result> results) throws XMLStreamException {
        xml.writeAttribute("tests", Integer.toString(results.size()));
        xml.writeAttribute("failures", count(results, "failure"));
        xml.writeAttribute("errors", count(results, "error"));
        xml.writeAttribute("time", Narrative.seconds(times.seconds(results)));
    }

    private String count(List<Result> results, String element) {
        return Long.toString(results.stream()
                .filter(result -> element(result).equals(element))
                .count());
    }

    private static String feature(Result result) {
        return result.feature().isBlank() ? "Other" : result.feature();
    }
}
