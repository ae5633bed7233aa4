package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.modem.audio.Audio;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.SampleWriter;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Reception;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both ways with a modem that shares no code with this one. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class MinimodemTest {
    private static final int RATE = 48_000;
    private static final Frame FRAME = Frame.of(Calls.TEST, 20);

    @TempDir
    Path folder;

    private String minimodem(Band band, String options, byte[] input) throws IOException, InterruptedException {
        String line = "minimodem -q -f call.wav --startbits 0 --stopbits 0 -M " + band.yHz() + " -S " + band.bHz() + " "
                + options + " " + band.baud();
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(List.of(line.split(" ", -1)))
                .directory(folder.toFile())
                .redirectInput(Files.write(folder.resolve("input"), input).toFile())
                .redirectOutput(output.toFile())
                .start();
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(process.exitValue()).isZero();
        return Files.readString(output, StandardCharsets.US_ASCII);
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void weReadMinimodem(Band band) throws Exception {
        boolean[] bits = FRAME.bits();
        BitSet bytes = new BitSet();
        for (int i = 0; i < bits.length; i++) {
            bytes.set(i, bits[i]);
        }
        minimodem(band, "--tx -8 -R " + RATE, bytes.toByteArray());
        Audio audio = AudioFiles.read(folder.resolve("call.wav"));
        Reception heard =
                Calls.decode(band, audio.samples(), audio.rate()).get(0).reception();
        assertThat(Calls.words(heard.call())).isEqualTo(FRAME.words());
        assertThat(heard.call().symbols()).isEqualTo(Calls.TEST);
        assertThat(heard.signal().yHz().value()).isCloseTo(band.yHz(), within(0.1));
        assertThat(heard.signal().bHz().value()).isCloseTo(band.bHz(), within(0.1));
        assertThat(heard.signal().baud().value() / band.baud()).isCloseTo(1, within(5e-6));
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void minimodemReadsUs(Band band) throws Exception {
        boolean[] bits = Calls.join(FRAME.bits(), new boolean[30]);
        SampleWriter.writeWav(folder.resolve("call.wav"), RATE, Modulator.modulate(bits, Modulation.of(band), RATE));
        StringBuilder sent = new StringBuilder();
        for (int i = FRAME.dotBits(); i < FRAME.bits().length; i++) {
            sent.append(bits[i] ? '1' : '0');
        }
        assertThat(minimodem(band, "--rx --binary-raw 10", new byte[0]).replace("\n", ""))
                .contains(sent);
    }
}
