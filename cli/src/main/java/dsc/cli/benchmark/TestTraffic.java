package dsc.cli.benchmark;

import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.modem.audio.SampleWriter;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** A long recording: a different alert at every interval, at Eb/N0 20 dB in continuous noise. */
record TestTraffic(Band band, int rate, int intervalS, int calls) {
    private static final double EB_N0_DB = 20;

    TestTraffic withCalls(int count) {
        return new TestTraffic(band, rate, intervalS, count);
    }

    String name() {
        return Scorecard.text("%.2f h of %s at %d kHz", intervalS * calls / 3600.0, band.title(), rate / 1000);
    }

    Path write(Path file) throws IOException {
        return write(file, 0);
    }

    /** @param first the number of its first alert, so that another file can have others */
    Path write(Path file, int first) throws IOException {
        try (SampleWriter writer = SampleWriter.wav(file, new PcmFormat(Encoding.S16, rate, 1))) {
            for (int i = 0; i < calls; i++) {
                TestAlert alert = TestAlert.random(band, first + i);
                writer.write(Noise.white(
                        Arrays.copyOf(alert.clean(rate), intervalS * rate), alert.sigma(EB_N0_DB, rate), alert.seed()));
            }
        }
        return file;
    }
}
