package dsc.modem.audio;

/** The layout of uncompressed samples. */
public record PcmFormat(Encoding encoding, int rate, int channels) {
    int frameBytes() {
        return encoding.bytes() * channels;
    }
}
