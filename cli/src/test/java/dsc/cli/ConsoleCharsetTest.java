package dsc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleCharsetTest {
    @ParameterizedTest
    @CsvSource({"cp437, IBM437", "ms949, x-windows-949", "US-ASCII, UTF-8", "no-such-page, UTF-8"})
    void aConsoleGetsItsOwnCodePage(String told, String used) {
        // A stream of the test's own, so that no other test sees the property.
        String stream = "console-" + told;
        System.setProperty("sun." + stream + ".encoding", told);
        try {
            assertThat(ConsoleCharset.of(stream).name()).isEqualTo(used);
        } finally {
            System.clearProperty("sun." + stream + ".encoding");
        }
    }
}
