package dsc.bench.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.received.ReportedCall;
import dsc.protocol.Area;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.text.Plain;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Sentences from real radios, makers' manuals and other parsers, against the meaning recorded for each. */
@EnabledIfSystemProperty(named = "dsc.samples", matches = ".+")
class PublishedSentencesTest {
    private static final String MEANINGS = """
            position-reply from 338040079; category 100; 42°31'N 083°12'W; 20:21 UTC; eos 122; expanded
            338040079 last; 100: 46504437
            distress-alert from 338040079; for 338040079; category 112; nature 106; 42°31'N 083°12'W; 20:19 UTC; eos 127; expanded
            338040079 last; 100: 45894494
            cancel from 338158137; for 338158137; category 112; nature 106; 42°31'N 083°12'W; 02:36 UTC; eos 127
            position-reply from 338158137; category 100; 42°31'N 083°12'W; 19:02 UTC; eos 122; expanded
            distress-alert from 308123400; for 308123400; nature 107; 35°40'N 139°46'E; 06:57 UTC; eos 127; expanded
            308123400 last; 100: 60875646
            distress-alert from 360123456; for 360123456; category 112; nature 105; 47°47'N 125°19'W; 08:17 UTC; eos 127; expanded
            360123456 last; 100: 12345678
            relay from 011234567; for 999121212; category 112; nature 100; 47°47'N 122°19'W; 12:34 UTC; eos 127
            all-ships from 011234567; category 108; 4125 kHz; eos 127
            all-ships from 011234567; category 108; 4125 kHz; eos 127
            relay from 011234567; for 999121212; category 112; nature 100; 47°47'N 122°19'W; 12:34 UTC; eos 127
            distress-alert from 503110520; for 503110520; nature 105; 38°08'S 144°28'E; 18:00 UTC; eos 117; expanded
            503110520 last; 104: 19252411
            position-reply from 503110520; category 108; 38°08'S 144°28'E; 18:00 UTC; eos 122; expanded
            relay from 235076393; for 503110520; category 112; nature 105; 38°08'S 144°28'E; 18:00 UTC; eos 127; expanded
            relay from 003160001; for 316200911; category 112; nature 112; 42°31'N 083°12'W; 20:19 UTC
            distress-alert; nature 107
            nothing
            distress-alert from 338040079; for 338040079; category 112; nature 106; 42°31'S 083°12'W; 20:19 UTC; eos 127; expanded
            distress-alert from 338040079; for 338040079; category 112; nature 199; 42°31'N 083°12'W; 20:19 UTC; eos 127; expanded
            position-reply from 338021004; category 100; 39°48'N 074°10'W; 22:31 UTC; eos 122; expanded
            338021004 last; 100: 46506420
            position-reply from 366425141; category 100; 33°51'N 118°02'W; 00:04 UTC; eos 122; expanded
            366425141 last; 100: 47800350
            position-reply from 338021004; category 100; 39°48'N 074°10'W; 00:21 UTC; eos 122
            area; 38°S 021°W 1°x2°; category 100; 39°48'N 074°10'W; 22:31 UTC; eos 127; expanded
            366425141 more; 100: 47800350
            366425141 last; 100: 47800350
            000000000 last
            distress-alert from 338040079; for 338040079; category 112; nature 106; 42°31'N 083°12'W; 20:19 UTC; eos 127; expanded
            338040079 last; 100: 46504437; 101: 16501437
            338040079 last; 100: 46504437
            distress-alert from 338040079; for 338040079; category 112; nature 106; 42°31'N 083°12'W; eos 127; expanded
            individual from 338158137; category 100; channel 72; 19:02 UTC; eos 122; expanded
            individual from 244670681; category 100; channel 72; channel 72; eos 117
            """;

    @Test
    void everyRowMeansWhatItsSourceSays() throws IOException {
        assertThat(rows().stream()
                        .map(row -> meaning(Sentence.parse(row.get("sentence")).orElseThrow())))
                .containsExactlyElementsOf(MEANINGS.lines().toList());
    }

