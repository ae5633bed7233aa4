package dsc.bench.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class PttTest {
    private final List<Boolean> keyed = new CopyOnWriteArrayList<>();

    @Test
    void itIsReleasedOnOpeningAndOnClosingAndStaysSo() {
        Ptt ptt = new Ptt(keyed::add, 60);
        ptt.press();
        ptt.close();
        assertThatThrownBy(ptt::press).isInstanceOf(BenchException.class);
        assertThat(keyed).containsExactly(false, true, false);
    }

    @Test
    void theTimeLimitReleasesItWithNobodyAsking() {
        try (Ptt ptt = new Ptt(keyed::add, 0.1)) {
            ptt.press();
            assertThat(Threads.until(() -> keyed.size() == 3, 20)).isTrue();
            assertThatThrownBy(ptt::press).hasMessageContaining("time limit of 0.1 s");
            assertThat(keyed).containsExactly(false, true, false);
        }
    }

    @Test
    void aPressThatFailedIsReleasedAndAFailedReleaseIsTriedAgain() {
        Ptt.Keyer failing = on -> {
            keyed.add(on);
            if (keyed.size() == 2 || keyed.size() == 3) {
                throw new BenchException("no answer");
            }
        };
        try (Ptt ptt = new Ptt(failing, 60)) {
            assertThatThrownBy(ptt::press).hasMessage("no answer");
            ptt.release();
            assertThatThrownBy(ptt::check).hasMessageContaining("switch the transmitter off");
        }
        assertThat(keyed).containsExactly(false, true, false, false);
    }
}
