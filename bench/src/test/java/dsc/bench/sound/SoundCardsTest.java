package dsc.bench.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sound.sampled.Mixer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundCardsTest {
    private static final List<Mixer.Info> CARDS = List.of(
            card("PCH [default]", "HDA Intel"), card("USB", "Codec one"), card("USB [plughw:2,0]", "Scarlett 2i2"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"default | PCH [default]", "usb | USB", "scarlett | USB [plughw:2,0]", "hw:2 | USB [plughw:2,0]"})
    void aCardIsFoundByItsNameOrAPartOfIt(String wanted, String found) {
        assertThat(SoundCards.choose(wanted, "input", true, CARDS).getName()).isEqualTo(found);
    }

    @Test
    void itNeverGuesses() {
        assertThatThrownBy(() -> SoundCards.choose("US", "output", true, CARDS)).hasMessageContaining("more than one");
        assertThatThrownBy(() -> SoundCards.choose("Behringer", "output", true, CARDS))
                .hasMessageContaining("this computer has \"PCH [default]\", \"USB\"");
    }

    @Test
    void noOtherCardStandsInForAlsasDefault() {
        List<Mixer.Info> others = CARDS.subList(1, 3);
        assertThatThrownBy(() -> SoundCards.choose("default", "output", true, others))
                .hasMessageContaining("this computer has");
        assertThat(SoundCards.choose("default", "output", false, others)).isSameAs(others.get(0));
    }

    @Test
    void aCardIsFoundUnderAnotherIndex() {
        assertThat(SoundCards.choose("USB [plughw:1,0]", "input", true, CARDS)).isSameAs(CARDS.get(2));
    }

    /** Java makes its list anew only if it is asked while the count of cards differs. */
    @Test
    void theListIsAskedForWhileACardIsAway(@TempDir Path devices) throws Exception {
        Path card = Files.createFile(devices.resolve("pcmC1D0c"));
        Semaphore asked = new Semaphore(0);
        Thread watch = SoundCards.watch(devices.toFile(), asked::release);
        try {
            Files.delete(card);
            assertThat(asked.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            Files.createFile(devices.resolve("pcmC2D0c"));
            assertThat(asked.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
        } finally {
            watch.interrupt();
        }
    }

    private static Mixer.Info card(String name, String description) {
        return new Mixer.Info(name, "", description, "") {};
    }
}
