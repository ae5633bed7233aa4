package dsc.cli.decode;

import dsc.modem.Decoder;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import java.util.List;

/**
 * Has a second core decode a made-up call while the first reads the command line. Java takes a fifth of a second to
 * load and link the decoder, which the first real call would otherwise wait for.
 */
public final class DecoderWarmUp {
    private static final int RATE = 24_000;
    private static final List<Integer> ALERT =
            List.of(112, 112, 44, 1, 23, 45, 60, 101, 3, 50, 61, 29, 4, 14, 30, 100, 127);

    private DecoderWarmUp() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(DecoderWarmUp::decode, "warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void decode() {
        float[] audio = Modulator.modulate(Frame.of(ALERT, 20).bits(), Modulation.of(Band.VHF), RATE, 0);
        Decoder decoder = Decoder.anyBand(RATE, call -> {});
        decoder.accept(audio, 0, audio.length);
        decoder.finish();
    }
}
