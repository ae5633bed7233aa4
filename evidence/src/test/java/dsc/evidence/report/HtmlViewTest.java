package dsc.evidence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dsc.evidence.CallRecord;
import dsc.evidence.Samples;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class HtmlViewTest {
    @TempDir
    Path dir;

    private static String page(RunFolder folder) {
        return new String(StreamedView.HTML.bytes(ReportContent.of(folder)), StandardCharsets.UTF_8);
    }

    @Test
    void failuresComeFirstAndOnlyTheirAudioIsEmbedded() {
        String page = page(Samples.everything(dir, Samples.HOSTILE));

        assertThat(Pattern.compile("class=\"result\"[^>]*data-verdict=\"(\\w+)\"")
                        .matcher(page)
                        .results()
                        .map(match -> match.group(1)))
                .containsExactly("FAIL", "ERROR", "INCONCLUSIVE", "NOT_RUN", "PASS", "NOT_APPLICABLE");
        assertThat(page)
                .containsOnlyOnce("data:audio/flac;base64,")
                .doesNotContain("<img", "<script>document", "\0", "\u001b", "http:", "https:");
    }

    @Test
    void theTraceFollowsEveryBitOfTheStoredAudio() {
        RunFolder folder = Samples.everything(dir, "text");
        CallRecord call = folder.results().get(0).calls().get(0);

        String trace = FrequencyTrace.of(
                FrequencyTrace.Span.of(call).orElseThrow(),
                folder.audio().read(call.audio().file()));

        for (int bit = 1; bit < Samples.DOTS + 10 * call.slots().size() - 1; bit++) {
            double hz = 1700
                    + (FrequencyTrace.LEVELS.indexOf(trace.charAt(FrequencyTrace.POINTS_PER_BIT * bit + 1)) - 32) * 25;
            assertThat(hz).isCloseTo(Samples.isY(call.slots(), bit) ? 1300 : 2100, within(200.0));
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void worksInChromiumWithTwoThousandResults() throws Exception {
        List<String> ids =
                IntStream.range(0, 2000).mapToObj(i -> "T-" + i + " 가/#").toList();
        RunFolder folder;
        try (RunWriter writer =
                RunWriter.create(dir.resolve("run"), Samples.run(Samples.simulated(), ids.toArray(String[]::new)))) {
            for (int i = 0; i < ids.size(); i++) {
                String text = i == 1500 || i == 7 ? Samples.HOSTILE : "A call is answered";
                writer.append(Samples.detailed(
                        writer.audio(),
                        ids.get(i),
                        i == 1500 ? Verdict.FAIL : Verdict.PASS,
                        text,
                        i == 1500 ? 99 : i % 12));
            }
            folder = writer.finish();
        }
        String probe;
        try (InputStream in = getClass().getResourceAsStream("probe.js")) {
            probe = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Files.writeString(
                dir.resolve("run/probe.html"), page(folder).replace("<body>", "<body><script>" + probe + "</script>"));

        JsonNode seen =
                new ObjectMapper().readTree(Chromium.firstLog(dir.resolve("run/probe.html"), dir.resolve("profile")));

        assertThat(seen.get("trouble")).isEmpty();
        assertThat(seen.get("title").asText()).startsWith("FAIL");
        assertThat(seen.get("opened").asText()).isEqualTo(ids.get(1500));
        assertThat(seen.get("wrong").toString()).contains("RX slot 21");
        assertThat(seen.get("drawn").toString()).isEqualTo("[62,1,2,1,3]");
        assertThat(seen.get("observed").asText()).contains("</noscript></script><script>");
        assertThat(seen.get("filtered").toString()).isEqualTo("[1,166,2,2000]");
        assertThat(seen.get("linked").asText()).isEqualTo(ids.get(7));
        assertThat(seen.get("audio").toString()).isEqualTo("[\"data: 533 ms\",\"file: 533 ms\"]");
    }
}
