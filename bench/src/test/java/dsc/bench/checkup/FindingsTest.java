package dsc.bench.checkup;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.checkup.BenchFinding.Status;
import dsc.bench.link.Pcm;
import dsc.bench.sound.AudioLevel;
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
        AudioLevel level = level(n -> peak * Math.sin(0.2 * n));
        assertThat(LevelCheck.ofCall(level, sound(false)).status()).isEqualTo(status);
        assertThat(LevelCheck.ofCall(level, sound(false)).remedy()).contains(remedy);
        assertThat(LevelCheck.clipping(level).status()).isEqualTo(clipping);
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
        BenchFinding finding = LevelCheck.atRest(level(n -> deviation * random.nextGaussian()), sound(openSquelch));
        assertThat(finding.status()).isEqualTo(status);
        assertThat(finding.remedy()).contains(remedy);
    }

    @Test
    void anInputOfZerosNamesTheMicrophonePermission() {
        BenchFinding finding = LevelCheck.atRest(level(n -> 0), sound(false));
        assertThat(finding.status()).isEqualTo(Status.UNTRIED);
        assertThat(finding.remedy()).contains("microphone permission");
    }

    @Test
    void theSerialLine() {
        String good = "$GPZDA,123456.00,15,06,2025,00,00*66";
        assertThat(SerialCheck.of(List.of("25,00,00*66", good), true).observed())
                .isEqualTo("sentences heard: ZDA");
        assertThat(SerialCheck.of(List.of("x~~f"), false).remedy()).contains("serial.baud");
        assertThat(SerialCheck.of(List.of(), true).status()).isEqualTo(Status.MEND);
        assertThat(SerialCheck.of(List.of(), false).status()).isEqualTo(Status.UNTRIED);
    }

    private static AudioLevel level(IntToDoubleFunction signal) {
        float[] samples = new float[48_000];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = (float) signal.applyAsDouble(n);
        }
        return AudioLevel.of(List.of(Pcm.of(samples)));
    }

    private static SoundSettings sound(boolean openSquelch) {
        return new SoundSettings("in", Channel.LEFT, "out", Channel.BOTH, 48_000, -12, -40, openSquelch, 0.4, 0.1);
    }
}
