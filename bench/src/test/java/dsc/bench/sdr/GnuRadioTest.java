package dsc.bench.sdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.bench.SentCall;
import dsc.bench.TestCall;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.iq.Downconverter;
import dsc.modem.iq.Emission;
import dsc.modem.iq.Iq;
import dsc.modem.iq.IqDecoder;
import dsc.modem.iq.Upconverter;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Mmsi;
import dsc.protocol.Signal;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The link's modulators against somebody else's demodulators, and the other way round. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class GnuRadioTest {
    private static final int SDR_RATE = 240_000;
    private static final int OFFSET_HZ = 60_000;

    @TempDir
    Path folder;

    @Test
    void ourVhfCallHasAnIndexOfTwoOnBothTones() throws Exception {
        assertRead(Band.VHF, gnuRadio("from-fm", transmit(Band.VHF, call(Band.VHF))), 0);
        for (double toneHz : List.of(1300.0, 2100.0)) {
            float[] tone =
                    Modulator.modulate(new boolean[600], Modulation.of(Band.VHF).withTones(toneHz, toneHz), 48_000);
            float[] deviation = gnuRadio("from-fm", transmit(Band.VHF, tone));
            double squares = 0;
            for (int n = 4800; n < 14_400; n++) {
                squares += deviation[n] * deviation[n] / 9600.0;
            }
            assertThat(10_000 * Math.sqrt(2 * squares) / toneHz).isCloseTo(2, within(0.01));
        }
    }

    @Test
    void ourMfHfCallIsOnTheUpperSideband() throws Exception {
        assertRead(Band.HF, gnuRadio("from-usb", transmit(Band.HF, call(Band.HF))), 0);
    }

    @Test
    void itsPhaseModulationIsReadAndMeasured() throws Exception {
        AirSignal burst = receive(Band.VHF, gnuRadio("pm", call(Band.VHF)));
        assertRead(Band.VHF, Pcm.samples(burst.audio()), 0);
        Emission emission = IqDecoder.decode(Band.VHF, new Iq(48_000, Pcm.samples(burst.iq())))
                .get(0)
                .emission();
        assertThat(emission.yIndex().value()).isCloseTo(1.7, within(0.01));
        assertThat(emission.bIndex().value()).isCloseTo(1.7, within(0.01));
        assertThat(emission.carrierErrorHz().value()).isCloseTo(-1200, within(2.0));
    }

    @Test
    void itsSidebandIsReadAndMeasured() throws Exception {
        assertRead(
                Band.HF,
                Pcm.samples(receive(Band.HF, gnuRadio("usb", call(Band.HF))).audio()),
                7);
    }

    private static SentCall sent(Band band) {
        return TestCall.to(new Mmsi("211000001"), band, Edition.DEFAULT);
    }

    private static float[] call(Band band) {
        float[] audio =
                Modulator.modulate(sent(band).frame().bits(), Modulation.of(band), DriverMessage.channelRate(band));
        return Arrays.copyOf(audio, audio.length + DriverMessage.channelRate(band) / 20);
    }

    private static void assertRead(Band band, float[] audio, double offHz) {
        List<HeardCall> heard = new ArrayList<>();
        Decoder decoder = Decoder.of(band, DriverMessage.channelRate(band), heard::add);
        decoder.accept(audio, 0, audio.length);
        decoder.finish();
        assertThat(heard).hasSize(1);
        assertThat(heard.get(0).reception().call().symbols())
                .isEqualTo(sent(band).symbols());
        Signal signal = heard.get(0).reception().signal();
        assertThat(signal.inverted()).isFalse();
        assertThat(signal.yHz().value()).isCloseTo(band.yHz() + offHz, within(1.0));
    }

    private static float[] transmit(Band band, float[] audio) {
        int rate = DriverMessage.channelRate(band);
        BurstModulator modulator =
                new BurstModulator(band, new BurstModulator.Carrier(0.25, 0), BurstModulator.Carrier.NONE);
        FloatBuffer iq = FloatBuffer.allocate(2 * (audio.length + rate));
        for (int at = 0; at < audio.length; at += rate / 100) {
            iq.put(modulator.accept(Pcm.of(Arrays.copyOfRange(audio, at, at + rate / 100))));
        }
        iq.put(modulator.finish());
        return new Upconverter(rate, SDR_RATE, OFFSET_HZ).finish(Arrays.copyOf(iq.array(), iq.position()));
    }

    private static AirSignal receive(Band band, float[] raw) {
        int rate = DriverMessage.channelRate(band);
        Downconverter down = DriverMessage.channelFilter(band, SDR_RATE);
        down.tune(OFFSET_HZ);
        float[] iq = down.finish(Arrays.copyOf(raw, raw.length + SDR_RATE));
        BurstDemodulator demodulator = new BurstDemodulator(band);
        ShortBuffer audio = ShortBuffer.allocate(iq.length);
        ShortBuffer kept = ShortBuffer.allocate(iq.length);
        for (int at = 0; at + rate / 50 <= iq.length; at += rate / 50) {
            AirSignal tick = demodulator.accept(
                    new DriverMessage.Received(0, 1, Arrays.copyOfRange(iq, at, at + rate / 50), 0, true), 1e-5, true);
            if (tick != null) {
                audio.put(tick.audio());
                kept.put(tick.iq());
            }
        }
        return new AirSignal(
                1, Arrays.copyOf(audio.array(), audio.position()), Arrays.copyOf(kept.array(), kept.position()));
    }

    private float[] gnuRadio(String job, float[] samples) throws Exception {
        try (InputStream script = GnuRadioTest.class.getResourceAsStream("gnu_radio.py")) {
            Files.write(folder.resolve("gnu_radio.py"), script.readAllBytes());
        }
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * samples.length).order(ByteOrder.nativeOrder());
        bytes.asFloatBuffer().put(samples);
        Files.write(folder.resolve("in"), bytes.array());
        ProcessBuilder builder = new ProcessBuilder("/usr/bin/python3", "gnu_radio.py", job, "in", "out")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("HOME", folder.toString());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        FloatBuffer made = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out")))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        float[] output = new float[made.remaining()];
        made.get(output);
        return output;
    }
}
