package dsc.bench.sound;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.Pcm;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import java.nio.FloatBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One channel of a sound card as a source of audio that never ends. Lost samples become a warning. */
public final class LiveInput implements AudioSource {
    private final CardCapture capture;
    private final int rate;
    private final Set<String> warnings = new LinkedHashSet<>();
    private FloatBuffer tick = FloatBuffer.allocate(0);

    /** @throws InputException if the card cannot be opened */
    public LiveInput(String name, Channel channel, int rate) {
        this.rate = rate;

        try {
            capture = new CardCapture(name, channel, rate);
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
        while (!tick.hasRemaining()) {
            try {
                tick = FloatBuffer.wrap(Pcm.samples(capture.next().samples()));
            } catch (Glitch e) {
                warnings.add(String.valueOf(e.getMessage()));
            } catch (BenchException e) {
                throw new InputException(String.valueOf(e.getMessage()), e);
            }
        }
        int count = Math.min(samples.length, tick.remaining());
        tick.get(samples, 0, count);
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
