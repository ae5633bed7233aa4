package dsc.modem.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Builds WAV files by hand, rightly or wrongly, and reads any file whole. */
final class Wav {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Wav(String magic) {
        chunk(magic, 0, "WAVE".getBytes(US_ASCII));
    }

    static Wav mono16() {
        return new Wav("RIFF").format(1, 1, 8000, 16);
    }

    static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] shorts(int... values) {
        ByteBuffer buffer = little(2 * values.length);
        Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
        return buffer.array();
    }

    static AudioSource open(byte[] file) {
        return AudioFiles.open("test.wav", new ByteArrayInputStream(file));
    }

    static float[] readAll(AudioSource source) {
        float[] block = new float[4096];
        float[] all = new float[block.length];
        int count = 0;
        for (int frames = source.read(block); frames >= 0; frames = source.read(block)) {
            all = all.length < count + block.length ? Arrays.copyOf(all, 2 * all.length) : all;
            System.arraycopy(block, 0, all, count, frames * source.channels());
            count += frames * source.channels();
        }
        return Arrays.copyOf(all, count);
    }

    Wav format(int tag, int channels, int rate, int bits) {
        int frame = channels * bits / 8;
        return chunk("fmt ", shorts(tag, channels, rate, rate >> 16, 0, 0, frame, bits));
    }

    Wav chunk(String id, byte[] body) {
        return chunk(id, body.length, body).raw(new byte[body.length % 2]);
    }

    Wav chunk(String id, long statedSize, byte[] body) {
        return raw(id.getBytes(US_ASCII))
                .raw(little(4).putInt((int) statedSize).array())
                .raw(body);
    }

    Wav raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    float[] samples() {
        return readAll(open(bytes()));
    }
}
