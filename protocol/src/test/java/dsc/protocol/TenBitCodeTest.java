package dsc.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TenBitCodeTest {
    @ParameterizedTest
    @CsvSource({
        "0, BBBBBBBYYY", "1, YBBBBBBYYB", "44, BBYYBYBYBB", "61, YBYYYYBBYB", "64, BBBBBBYYYB", "95, YYYYYBYBBY",
        "104, BBBYBYYYBB", "111, YYYYBYYBBY", "112, BBBBYYYYBB", "125, YBYYYYYBBY", "126, BYYYYYYBBY", "127, YYYYYYYBBB"
    })
    void wordsAreThoseOfTheStandardsTable(int symbol, String elements) {
        assertThat(TenBitCode.word(symbol))
                .isEqualTo(Integer.parseInt(elements.replace('B', '0').replace('Y', '1'), 2));
    }

    @Test
    void f22CheckBitsCountZerosInAll1024Words() {
        int valid = 0;
        for (int word = 0; word < 1024; word++) {
            String bits = Integer.toBinaryString(word + 1024).substring(1);
            String information = bits.substring(0, 7);
            boolean counts = information.replace("1", "").length() == Integer.parseInt(bits.substring(7), 2);
            int symbol =
                    Integer.parseInt(new StringBuilder(information).reverse().toString(), 2);
            assertThat(TenBitCode.symbol(word)).isEqualTo(counts ? OptionalInt.of(symbol) : OptionalInt.empty());
            valid += counts ? 1 : 0;
        }
        assertThat(valid).isEqualTo(128);
    }
}
