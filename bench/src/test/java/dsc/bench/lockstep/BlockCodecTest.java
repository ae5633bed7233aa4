package dsc.bench.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockCodecTest {
    private static final int TICK = 80;

    @Test
    void theLayoutIsThePublishedOne() throws IOException {
        Block block = new Block(3, new AirSignal(156_525_000, new short[] {1, -2}), "$A", true);
        assertThat(HexFormat.of().formatHex(bytes(block)))
                .isEqualTo("03000000" + "05000000" + "c8615409" + "02000000" + "2441" + "0100feff");
    }

    @Property(seed = "493", tries = 200)
    void aBlockComesBackAsItWent(@ForAll long seed) throws IOException {
        Block block = anyBlock(new Random(seed));
        assertThat(read(bytes(block))).usingRecursiveComparison().isEqualTo(block);
    }

    @Property(seed = "493", tries = 200)
    void aBlockCutShortIsNeverRead(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] whole = bytes(anyBlock(random));
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, random.nextInt(whole.length))))
                .isInstanceOf(EOFException.class);
    }

    @Property(seed = "493", tries = 1000)
    void aDamagedHeaderIsRefusedOrStaysWithinTheLimits(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = bytes(anyBlock(random));
        bytes[random.nextInt(16)] ^= (byte) (1 << random.nextInt(8));
        try {
            Block block = read(bytes);
            assertThat(block.ticks()).isBetween(1, 1000);
            assertThat(block.serial().length()).isLessThanOrEqualTo(bytes.length - 16);
        } catch (IOException e) {
            assertThat(e).isInstanceOfAny(ProtocolException.class, EOFException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "00000000 00000000 00000000 00000000, lasts 0 ticks",
        "e9030000 00000000 00000000 00000000, lasts 1001 ticks",
        "01000000 08000000 00000000 00000000, flags 0x8",
        "01000000 02000000 00000000 00000000, flags 0x2",
        "01000000 00000000 00000000 ffffffff, 4294967295 serial bytes"
    })
    void aHeaderOutOfRangeIsRefusedBeforeItsBodyIsRead(String header, String cause) {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex(header.replace(" ", ""))))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theGreetingGivesTheRateAndTheAbilitiesThatAreKnown() throws IOException {
        LinkTraits traits = greet("DSC-LOCKSTEP 1 9600 serial telepathy real-time knows-frequency\r\n");
        assertThat(traits.sampleRate()).isEqualTo(9600);
        assertThat(traits.abilities()).containsExactlyInAnyOrder(Ability.SERIAL, Ability.KNOWS_FREQUENCY);
        assertThat(greet("DSC-LOCKSTEP 1 8000\n").abilities()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "DSC-LOCKSTEP 2 9600, version 2",
        "DSC-LOCKSTEP 1 11025, multiple of 100",
        "DSC-LOCKSTEP 1 99999999999, multiple of 100",
        "DSC-LOCKSTEP 1, sample rate",
        "booting..., standard error"
    })
    void aWrongGreetingIsExplained(String line, String cause) {
        assertThatThrownBy(() -> greet(line + "\n"))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anEndlessGreetingIsCutOff() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };
        assertThatThrownBy(() -> Greeting.ask(endless, OutputStream.nullOutputStream()))
                .isInstanceOf(ProtocolException.class);
    }

    @Property(seed = "493", tries = 300)
    void noiseIsNeverAGreeting(@ForAll @Size(max = 400) byte[] noise) {
        assertThatThrownBy(() -> greet(new String(noise, StandardCharsets.ISO_8859_1)))
                .isInstanceOfAny(ProtocolException.class, EOFException.class);
    }

    private static LinkTraits greet(String answer) throws IOException {
        return Greeting.ask(
                new ByteArrayInputStream(answer.getBytes(StandardCharsets.ISO_8859_1)),
                OutputStream.nullOutputStream());
    }

    private static Block anyBlock(Random random) {
        byte[] serial = new byte[random.nextInt(3) * random.nextInt(100)];
        random.nextBytes(serial);
        AirSignal emission = new AirSignal(
                random.nextLong(1L << 32),
                samples(random, TICK),
                random.nextBoolean() ? samples(random, 2 * TICK) : null);
        return new Block(
                1 + random.nextInt(1000),
                random.nextBoolean() ? emission : null,
                new String(serial, StandardCharsets.ISO_8859_1),
                random.nextBoolean());
    }

    private static short[] samples(Random random, int count) {
        short[] samples = new short[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (short) random.nextInt();
        }
        return samples;
    }

    private static byte[] bytes(Block block) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BlockCodec.write(out, block);
        return out.toByteArray();
    }

    private static Block read(byte[] bytes) throws IOException {
        return BlockCodec.read(new ByteArrayInputStream(bytes), TICK, 1000);
    }
}
