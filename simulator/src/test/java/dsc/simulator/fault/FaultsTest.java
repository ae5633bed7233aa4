package dsc.simulator.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.radio.RadioFile;
import dsc.protocol.InputException;
import org.junit.jupiter.api.Test;

class FaultsTest {
    @Test
    void thereAreOverAHundredWithNamesOfTheirOwn() {
        assertThat(Faults.all().stream().map(Fault::name))
                .hasSizeGreaterThan(100)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z0-9]+(-[a-z0-9]+)*"));
    }

    @Test
    void eachShowsOnABuiltInRadio() {
        assertThat(Faults.all().stream().map(Fault::radio)).isSubsetOf(RadioFile.BUILT_IN);
    }

    @Test
    void aMisspeltNameGetsTheRightOne() {
        assertThatThrownBy(() -> Faults.named("wrong-ec"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean \"wrong-ecc\"");
        assertThatThrownBy(() -> Faults.named("gremlins")).hasMessageContaining("dsc list faults");
    }
}
