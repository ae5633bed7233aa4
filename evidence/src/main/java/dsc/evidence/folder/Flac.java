package dsc.evidence.folder;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import net.sourceforge.javaflacencoder.EncodingConfiguration;
import net.sourceforge.javaflacencoder.EncodingConfiguration.SubframeType;
import net.sourceforge.javaflacencoder.FLACEncoder;
import net.sourceforge.javaflacencoder.FLACStreamOutputStream;
import net.sourceforge.javaflacencoder.StreamConfiguration;
import org.kc7bfi.jflac.FLACDecoder;
import org.kc7bfi.jflac.metadata.StreamInfo;

/** Clips as FLAC. */
final class Flac {
    private static final int BLOCK = 4096;

    /** The library's predictor breaks on a last block that is much shorter. */
    private static final int SHORTEST_BLOCK = 16;

    /** FSK is two tones, which this order cancels. Searching for the best takes 3.5 times as long, and saves nothing. */
    private static final int PREDICTOR_ORDER = 4;

    /** Places in the stream's first block of metadata (RFC 9639 §8.2). */
    private static final int LENGTH_AT = 22;

    private static final int MD5_AT = 26;
    private static final int INFO_END = 42;

    private Flac() {}

    static byte[] encode(Clip clip) {
        EncodingConfiguration search = new EncodingConfiguration();
        int length = clip.samples().length;
        search.setSubframeType(length < SHORTEST_BLOCK ? SubframeType.VERBATIM : SubframeType.LPC);
        search.setMinLPCOrder(PREDICTOR_ORDER);
        search.setMaxLPCOrder(PREDICTOR_ORDER);
        int block = BLOCK;
        while (length > block && length % block > 0 && length % block < SHORTEST_BLOCK) {
            block--;
        }
        FLACEncoder encoder = new FLACEncoder();
        encoder.setEncodingConfiguration(search);
        encoder.setStreamConfiguration(new StreamConfiguration(1, block, block, clip.rate(), Short.SIZE));
        int[] samples = new int[length];
        Arrays.setAll(samples, i -> clip.samples()[i]);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            encoder.setOutputStream(new FLACStreamOutputStream(out));
            encoder.openFLACStream();
            encoder.addSamples(samples, length);
            encoder.encodeSamples(length, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The library goes back to finish the header only in a file. No MD5: a clip's name is the hash of its samples.
        byte[] flac = out.toByteArray();
        ByteBuffer.wrap(flac).putInt(LENGTH_AT, length).put(MD5_AT, new byte[INFO_END - MD5_AT]);
        return flac;
    }

    /** Throws whatever the library meets first in a damaged file. The caller checks the samples' hash. */
    static Clip decode(byte[] flac, int mostSamples) throws IOException {
        FLACDecoder decoder = new FLACDecoder(new ByteArrayInputStream(flac));
        StreamInfo info = decoder.readStreamInfo();
        if (info.getTotalSamples() > mostSamples) {
            throw new IOException("more than " + mostSamples + " samples");
        }
        short[] samples = new short[(int) info.getTotalSamples()];
        for (int at = 0; at < samples.length; ) {
            int size = decoder.readNextFrame().header.blockSize;
            int[] block = decoder.getChannelData()[0].getOutput();
            for (int i = 0; i < size; i++) {
                samples[at++] = (short) block[i];
            }
        }
        return new Clip(samples, info.getSampleRate());
    }
}
