package dsc.modem.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one uncompressed sample is stored. */
public enum Encoding {
    U8(1),
    /** Unsigned with zero at 127.5, as an RTL-SDR gives it. */
    U8_SDR(1),
    S8(1),
    S16(2),
    S24(3),
    S32(4),
    F32(4),
    F64(8),
    A_LAW(1),
    MU_LAW(1);

    /** Some programs write floats on the 32-bit integer scale; nothing larger is a sample. */
    private static final double LARGEST_FLOAT = 0x1p31;

    private final int bytes;

    Encoding(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** Takes one sample. A float that is no number becomes silence, since it would poison every filter. */
    float get(ByteBuffer from) {
        return switch (this) {
            case U8 -> ((from.get() & 0xff) - 128) * 0x1p-7f;
            case U8_SDR -> ((from.get() & 0xff) - 127.5f) * 0x1p-7f;
            case S8 -> from.get() * 0x1p-7f;
            case S16 -> from.getShort() * 0x1p-15f;
            case S24 -> int24(from) * 0x1p-23f;
            case S32 -> from.getInt() * 0x1p-31f;
            case F32 -> finite(from.getFloat());
            case F64 -> finite(from.getDouble());
            case A_LAW -> aLaw(from.get()) * 0x1p-15f;
            case MU_LAW -> muLaw(from.get()) * 0x1p-15f;
        };
    }

    /** Stores one sample, little-endian; integers clip at full scale. */
    void put(ByteBuffer to, float sample) {
        switch (this) {
            case U8 -> to.put((byte) (quantised(sample) + 128));
            case U8_SDR -> to.put((byte) (quantised(sample - 0x1p-8f) + 128));
            case S8 -> to.put((byte) quantised(sample));
            case S16 -> to.putShort((short) quantised(sample));
            case S24 -> to.put((byte) quantised(sample)).putShort((short) (quantised(sample) >> 8));
            case S32 -> to.putInt(quantised(sample));
            case F32 -> to.putFloat(sample);
            case F64 -> to.putDouble(sample);
            case A_LAW, MU_LAW -> throw new IllegalArgumentException(this + " is read, but not written");
        }
    }

    private int quantised(float sample) {
        long fullScale = 1L << (8 * bytes - 1);
        return (int) Math.max(-fullScale, Math.min(fullScale - 1, Math.round((double) sample * fullScale)));
    }

    private static int int24(ByteBuffer from) {
        return from.order().equals(ByteOrder.LITTLE_ENDIAN)
                ? (from.get() & 0xff) | from.getShort() << 8
                : from.getShort() << 8 | (from.get() & 0xff);
    }

    private static float finite(double value) {
        return Math.abs(value) <= LARGEST_FLOAT ? (float) value : 0;
    }

    /** ITU-T G.711 Table 1. */
    private static int aLaw(byte stored) {
        int code = (stored ^ 0x55) & 0xff;
        int segment = (code >> 4) & 7;
        int step = ((code & 15) << 4) + 8;
        int size = segment == 0 ? step : (step + 256) << (segment - 1);
        return code >= 128 ? size : -size;
    }

    /** ITU-T G.711 Table 2. */
    private static int muLaw(byte stored) {
        int code = ~stored & 0xff;
        int size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
        return code >= 128 ? -size : size;
    }
}
