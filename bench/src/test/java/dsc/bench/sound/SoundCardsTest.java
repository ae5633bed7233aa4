package dsc.bench.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javax.sound.sampled.Mixer;
import org.junit.jupiter.api.Test;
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
        assertThat(SoundCards.choose(wanted, "input", CARDS).getName()).isEqualTo(found);
    }

    @Test
    void itNeverGuesses() {
        assertThatThrownBy(() -> SoundCards.choose("US", "output", CARDS)).hasMessageContaining("more than one");
        assertThatThrownBy(() -> SoundCards.choose("Behringer", "output", CARDS))
                .hasMessageContaining("this computer has \"PCH [default]\", \"USB\"");
    }

    private static Mixer.Info card(String name, String description) {
        return new Mixer.Info(name, "", description, "") {};
    }
}
