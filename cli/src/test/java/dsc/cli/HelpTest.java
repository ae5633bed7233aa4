package dsc.cli;

import static dsc.cli.Ran.dsc;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.command.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
    @Test
    void helpAsAWordIsTheSameAsTheOption() {
        assertThat(dsc("help")).isEqualTo(dsc("--help"));
        assertThat(dsc("help", "run")).isEqualTo(dsc("run", "--help"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decode a.wav --band mf | --band is one of vhf, hf, but got "mf"
            list foo               | WHAT is one of radios, scenarios,
            run --seed x           | is not a whole number
            encode --level x       | is not a number
            """)
    void aWrongValueIsExplainedInPlainWords(String line, String message) {
        Ran ran = dsc((Object[]) line.split(" "));
        assertThat(ran.code()).isEqualTo(Exit.BAD_INPUT);
        assertThat(ran.err()).contains(message);
    }
}
