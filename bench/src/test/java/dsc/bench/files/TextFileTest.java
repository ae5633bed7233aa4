package dsc.bench.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "name = \"삼영 Müller\"\nband = \"vhf\"\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMarkAndWithAnyLineEnd(String charset) {
        for (String end : new String[] {"\n", "\r\n", "\r", "\r\r\n"}) {
            assertThat(read(TEXT.replace("\n", end), charset)).isEqualTo(TEXT);
            assertThat(read("\uFEFF" + TEXT.replace("\n", end), charset)).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-949, 삼영", "windows-1252, Müller"})
    void doesNotGuessACodePageButShowsHowToNameIt(String page, String name) {
        assertThatThrownBy(() -> read("band = 1\r\nname = " + name, page))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("f, line 2: the text is not UTF-8")
                .hasMessageContaining(page + " reads it as \"name = " + name + "\"");
    }

    @ParameterizedTest
    @CsvSource({"windows-949, cp949, 똠방", "windows-1252, Windows-1252, Müller", "windows-1254, windows-1254, Işık"})
    void readsACodePageThatTheFirstLineNames(String page, String declared, String name) {
        assertThat(read("# encoding: " + declared + "\r\n" + name, page)).isEqualTo("#\n" + name);
    }

    @Test
    void aFileSavedAgainAsUtf8IsNotMisreadByItsOldDeclaration() {
        assertThat(read("# encoding: windows-1252\nMüller", "UTF-8")).isEqualTo("#\nMüller");
    }

    @Test
    void theCodePageOfACommentDoesNotMatter() {
        assertThat(read("  # 시험실\nband = 1", "windows-949")).endsWith("\nband = 1");
    }

    @Test
    void refusesWhatIsNotText() {
        byte[] wide = ("\uFEFF" + TEXT).getBytes(Charset.forName("UTF-16LE"));
        assertThatThrownBy(() -> TextFile.decode("f", Arrays.copyOf(wide, 11), 1024))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("PK\3\4\0\0", "UTF-8")).hasMessage("f: is not a text file");
        assertThatThrownBy(() -> read("# encoding: klingon\nü", "windows-1252"))
                .hasMessageContaining("unknown encoding");
    }

    @Test
    void namesWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("big"), "#".repeat(1025).getBytes(UTF_8));
        assertThat(TextFile.read(file, 1025).text()).hasSize(1025);
        assertThatThrownBy(() -> TextFile.read(file, 1024)).hasMessageContaining("big: is larger than 1 KiB");
        assertThatThrownBy(() -> TextFile.read(folder, 1024)).hasMessageEndingWith("is a folder, not a file");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("x"), 1024)).hasMessageEndingWith("x: no such file");
    }

    @Property(seed = "1", tries = 500)
    void anyBytesGiveCleanTextOrAMessage(@ForAll byte[] bytes) {
        try {
            assertThat(TextFile.decode("f", bytes, 1024).text()).doesNotContain("\r", "\0", "\uFEFF");
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("f");
        }
    }

    private static String read(String text, String charset) {
        return TextFile.decode("f", text.getBytes(Charset.forName(charset)), 1024)
                .text();
    }
}
