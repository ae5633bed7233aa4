package dsc.bench.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.protocol.InputException;
import java.time.DayOfWeek;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TomlFileTest {
    @Test
    void keysAndChoicesMatchInAnyCase() {
        TomlSection top = parse("NAME = 12\nDays = 'FRIDAY'\n[Audio]\nLevel-dB = '-1,5'\nmuted = true");
        assertThat(top.text("name")).contains("12");
        assertThat(top.choices("days", DayOfWeek.class)).containsExactly(DayOfWeek.FRIDAY);
        assertThat(audio(top).number("level_db", -60, 0)).contains(-1.5);
        assertThat(audio(top).flag("muted")).contains(true);
    }

    @Test
    void takesNoBreakSpacesAndFullWidthLetters() {
        TomlSection top = parse("\u00A0days\u00A0=\u3000'ｆｒｉｄａｙ'");
        assertThat(top.choices("days", DayOfWeek.class)).containsExactly(DayOfWeek.FRIDAY);
    }

    @Test
    void anAbsentSectionIsEmptyAndNamesWhatItLacks() {
        TomlSection audio = audio(parse("name = 1"));
        assertThat(audio.flag("muted")).isEmpty();
        assertThat(audio.missing("muted")).hasMessage("f: the key \"muted\" is missing in [audio]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nmae = 'x'                   | line 2: unknown key "nmae"; did you mean "name"?
            colour = 'x'                 | line 2: unknown key "colour"; expected one of name, days, audio, format
            [audoi]                      | line 2: unknown key "audoi"; did you mean "audio"?
            [audio]¶level = 1            | line 3: unknown key "level" in [audio]; did you mean "level_db"?
            name = 'a'¶Name = 'b'        | line 3: the key "name" is given twice
            name = 'a'¶name = 'b'        | previously defined at line 2
            days = ['munday']            | line 2: days: unknown value "munday"; did you mean
            name = 1.10                  | line 2: name: expected text; put it in quotes
            name = ['a']                 | expected one value
            audio = 3                    | expected a section, begun by [audio]
            audio.level_db = 3           | audio.level_db: expected a number from -60 to 0, but got 3
            audio.level_db = nan         | expected a number from -60 to 0
            audio.level_db = '-1,500'    | may mark decimals or thousands
            audio.level_db = 'loud'      | expected a number, but got "loud"
            audio.muted = 'true'         | expected true or false, without quotes
            format = 2¶colour = 1        | reads up to format 1, but the file has 2
            format = 1.5                 | expected a whole number
            audio.level_db = -1,5        | write a decimal point
            audio.muted = True           | write true or false, in lower case
            name = 004400101             | put a number with leading zeros in quotes
            name = Sailor 6222           | put text in quotes
            name = “Sailor”              | use straight quotes
            name = "C:\\Users\\lab"      | single quotes
            name = "C:\\tools"           | single quotes
            name = "Sailor               | a quote is not closed
            name: 'Sailor'               | write = between a key and its value
            name =                       | the value is missing
            days = ["monday"; "friday"]  | not semicolons
            My radio                     | line 2: cannot read "My radio": expected key = value
            """)
    void saysWhereAndWhat(String text, String message) {
        assertThatThrownBy(() -> readAll("# title\n" + text.replace('¶', '\n') + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("f, line ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> parse("name = " + "[".repeat(TomlFile.MAX_BYTES - 10)))
                .isInstanceOf(InputException.class);
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsReadOrRefusedWithAMessage(@ForAll("pieces") List<String> pieces) {
        try {
            readAll(String.join("", pieces));
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("f").doesNotContain("\u001B");
        }
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "name",
                        "days",
                        "audio",
                        "level_db",
                        "format",
                        " = ",
                        " = ",
                        "\n",
                        "\n",
                        "[",
                        "]",
                        "{",
                        "}",
                        ".",
                        ",",
                        "\"",
                        "'",
                        "\"\"\"",
                        "\\u",
                        "\\U",
                        "FFFFFFFF",
                        "1",
                        "0x",
                        "1e999",
                        "2026-13-01",
                        "T25:",
                        "#",
                        "\u001B",
                        "한")
                .list()
                .ofMaxSize(12);
    }

    private static void readAll(String text) {
        TomlSection top = parse(text);
        top.text("name");
        top.choices("days", DayOfWeek.class);
        audio(top).number("level_db", -60, 0);
        audio(top).flag("muted");
    }

    private static TomlSection audio(TomlSection top) {
        return top.section("audio", "level_db", "muted");
    }

    private static TomlSection parse(String text) {
        return TomlFile.parse(new TextFile("f", text), 1, "name", "days", "audio");
    }
}
