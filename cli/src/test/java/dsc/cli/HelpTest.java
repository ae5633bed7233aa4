package dsc.cli;

import static dsc.cli.run.Lab.dsc;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HelpTest {
    @Test
    void helpAsAWordIsTheSameAsTheOption() {
        assertThat(dsc("help")).isEqualTo(dsc("--help"));
        assertThat(dsc("help", "run")).isEqualTo(dsc("run", "--help"));
    }
}
