package dsc.bench.radio;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadioFileTest {
    @Test
    void eachBuiltInRadioIsWhatItsNameSays() {
        for (String name : RadioFile.BUILT_IN) {
            RadioDescription radio = RadioFile.load(name).description();
            String built =
                    (radio.edition() == Edition.DEFAULT ? "" : radio.edition().id() + "-")
                            + (radio.band() == Band.HF ? "mfhf-" : "vhf-")
                            + radio.className()
                                    .replaceFirst("^[A-Z]", "class-$0")
                                    .replace(" ", "-")
                                    .toLowerCase(Locale.ROOT);
            assertThat(built).isEqualTo(name).isEqualTo(radio.name());
            assertThat(radio.answerWaitS()).isEqualTo(radio.band() == Band.HF ? 35 : 15);
        }
    }

    @Test
    void everyFixtureIsBuiltIn() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("dsc.root"), "fixtures", "radios"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".toml"))
                            .map(file -> file.getFileName().toString().replace(".toml", "")))
                    .containsExactlyInAnyOrderElementsOf(RadioFile.BUILT_IN);
        }
    }

    @Test
    void aFileAsWindowsSavesItDeclaresTheSameRadioInTurkishToo(@TempDir Path folder) throws IOException {
        RadioFile clean = RadioFile.load("VHF-Class-D");
        String typed = clean.text()
                .toUpperCase(Locale.ROOT)
                .replace("\"VHF-CLASS-D\"", "\"vhf-class-d\"")
                .replace("\"DSC\"", "\"dsc\"");
        Path file = Files.write(
                folder.resolve("무전기 1.TOML"), typed.replace("\n", "\r\n").getBytes(UTF_16));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr"));
            RadioFile read = RadioFile.load(file.toString());
            assertThat(read.description()).isEqualTo(clean.description());
            assertThat(RadioFile.parse("copy", read.text().getBytes(UTF_8)).description())
                    .isEqualTo(clean.description());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aClassImpliesItsOwnReceiver() {
        assertThat(radio("band='vhf'; class='d'; mmsi=440123456").options()).containsExactly(Option.INTERNAL_GNSS);
        assertThat(radio("band='MF/HF'; class='a'; mmsi=440123456").options()).isEmpty();
    }

    @Test
    void lostZerosAreRestoredWhereTheKeyLeavesNoDoubt() {
        assertThat(radio("band='vhf'; class='coast'; mmsi=4400101").mmsi()).isEqualTo("004400101");
        assertThat(radio("band='vhf'; class='A'; mmsi='440 123 456'; groups=[44012345]")
                        .groups())
                .containsExactly("044012345");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            band='hf'; class='D'; mmsi=440123456                             | line 3: class: class D is VHF equipment
            band='vhf'; class='E'; mmsi=440123456                            | class E is MF/HF equipment
            band='vhf'; class='B'; mmsi=440123456                            | edition m493-16 has no class B
            band='vhf'; class='H'; mmsi=440123456; edition='legacy'          | edition legacy has no class H
            band='vhf'; mmsi=440123456                                       | the key "class" is missing
            band='vhf'; class='A'; mmsi=44012345                             | line 4: mmsi: an MMSI has nine digits
            band='vhf'; class='A'; mmsi=4400101                              | if it lost leading zeros
            band='vhf'; class='A'; mmsi='4.40123E+08'                        | an MMSI has nine digits
            band='vhf'; class='A'; mmsi='004400101'                          | is the identity of a coast station
            band='vhf'; class='coast'; mmsi=440123456                        | begins with 00
            band='vhf'; class='coast'; mmsi='0440010'                        | an MMSI has nine digits
            band='vhf'; class='A'; mmsi=440123456; groups=['440123456']      | a group's identity begins with one 0
            band='vhf'; class='A'; mmsi=440123456; options=['hf']            | hf is not a function of a radio on VHF
            band='vhf'; class='A'; mmsi=440123456; automatic=['relay']       | only test, poll and position-request
            band='vhf'; class='A'; mmsi=440123456; reports=['distres-alert'] | did you mean "distress-alert"?
            band='vhf'; class='A'; mmsi=440123456; answer_wait=5             | did you mean "answer_wait_s"?
            band='vhf'; class='A'; mmsi=440123456; options=['receive-only']; automatic=['test'] | acknowledges nothing
            """)
    void refusesARadioThatCannotExist(String keys, String message) {
        assertThatThrownBy(() -> radio(keys)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void suggestsTheBuiltInRadioThatWasMeant() {
        assertThatThrownBy(() -> RadioFile.load("vhf-clas-d")).hasMessageEndingWith("did you mean \"vhf-class-d\"?");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            DISTRESS_ALERT,   112 112 44 1 23 45 60 112 3 50 61 29 4 14 30 100 127
            DISTRESS_ACK,     116 116 112 0 44 0 10 10 110 44 1 23 45 60 101 3 50 61 29 4 14 30 100 127
            RELAY,            116 116 112 0 44 0 10 10 112 44 1 23 45 60 101 3 50 61 29 4 14 30 100 127
            RELAY_ACK,        116 116 112 0 44 0 10 10 112 44 1 23 45 60 101 3 50 61 29 4 14 30 100 122
            ALL_SHIPS,        116 116 108 0 44 0 10 10 100 126 90 0 16 126 126 126 127
            AREA,             102 102 4 1 20 7 15 108 0 44 0 10 10 109 126 2 18 20 126 126 126 127
            GROUP,            114 114 4 40 12 34 50 100 0 44 0 10 10 100 126 90 0 72 126 126 126 127
            INDIVIDUAL,       120 120 44 1 23 45 60 100 0 44 0 10 10 104 102 90 0 72 126 126 126 122
            POSITION_REQUEST, 120 120 44 1 23 45 60 108 0 44 0 10 10 121 126 126 126 126 126 126 126 117
            POSITION_REPLY,   120 120 44 1 23 45 60 108 0 44 0 10 10 121 126 3 50 61 29 4 126 14 30 122
            TEST,             120 120 44 1 23 45 60 108 0 44 0 10 10 118 126 126 126 126 126 126 126 122
            POLL,             120 120 44 1 23 45 60 100 0 44 0 10 10 103 126 126 126 126 126 126 126 117
            AUTOMATIC,        123 123 0 44 0 10 10 100 44 1 23 45 60 101 126 126 126 126 106 12 34 117
            """)
    void tellsTheKindOfACall(CallKind kind, String symbols) {
        assertThat(CallKind.of(Symbols.parse(symbols))).isEqualTo(kind);
    }

    private static RadioDescription radio(String keys) {
        return RadioFile.parse("f", ("name='x'\n" + keys.replace(';', '\n')).getBytes(UTF_8))
                .description();
    }
}
