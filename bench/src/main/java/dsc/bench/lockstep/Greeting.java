package dsc.bench.lockstep;

import dsc.bench.io.Streams;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.protocol.text.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeSet;

/** The two lines that open the stream: the harness names the version, and the radio says what it can do. */
final class Greeting {
    private static final String NAME = "DSC-LOCKSTEP";
    private static final String VERSION = "1";
    private static final int LONGEST_LINE = 256;
    private static final int LOWEST_RATE = 8000;
    private static final int HIGHEST_RATE = 192_000;

    private Greeting() {}

    /** The harness's side. */
    static LinkTraits ask(InputStream in, OutputStream out) throws IOException {
        write(out, "");
        List<String> words = read(in);
        String rateText = words.isEmpty() ? "" : words.get(0);
        int rate = rateText.matches("[0-9]{1,6}") ? Integer.parseInt(rateText) : 0;
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE || rate % RadioLink.TICKS_PER_SECOND != 0) {
            throw new ProtocolException("its sample rate is \"" + rateText + "\", but must be a multiple of 100 from "
                    + LOWEST_RATE + " to " + HIGHEST_RATE);
        }
        return LinkTraits.simulated(rate, ability -> words.contains(Plain.word(ability)));
    }

    /** The radio's side. */
    static void answer(InputStream in, OutputStream out, LinkTraits traits) throws IOException {
        read(in);
        StringBuilder rest = new StringBuilder(" " + traits.sampleRate());
        new TreeSet<>(traits.abilities()).forEach(a -> rest.append(' ').append(Plain.word(a)));
        write(out, rest.toString());
    }

    private static void write(OutputStream out, String rest) throws IOException {
        out.write((NAME + " " + VERSION + rest + "\n").getBytes(StandardCharsets.US_ASCII));
        out.flush();
    }

    /** The words that follow the name and the version. */
    private static List<String> read(InputStream in) throws IOException {
        String line = Streams.line(in, LONGEST_LINE);
        List<String> words = List.of(line.strip().split(" +", -1));
        if (line.length() >= LONGEST_LINE || words.size() < 2 || !words.get(0).equals(NAME)) {
            throw new ProtocolException("its first line is \"" + line.substring(0, Math.min(line.length(), 60))
                    + "\", not a " + NAME + " greeting; messages belong on standard error");
        }
        if (!words.get(1).equals(VERSION)) {
            throw new ProtocolException("it speaks version " + words.get(1) + ", and this is version " + VERSION);
        }
        return words.subList(2, words.size());
    }
}