    @Test
    void everyChecksumIsJudgedAsRecorded() throws IOException {
        for (CSVRecord row : rows()) {
            Sentence.Checksum expected =
                    switch (row.get("checksum_ok")) {
                        case "true" -> Sentence.Checksum.GOOD;
                        case "false" -> Sentence.Checksum.WRONG;
                        default -> Sentence.Checksum.MISSING;
                    };
            assertThat(Sentence.parse(row.get("sentence")).map(Sentence::checksum))
                    .as(row.get("sentence"))
                    .contains(expected);
        }
    }

    @Test
    void expansionsRefineTheRowsAboveThem() throws IOException {
        List<ReportedCall> reports = ReportSentences.calls(
                rows().stream().map(row -> row.get("sentence")).toList());
        assertThat(reports.stream()
                        .flatMap(report -> Lines.refined(report).stream())
                        .map(Object::toString))
                .startsWith(
                        "42°31.4650'N 083°12.4437'W",
                        "42°31.4589'N 083°12.4494'W",
                        "35°40.6087'N 139°46.5646'E",
                        "47°47.1234'N 125°19.5678'W",
                        "39°48.4650'N 074°10.6420'W",
                        "33°51.4780'N 118°02.0350'W");
        assertThat(reports)
                .anySatisfy(report ->
                        assertThat(report.expanded().expansion().toString()).contains("IONA"));
    }

    private static List<CSVRecord> rows() throws IOException {
        try (Reader in = Files.newBufferedReader(Path.of(System.getProperty("dsc.samples"), "nmea-real.csv"))) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
        }
    }

    private static String meaning(Sentence sentence) {
        List<String> parts = new ArrayList<>();
        if (sentence.type().equals("DSE")) {
            ReportedCall.Expanded dse = ReportSentences.calls(List.of("$CDDSC,12,,,,,,,,,S,E", sentence.line()))
                    .get(0)
                    .expanded();
            parts.add(dse.owners().get(0) + (dse.complete() ? " last" : " more"));
            dse.expansion()
                    .parts()
                    .forEach(part -> parts.add(
                            part.specifier() + ": " + Symbols.text(part.data()).replace(" ", "")));
            return String.join("; ", parts);
        }
        ReportedCall dsc = ReportSentences.calls(List.of(sentence.line())).get(0);
        Optional<Mmsi> caller = Mmsi.of(dsc.field(Field.SELF_ID));
        String kind = dsc.kind().map(Plain::word).orElse("nothing");
        Optional<Mmsi> casualty = kind.equals("distress-alert") ? caller : Mmsi.of(dsc.field(Field.DISTRESS_ID));
        parts.add((kind.equals("distress-ack") && caller.equals(casualty) ? "cancel" : kind)
                + caller.map(mmsi -> " from " + mmsi).orElse(""));
        Area.of(dsc.field(Field.ADDRESS)).ifPresent(area -> parts.add(area.toString()));
        casualty.ifPresent(mmsi -> parts.add("for " + mmsi));
        dsc.symbol(Field.CATEGORY).ifPresent(symbol -> parts.add("category " + symbol));
        dsc.symbol(Field.NATURE).ifPresent(symbol -> parts.add("nature " + symbol));
        Position.of(dsc.field(Field.MESSAGE2)).ifPresent(position -> parts.add(position.toString()));
        FrequencyElement.ofMessage(dsc.field(Field.MESSAGE2))
                .orElse(List.of())
                .forEach(element -> parts.add(element.toString()));
        UtcTime.of(dsc.field(Field.TIME)).ifPresent(time -> parts.add(time.toString()));
        dsc.symbol(Field.EOS).ifPresent(symbol -> parts.add("eos " + symbol));
        if (!dsc.expanded().complete()) {
            parts.add("expanded");
        }
        return String.join("; ", parts);
    }
}
