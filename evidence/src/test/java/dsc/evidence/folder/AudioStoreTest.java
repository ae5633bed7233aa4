package dsc.evidence.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.evidence.RunFolderException;
import dsc.evidence.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class AudioStoreTest {
    @TempDir
    Path dir;

    /** Stretches of silence, tone, clipped tone, clicks and noise. */
    private static short[] mixture(long seed, int length) {
        Random random = new Random(seed);
        short[] samples = new short[length];
        int kind = random.nextInt(5);
        for (int i = 0; i < length; i++) {
            kind = random.nextInt(3000) == 0 ? random.nextInt(5) : kind;
            double tone = Math.sin(i * 0.7);
            samples[i] = (short)
                    switch (kind) {
                        case 0 -> 0;
                        case 1 -> 20_000 * tone + 3 * random.nextGaussian();
                        case 2 -> tone > 0 ? Short.MAX_VALUE : Short.MIN_VALUE;
                        case 3 -> random.nextInt(500) == 0 ? Short.MIN_VALUE : 0;
                        default -> (short) random.nextInt();
                    };
        }
        return samples;
    }

    @Property(seed = "1", tries = 200)
    void anyAudioComesBackSampleForSample(
            @ForAll long seed,
            @ForAll @IntRange(max = 13_000) int length,
            @ForAll @IntRange(min = 8000, max = 192_000) int rate)
            throws IOException {
        short[] samples = mixture(seed, length);

        Clip read = Flac.decode(Flac.encode(new Clip(samples, rate)), length);

        assertThat(read.rate()).isEqualTo(rate);
        assertThat(Arrays.mismatch(read.samples(), samples)).isEqualTo(-1);
    }

    @Test
    void soDoesEveryLengthAroundTheEndOfABlock() throws IOException {
        for (int length = 0; length < 4096 + 40; length += length == 40 ? 4050 : 1) {
            short[] samples = mixture(length, length);
            assertThat(Flac.decode(Flac.encode(new Clip(samples, 24_000)), length)
                            .samples())
                    .isEqualTo(samples);
        }
    }

    @Test
    void equalBurstsAreStoredOnce() {
        FileTree tree = new FileTree(dir, false);
        AudioStore store = new AudioStore(tree);

        String first = store.store(new Clip(mixture(1, 9000), 8000));

        assertThat(store.store(new Clip(mixture(1, 9000), 8000))).isEqualTo(first);
        assertThat(store.store(new Clip(mixture(1, 9000), 12_000))).isNotEqualTo(first);
        assertThat(tree.files("audio")).hasSize(2);
    }

    @Test
    void clipsKeptInMemoryAreToldApartByOneSampleAndOldOnesComeFromTheDisk() {
        AudioStore store = new AudioStore(new FileTree(dir, false), 20_000);
        short[][] bursts = new short[5][];
        String[] names = new String[bursts.length];
        for (int i = 0; i < bursts.length; i++) {
            bursts[i] = mixture(1, 9000);
            bursts[i][1] = (short) i;
            names[i] = store.store(new Clip(bursts[i], 8000));
        }

        assertThat(names).doesNotHaveDuplicates();
        assertThat(store.read(names[4]).samples()).isSameAs(bursts[4]);
        assertThat(store.read(names[0]).samples()).isNotSameAs(bursts[0]).isEqualTo(bursts[0]);
        assertThat(store.store(new Clip(bursts[4].clone(), 8000))).isEqualTo(names[4]);
        assertThat(store.store(new Clip(bursts[4], 12_000))).isNotIn((Object[]) names);
    }

    @Test
    void damagedAudioIsRefusedAndNeverMisread() throws Exception {
        AudioStore store = new AudioStore(new FileTree(dir, false));
        short[] samples = mixture(3, 9000);
        String name = store.store(new Clip(samples, 8000));
        byte[] good = store.encoded(name);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] bad = Arrays.copyOf(good, i % 10 == 0 ? random.nextInt(1, good.length) : good.length);
            bad[random.nextInt(i % 2 == 0 ? bad.length : 80)] ^= (byte) (1 << random.nextInt(8));
            Files.write(dir.resolve(name), bad);
            try {
                assertThat(Arrays.mismatch(store.read(name).samples(), samples)).isEqualTo(-1);
            } catch (RunFolderException e) {
                refused++;
            }
        }
        // Half of the flips are aimed at the header, most of which does not touch the samples.
        assertThat(refused).isGreaterThan(150);
        assertThatThrownBy(() -> store.read("audio/../../x.flac")).hasMessageContaining("not a clip of this run");
    }

    /** Long enough for sample numbers of up to five bytes. */
    @Test
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void soxReadsTheSameSamples() throws Exception {
        short[] samples = mixture(2, 2050 * 4096 + 17);
        AudioStore store = new AudioStore(new FileTree(dir, false));
        String name = store.store(new Clip(samples, 24_000));

        assertThat(Samples.exec(dir, "sox", name, "-t", "s16", "-L", "out.raw")).isEmpty();

        short[] read = new short[samples.length];
        ByteBuffer.wrap(Files.readAllBytes(dir.resolve("out.raw")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer()
                .get(read);
        assertThat(Arrays.mismatch(read, samples)).isEqualTo(-1);
        assertThat(Arrays.mismatch(store.read(name).samples(), samples)).isEqualTo(-1);
    }
}
