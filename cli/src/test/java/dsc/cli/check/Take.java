package dsc.cli.check;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.audio.SampleWriter;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.CallTable;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Mmsi;
import dsc.protocol.TenBitCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A recording of one good call, for a test to spoil. */
final class Take {
    private static final int RATE = 12_000;
    private static final int MARGIN_BITS = 60;

    final Band band;
    final List<Integer> symbols;
    Frame frame;
    Modulation modulation;
    private UnaryOperator<float[]> link = UnaryOperator.identity();

    Take(Band band) {
        this(band, "440123456");
    }

    Take(Band band, String sender) {
        this.band = band;
        symbols = new ArrayList<>(CallTable.row(band == Band.VHF ? "vhf-alert" : "mfhf-alert")
                .orElseThrow()
                .example());
        Collections.copy(symbols.subList(2, symbols.size()), new Mmsi(sender).symbols());
        frame = Frame.of(
                symbols,
                DotPattern.of(Call.read(band, symbols), Edition.M493_16).bits());
        modulation = Modulation.of(band).withAmplitude(0.2);
    }

    void put(int slot, int symbol) {
        frame = frame.withWord(slot, TenBitCode.word(symbol));
    }

    /** Turns one bit, so that the slot holds no valid character. */
    void spoil(int slot) {
        frame = frame.withWord(slot, frame.words().get(slot) ^ 1 << 5);
    }

    void stopAfter(int slots) {
        frame = new Frame(frame.dotBits(), frame.words().subList(0, slots));
    }

    void noise(double ebN0Db, long seed) {
        link = samples -> Noise.white(samples, Noise.sigma(ebN0Db, 0.2, band.baud(), RATE), seed);
    }

    void gap(double fromSlot, double toSlot) {
        link = samples -> {
            Arrays.fill(samples, sampleOf(fromSlot), sampleOf(toSlot), 0);
            return samples;
        };
    }

    void cut(double slot) {
        link = samples -> Arrays.copyOf(samples, sampleOf(slot));
    }

    Path save(Path file) throws IOException {
        float[] call = Modulator.modulate(frame.bits(), modulation, RATE);
        int margin = MARGIN_BITS * RATE / band.baud();
        float[] samples = new float[call.length + 6 * margin];
        System.arraycopy(call, 0, samples, margin, call.length);
        SampleWriter.writeWav(file, RATE, link.apply(samples));
        return file;
    }

    private int sampleOf(double slot) {
        return (int) ((MARGIN_BITS + frame.dotBits() + slot * TenBitCode.BITS) * RATE / band.baud());
    }
}
