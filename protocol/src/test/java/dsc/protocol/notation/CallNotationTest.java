package dsc.protocol.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallNotationTest {
    private static List<Integer> symbols(Band band, String text) {
        return new CallComposer(band, CallSpec.parse(text, new CallNotation(band)::read)).symbols();
    }

    @Test
    void noNameServesTwoFields() {
        assertThat(Stream.of(CallField.values()).flatMap(field -> field.names().stream()))
                .doesNotHaveDuplicates();
        for (CallField field : CallField.values()) {
            field.names().forEach(name -> assertThat(CallField.parse(name)).isEqualTo(field));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HF  | working ch1206                        | 30 12 06 30 12 06
            HF  | frequency ch1206                      | 30 12 06 126 126 126
            HF  | channel 1206                          | 30 12 06 126 126 126
            HF  | frequency 8.195 MHz, tx-frequency 8719 | 08 19 50 08 71 90
            HF  | working 4209.25                       | 40 42 09 25 40 42 09 25
            HF  | working m.586 ch 12/none              | 80 00 12 126 126 126
            VHF | working ch72                          | 90 00 72 126 126 126
            VHF | tc1 101 (duplex), tc2 126 (no information) | 101 126
            VHF | nature sinking, mode telephony        | 105 100
            HF  | casualty unknown, subsequent telephony | 126 126 126 126 126 109
            """)
    void valuesBecomeSymbols(Band band, String text, String expected) {
        assertThat(symbols(band, text)).isEqualTo(Symbols.parse(expected));
    }

    @ParameterizedTest
    @CsvSource({"5 %, PPM, 50000", "2.1875 MHz, KILOHERTZ, 2187.5", "1.5 min, SECOND, 90", "7, HERTZ, 7"})
    void aQuantityIsConverted(String text, Unit unit, double expected) {
        assertThat(Quantity.read(text, unit)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 dB", "5 furlongs", "Hz", "5 Hz Hz", "1e3"})
    void aQuantityOfAnotherKindIsRefused(String text) {
        assertThatThrownBy(() -> Quantity.read(text, Unit.HERTZ)).isInstanceOf(InputException.class);
    }
}
