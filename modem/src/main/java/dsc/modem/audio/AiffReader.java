package dsc.modem.audio;

import java.nio.ByteOrder;
import java.util.Locale;

/** AIFF, and AIFF-C that is not compressed. */
final class AiffReader {
    private AiffReader() {}

    static AudioSource open(ByteInput in) {
        boolean namesCoding = in.holds(8, "AIFC");
        in.buffer().order(ByteOrder.BIG_ENDIAN);
        in.skip(12);
        PcmFormat format = null;
        String coding = "none";
        while (true) {
            String id = in.code();
            long size = in.unsignedInt();
            long start = in.position();
            if (id.equals("COMM")) {
                int channels = in.unsignedShort();
                in.skip(4);
                int bits = in.unsignedShort();
                long rate = extendedFloat(in);
                coding = namesCoding ? in.code().toLowerCase(Locale.ROOT) : coding;
                in.checkLayout(rate, channels);
                format = new PcmFormat(encoding(in, coding, bits), (int) rate, channels);
            } else if (id.equals("SSND")) {
                if (format == null) {
                    throw in.needsConverting("an AIFF with no COMM chunk before its sound");
                }
                long lead = 8 + in.unsignedInt();
                in.skipInHeader(lead - 4);
                in.buffer().order(coding.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                return new PcmSource(in, format, size > lead ? size - lead : PcmSource.TO_THE_END);
            }
            in.skipInHeader(size + size % 2 - (in.position() - start));
        }
    }

    /** The 80-bit IEEE 754 number in which the rate is stored. */
    private static long extendedFloat(ByteInput in) {
        int exponent = in.unsignedShort() - 16383;
        return Math.round(Math.scalb((double) (in.header(8).getLong() >>> 1), exponent - 62));
    }

    private static Encoding encoding(ByteInput in, String coding, int bits) {
        return switch (coding) {
            case "none", "twos", "sowt", "in24", "in32" ->
                switch ((bits + 7) / 8) {
                    case 1 -> Encoding.S8;
                    case 2 -> Encoding.S16;
                    case 3 -> Encoding.S24;
                    case 4 -> Encoding.S32;
                    default -> throw in.needsConverting("an AIFF with " + bits + " bits a sample");
                };
            case "raw " -> Encoding.U8;
            case "fl32" -> Encoding.F32;
            case "fl64" -> Encoding.F64;
            case "alaw" -> Encoding.A_LAW;
            case "ulaw" -> Encoding.MU_LAW;
            default -> throw in.needsConverting("a compressed AIFF (" + coding + ")");
        };
    }
}
