package dsc.modem.audio;

import java.nio.ByteOrder;

/** Sun audio. */
final class AuReader {
    private static final int FIXED_HEADER = 24;

    private AuReader() {}

    static AudioSource open(ByteInput in) {
        in.buffer().order(in.code().equals(".snd") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        long start = in.unsignedInt();
        long size = in.unsignedInt();
        int coding = in.header(4).getInt();
        long rate = in.unsignedInt();
        long channels = in.unsignedInt();
        in.checkLayout(rate, channels);
        Encoding encoding =
                switch (coding) {
                    case 1 -> Encoding.MU_LAW;
                    case 2 -> Encoding.S8;
                    case 3 -> Encoding.S16;
                    case 4 -> Encoding.S24;
                    case 5 -> Encoding.S32;
                    case 6 -> Encoding.F32;
                    case 7 -> Encoding.F64;
                    case 27 -> Encoding.A_LAW;
                    default -> throw in.needsConverting("a compressed AU (encoding " + coding + ")");
                };
        in.skipInHeader(start - FIXED_HEADER);
        boolean unknown = size == 0 || size == 0xffffffffL;
        return new PcmSource(
                in, new PcmFormat(encoding, (int) rate, (int) channels), unknown ? PcmSource.TO_THE_END : size);
    }
}
