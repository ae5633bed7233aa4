package dsc.cli.encode;

import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One thing that a user can say about a call to be encoded. It is both an option and a CSV column. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Part {
    SYMBOLS("LIST", "The whole call: the format specifier twice, the fields, one end of sequence."),
    BAND("vhf|hf", "The band; with --csv, for rows that name none."),
    FORMAT("CODE", "Format specifier, as a number or a word (default: from the address, or 112 with a nature)."),
    ADDRESS("ID", "The MMSI called, or an area such as \"40N 120E 7x15\".", "to"),
    CATEGORY("CODE", "Such as 100 or routine (default: what the call usually has)."),
    SELF_ID("MMSI", "The sender.", "from", "mmsi"),
    TC1("CODE", "First telecommand, such as 118 or test (default: telephony)."),
    TC2("CODE", "Second telecommand (default: 126)."),
    DISTRESS_ID("MMSI", "The ship in distress, in an acknowledgement or a relay (default: unknown)."),
    NATURE("CODE", "Nature of distress, such as 101 or flooding (default: undesignated)."),
    POSITION("TEXT", "Such as \"35 06.1234 N 129 04.5678 E\"; parts of a minute go in an expansion."),
    LATITUDE("DEG", "With longitude, the position in decimal degrees; south is negative.", "lat"),
    LONGITUDE("DEG", "West is negative.", "lon"),
    TIME("HH:MM", "When the position was valid, in UTC (default: unknown)."),
    FREQUENCY("F", "What the called station receives on: a channel on VHF, kHz on MF/HF.", "channel"),
    TX_FREQUENCY("F", "What the called station transmits on."),
    MESSAGE2("LIST", "Message 2 as symbols, in place of a position or frequencies."),
    SUBSEQUENT("CODE", "Subsequent communications (default: telephony)."),
    NUMBER("DIGITS", "The telephone number of an automatic service call."),
    EOS("CODE", "End of sequence (default: 117 for formats 120 and 123, otherwise 127)."),
    EXPANSION("LIST", "The symbols of an M.821 expansion, or none."),
    ECC("N|wrong", "Send this error-check character, or a wrong one, in place of the right one."),
    DOTS("BITS", "The length of the dot pattern (default: what M.493-16 asks for).", "dot-bits");

    private final String label;
    private final String help;
    private final List<String> aliases;

    Part(String label, String help, String... aliases) {
        this.label = label;
        this.help = help;
        this.aliases = List.of(aliases);
    }

    /** The part that a column heading names, in any letter case and spacing. */
    static Optional<Part> headed(String heading) {
        return Arrays.stream(values())
                .filter(part -> Spelling.same(heading, part.name())
                        || part.aliases.stream().anyMatch(alias -> Spelling.same(heading, alias)))
                .findFirst();
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    String option() {
        return "--" + Plain.word(this);
    }

    /** Whether it is one of the named fields, for which {@link #SYMBOLS} stands in. */
    boolean isField() {
        return compareTo(FORMAT) >= 0 && compareTo(EOS) <= 0;
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    List<String> aliases() {
        return aliases;
    }
}
