package dsc.bench.checkup;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.checkup.Finding.Status;
import dsc.bench.link.Pcm;
import dsc.bench.sound.Level;
import dsc.bench.sound.SoundSettings;
import dsc.bench.sound.SoundSettings.Channel;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    @ParameterizedTest
    @CsvSource({"0.25, OK, '', OK", "0.02, MEND, gain up, OK", "0.9, MEND, gain down, OK", "1.3, MEND, gain down, MEND"
    })
    void aCallsLevelAndClipping(double peak, Status status, String remedy, Status clipping) {
        Level level = level(n -> peak * Math.sin(0.2 * n));
        assertThat(Levels.ofCall(level, sound(false)).status()).isEqualTo(status);
        assertThat(Levels.ofCall(level, sound(false)).remedy()).contains(remedy);
        assertThat(Levels.clipping(level).status()).isEqualTo(clipping);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0005, false, OK, ''",
        "0.002, false, MEND, gate_dbfs to -3",
        "0.1, true, OK, ''",
        "0.6, true, MEND, gain down"
    })
    void theNoiseFloor(double deviation, boolean openSquelch, Status status, String remedy) {
        Random random = new Random(493);
        Finding finding = Levels.atRest(level(n -> deviation * random.nextGaussian()), sound(openSquelch));
        assertThat(finding.status()).isEqualTo(status);
        assertThat(finding.remedy()).contains(remedy);
    }

    @Test
    void theSerialLine() {
        String good = "$GPZDA,123456.00,15,06,2025,00,00*66";
        assertThat(SerialTraffic.of(List.of("25,00,00*66", good), true).observed())
                .isEqualTo("sentences heard: ZDA");
        assertThat(SerialTraffic.of(List.of("x~~f"), false).remedy()).contains("serial.baud");
        assertThat(SerialTraffic.of(List.of(), true).status()).isEqualTo(Status.MEND);
        assertThat(SerialTraffic.of(List.of(), false).status()).isEqualTo(Status.UNTRIED);
    }

    private static Level level(IntToDoubleFunction signal) {
        float[] samples = new float[48_000];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = (float) signal.applyAsDouble(n);
        }
        return Level.of(List.of(Pcm.of(samples)));
    }

    private static SoundSettings sound(boolean openSquelch) {
        return new SoundSettings("in", Channel.LEFT, "out", Channel.BOTH, 48_000, -12, -40, openSquelch, 0.4, 0.1);
    }
}
