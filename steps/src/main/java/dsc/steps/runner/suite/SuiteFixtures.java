package dsc.steps.runner.suite;

import dsc.evidence.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The files that the build copies from {@code fixtures/suite} to the class path. */
final class SuiteFixtures {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

    private SuiteFixtures() {}

    static String text(String name) {
        return Resources.text(SuiteFixtures.class, "/dsc/fixtures/suite/" + name);
    }

    static List<CSVRecord> table(String name) {
        try (CSVParser parser = CSVParser.parse(text(name), FORMAT)) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
