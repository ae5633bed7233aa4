package dsc.cli.encode;

import dsc.protocol.notation.CallField;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A field that {@code encode} takes, both as an option and as a CSV column, with its help. */
record CallOption(CallField field, String label, String help) {
    static final List<CallOption> ALL = List.of(
            of(
                    CallField.SYMBOLS,
                    "LIST",
                    "The whole call: the format specifier twice, the fields, one end of sequence."),
            of(CallField.BAND, "vhf|hf", "The band; with --csv, for rows that name none."),
            of(CallField.FORMAT, "CODE", "As a number or a word (default: from the address, or 112 with a nature)."),
            of(CallField.ADDRESS, "ID", "The MMSI or the area called."),
            of(CallField.AREA, "TEXT", "The area called, such as \"40N 120E 7x15\"."),
            of(CallField.CATEGORY, "CODE", "Such as 100 or routine (default: what the call usually has)."),
            of(CallField.SELF_ID, "MMSI", "The sender."),
            of(CallField.TC1, "CODE", "First telecommand, such as 118 or test (default: telephony)."),
            of(CallField.TC2, "CODE", "Second telecommand (default: 126)."),
            of(CallField.DISTRESS_ID, "MMSI", "Who is in distress, in an acknowledgement or relay (default: unknown)."),
            of(CallField.NATURE, "CODE", "Nature of distress, such as 101 or flooding (default: undesignated)."),
            of(CallField.POSITION, "TEXT", "Such as \"35 06.1234 N 129 04.5678 E\"; fractions go in an expansion."),
            of(CallField.LATITUDE, "DEG", "With longitude, the position in decimal degrees; south is negative."),
            of(CallField.LONGITUDE, "DEG", "West is negative."),
            of(CallField.TIME, "HH:MM", "When the position was valid, in UTC (default: unknown)."),
            of(CallField.WORKING, "F", "The working channel for both directions, such as 72, 2048 or 8195/8719."),
            of(CallField.FREQUENCY, "F", "What the called station receives on: a channel on VHF, kHz on MF/HF."),
            of(CallField.CHANNEL, "N", "The same, by its channel number on MF/HF too."),
            of(CallField.TX_FREQUENCY, "F", "What the called station transmits on."),
            of(CallField.MESSAGE2, "LIST", "Message 2 as symbols, in place of a position or frequencies."),
            of(CallField.SUBSEQUENT, "CODE", "Subsequent communications (default: telephony)."),
            of(CallField.NUMBER, "DIGITS", "The telephone number of an automatic service call."),
            of(CallField.EOS, "CODE", "End of sequence (default: 117 for formats 120 and 123, otherwise 127)."),
            of(CallField.EXPANSION, "LIST", "The symbols of an M.821 expansion, or none."),
            of(CallField.ECC, "N|wrong", "Send this error-check character, or a wrong one, in place of the right one."),
            of(CallField.DOTS, "BITS", "The length of the dot pattern (default: what M.493-16 asks for)."));

    private static CallOption of(CallField field, String label, String help) {
        return new CallOption(field, label, help);
    }

    /** The field that a column's heading names. */
    static Optional<CallField> headed(String heading) {
        return CallField.named(heading).filter(field -> ALL.stream().anyMatch(option -> option.field == field));
    }

    static String column(CallField field) {
        return field.name().toLowerCase(Locale.ROOT);
    }

    static String name(CallField field) {
        return "--" + Plain.word(field);
    }
}
