package dsc.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.protocol.Band;
import dsc.protocol.CallTable;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traffic from stations that were built to other editions, or that is no DSC call at all. */
class EditionOptionTest {
    private static final List<Integer> EPIRB_RELAY = CallTable.row("vhf-relay-all-ships-epirb", Edition.M493_14)
            .orElseThrow()
            .example();
    private static final List<Integer> ATIS = Symbols.parse("121 121 92 44 01 12 34 127");

    @TempDir
    private Path dir;

    @Test
    void anyPassesACallOfAnOlderEditionAndSaysWhich() throws IOException {
        Path file = recording("relay.wav", EPIRB_RELAY);

        JsonNode call =
                Ran.dsc("check", file, "--edition", "any", "--format", "json").call();

        assertThat(call.get("edition").asText()).isEqualTo("m493-14");
        assertThat(call.get("allowed_by")).map(JsonNode::asText).containsExactly("m493-14", "m493-13");
        assertThat(Ran.dsc("check", file, "--edition", "ANY").succeeded().out()).contains("allowed by M.493-14");
        assertThat(Ran.dsc("check", file, "--edition", "any", "--format", "csv").out())
                .contains("allowed by M.493-14");
    }

    @Test
    void theDefaultFailsItAndMentionsThatEdition() throws IOException {
        Ran checked = Ran.dsc("check", recording("relay.wav", EPIRB_RELAY));

        assertThat(checked.code()).isEqualTo(1);
        assertThat(checked.out()).contains("M.493-14").contains("would allow the call");
    }

    @Test
    void atisIsNamedAndNotJudged() throws IOException {
        Ran alone = Ran.dsc("check", recording("atis.wav", ATIS));

        assertThat(alone.out())
                .contains("NOT_ASSESSED", "ATIS identification of 9244011234")
                .doesNotContain("FAIL");
        assertThat(alone.code()).isEqualTo(3);
    }

    @Test
    void aCallWithTheFormatOfAtisStillFails() {
        String symbols = "121 121 44 06 54 32 10 108 44 01 23 45 60 118 126 126 126 126 126 126 126 117";

        assertThat(Ran.dsc("check", "--band", "vhf", "--symbols", symbols).code())
                .isEqualTo(1);
    }

    @Test
    void aCheckOfBothByAnyEditionPassesAndVerifies() throws IOException {
        Path out = dir.resolve("run");

        Ran.dsc(
                        "check",
                        recording("relay.wav", EPIRB_RELAY),
                        recording("atis.wav", ATIS),
                        "--edition",
                        "any",
                        "--out",
                        out)
                .succeeded();

        assertThat(Files.readString(out.resolve("results.csv"))).contains("PASS", "NOT_APPLICABLE");
        assertThat(Files.readString(out.resolve("report.html"))).contains("allowed by M.493-14");
        Ran.dsc("verify", out).succeeded();
    }

    private Path recording(String name, List<Integer> symbols) throws IOException {
        Take take = new Take(Band.VHF);
        take.frame = Frame.of(symbols, DotPattern.SHORT);
        return take.save(dir.resolve(name));
    }
}
