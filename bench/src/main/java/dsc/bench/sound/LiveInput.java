package dsc.bench.sound;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Pcm;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One channel of a sound card as a source of audio that never ends. Lost samples become a warning. */
public final class LiveInput implements AudioSource {
    private final CardCapture capture;
    private final int rate;
    private final Set<String> warnings = new LinkedHashSet<>();
    private float[] tick = {};
    private int next;

    private LiveInput(CardCapture capture, int rate) {
        this.capture = capture;
        this.rate = rate;
    }

    public static LiveInput open(String name, Channel channel, int rate) {
        try {
            return new LiveInput(new CardCapture(SoundCards.input(name, channel, rate), rate), rate);
        } catch (BenchException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public int read(float[] samples) {
        while (next == tick.length) {
            try {
                tick = Pcm.samples(capture.next().samples());
                next = 0;
            } catch (Glitch e) {
                warnings.add(String.valueOf(e.getMessage()));
            } catch (BenchException e) {
                throw new InputException(String.valueOf(e.getMessage()), e);
            }
        }
        int count = Math.min(samples.length, tick.length - next);
        System.arraycopy(tick, next, samples, 0, count);
        next += count;
        return count;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        capture.close();
    }
}
