package dsc.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings that were made with no code of this project, each after a known transmitter, link or file format. */
class KnownSignalsTest {
    private static final Pattern FAILED_RULE = Pattern.compile("(?m)^ +FAIL \\[([\\w.]+)]");

    private static Path file(String name) throws URISyntaxException {
        return Path.of(KnownSignalsTest.class.getResource(name).toURI());
    }

    private static Ran check(String name) throws URISyntaxException {
        return Ran.line("check --direct --clock-error 0 --clock-uncertainty 0", file(name));
    }

    private static List<JsonNode> decode(String name) throws URISyntaxException {
        return Ran.line("decode --format json", file(name)).calls();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hum-50hz.wav", "tone-242hz.wav", "one-sample-lost.wav", "big-endian-extensible.wav",
                "kiwi-iq-centred.wav", "auxi-8414khz.wav", "sdrangel.sdriq", "real-samples.sigmf-meta"
            })
    void aGoodCallPasses(String name) throws URISyntaxException {
        assertThat(check(name).succeeded().out()).startsWith("PASS");
    }

    @ParameterizedTest
    @CsvSource({
        "two-oscillators-deemphasised.wav, 1300, 2100, ''",
        "phase-restart-8khz.wav, 1300, 2100, ''",
        "one-bit-lost.wav, 1615, 1785, ''",
        "phase-restart-iq.wav, 1300, 2100, index.b emphasis",
        "b-tone-1944hz.wav, 1615, 1944, tones.b tones.centre",
        "shift-850hz.wav, 1275, 2125, tones.y tones.b"
    })
    void aTransmitterFailsOnlyForWhatItDoes(String name, double yHz, double bHz, String rules)
            throws URISyntaxException {
        assertThat(FAILED_RULE.matcher(check(name).out()).results().map(rule -> rule.group(1)))
                .containsExactlyInAnyOrder(rules.isEmpty() ? new String[0] : rules.split(" "));
        assertThat(decode(name)).singleElement().satisfies(call -> {
            JsonNode signal = call.get("signal");
            assertThat(call.get("ecc_ok").asBoolean()).isTrue();
            assertThat(signal.get("y_hz").asDouble())
                    .isCloseTo(yHz, within(signal.get("y_hz_u").asDouble()));
            assertThat(signal.get("b_hz").asDouble())
                    .isCloseTo(bHz, within(signal.get("b_hz_u").asDouble()));
        });
    }

    @Test
    void theDotsAfterABrokenCallAreAllCounted() throws URISyntaxException {
        JsonNode second = decode("dots-after-broken-call.wav").get(1);
        assertThat(second.get("start_s").asDouble()).isCloseTo(6.6, within(0.005));
        assertThat(second.at("/signal/dot_bits").asInt()).isEqualTo(200);
    }

    @Test
    void aSignalWithNoPhasingIsDescribed() throws URISyntaxException {
        Ran ran = check("not-framed.wav");
        assertThat(ran.out() + ran.err()).contains("from 0.2 s", "no phasing sequence");
    }
}
