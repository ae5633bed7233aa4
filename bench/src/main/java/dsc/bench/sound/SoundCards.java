package dsc.bench.sound;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import dsc.bench.sound.SoundSettings.Channel;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** The sound cards of this computer, found by name. */
public final class SoundCards {
    /** The name of whichever card the system has chosen. */
    public static final String DEFAULT = "default";

    private static final double OPENING_S = 20;
    private static final double CLOSING_S = 3;
    private static final double INPUT_BUFFER_S = 4;

    private static final int WATCH_MS = 100;
    private static final boolean LINUX = System.getProperty("os.name").startsWith("Linux");
    private static final Pattern ALSA_INDEX = Pattern.compile("\\[(plug)?hw:[0-9]+");

    static {
        if (LINUX) {
            watch(new File("/dev/snd"), AudioSystem::getMixerInfo);
        }
    }

    private SoundCards() {}

    /** The cards, without their volume controls, which Java lists as mixers too. */
    public static List<Mixer.Info> all() {
        Mixer.Info[] all = Threads.within(OPENING_S, "the sound system", AudioSystem::getMixerInfo);
        return Stream.of(all)
                .filter(info -> !info.getName().startsWith("Port "))
                .toList();
    }

    static TargetDataLine input(String name, Channel channel, int rate) {
        return open(name, TargetDataLine.class, channel, rate, INPUT_BUFFER_S);
    }

    public static CardOutput output(String name, Channel channel, int rate, double bufferS) {
        double wholeS = bufferS / (1 - OutputLine.UNUSED_SHARE);
        return new OutputLine(() -> open(name, SourceDataLine.class, channel, rate, wholeS), channel);
    }

    private static <T extends DataLine> T open(String name, Class<T> kind, Channel channel, int rate, double bufferS) {
        String what = kind == TargetDataLine.class ? "input" : "output";
        return Threads.within(
                OPENING_S,
                "the sound " + what + " \"" + name + "\"",
                () -> line(name, what, kind, channel, rate, bufferS));
    }

    private static <T extends DataLine> T line(
            String name, String what, Class<T> kind, Channel channel, int rate, double bufferS) {
        Predicate<Mixer.Info> able = card -> AudioSystem.getMixer(card).isLineSupported(new Line.Info(kind));
        Mixer mixer = AudioSystem.getMixer(
                choose(name, what, LINUX, all().stream().filter(able).toList()));
        AudioFormat format = new AudioFormat(rate, Short.SIZE, 2, true, false);
        if (channel != Channel.RIGHT && !mixer.isLineSupported(new DataLine.Info(kind, format))) {
            format = new AudioFormat(rate, Short.SIZE, 1, true, false);
        }
        int bytes = format.getFrameSize() * (int) (bufferS * rate);
        try {
            T line = kind.cast(mixer.getLine(new DataLine.Info(kind, format)));
            if (line instanceof TargetDataLine input) {
                input.open(format, bytes);
                input.start();
            } else {
                ((SourceDataLine) line).open(format, bytes);
            }
            return line;
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw new BenchException(
                    "the sound " + what + " \"" + name + "\" cannot be opened at " + rate
                            + " Hz; another program may have it, or it lacks that rate or channel",
                    e);
        }
    }

    /** A whole name wins. A part must fit just one card: a guess could play a distress alert into the wrong one. */
    static Mixer.Info choose(String name, String what, boolean alsa, List<Mixer.Info> cards) {
        List<Mixer.Info> found = cards.stream()
                .filter(card -> card.getName().equalsIgnoreCase(name))
                .toList();
        if (found.isEmpty() && name.equalsIgnoreCase(DEFAULT)) {
            // Java lists the system's choice first. It leaves ALSA's out if that does not open, and another card is
            // first.
            found = cards.stream()
                    .limit(1)
                    .filter(card -> !alsa || card.getName().contains("[default]"))
                    .toList();
        } else if (found.isEmpty() && ALSA_INDEX.matcher(name).find()) {
            // A card that is plugged in again may get another index.
            found = cards.stream()
                    .filter(card -> withoutIndex(card.getName()).equalsIgnoreCase(withoutIndex(name)))
                    .toList();
        } else if (found.isEmpty()) {
            String part = name.toLowerCase(Locale.ROOT);
            found = cards.stream()
                    .filter(card -> (card.getName() + " " + card.getDescription())
                            .toLowerCase(Locale.ROOT)
                            .contains(part))
                    .toList();
        }
        if (found.size() > 1) {
            throw new BenchException("\"" + name + "\" fits more than one sound " + what + ": " + names(found));
        }
        if (found.isEmpty()) {
            throw new BenchException("there is no sound " + what + " \"" + name + "\"; this computer has "
                    + (cards.isEmpty() ? "none that is free" : names(cards)));
        }
        return found.get(0);
    }

    private static String withoutIndex(String name) {
        return ALSA_INDEX.matcher(name).replaceFirst("[");
    }

    /**
     * Java makes its list anew only when it finds another number of cards. It must therefore look while a card is out, or
     * it keeps the card's old index after its return.
     */
    static Thread watch(File folder, Runnable changed) {
        Supplier<Set<String>> look = () -> Set.of(Objects.requireNonNullElse(folder.list(), new String[0]));
        Set<String> first = look.get();
        return Threads.start("sound cards", () -> {
            Set<String> before = first;
            try {
                while (true) {
                    Thread.sleep(WATCH_MS);
                    Set<String> now = look.get();
                    if (!now.equals(before)) {
                        changed.run();
                    }
                    before = now;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static String names(List<Mixer.Info> cards) {
        return cards.stream().map(card -> "\"" + card.getName() + "\"").collect(Collectors.joining(", "));
    }

    static void shut(DataLine line) {
        Threads.join(Threads.start("sound close", line::close), CLOSING_S);
    }
}
