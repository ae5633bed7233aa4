package dsc.bench.nmea;

import dsc.bench.radio.CallKind;
import dsc.protocol.Area;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The DSC sentence of a received call. Commands are full symbols; what is absent or unreadable is empty. */
public record DscSentence(Sentence sentence) {
    static final int FORMAT = 1;
    static final int ADDRESS = 2;
    static final int CATEGORY = 3;
    static final int NATURE_OR_TC1 = 4;
    static final int MODE_OR_TC2 = 5;
    static final int POSITION_OR_WORKING = 6;
    static final int TIME_OR_NUMBER = 7;
    static final int DISTRESS_ID = 8;
    static final int RELAYED_NATURE = 9;
    static final int EOS = 10;

    public OptionalInt format() {
        return command(FORMAT);
    }

    /** The kind of call; empty when the format is not given. */
    public Optional<CallKind> kind() {
        if (inAlertFormat() && isCancel()) {
            return Optional.of(CallKind.DISTRESS_ACK);
        }
        boolean answer = eos().equals(OptionalInt.of(Symbols.EOS_ACK));
        return format().stream()
                .mapToObj(format -> CallKind.of(format, tc1().orElse(Symbols.NO_INFORMATION), answer))
                .findFirst();
    }

    /** Whether the caller cancels its own alert. Some radios write that in the alert's format. */
    public boolean isCancel() {
        boolean shaped = inAlertFormat() || tc1().equals(OptionalInt.of(Symbols.TC1_DISTRESS_ACK));
        return shaped && caller().isPresent() && caller().equals(Digits.identity(sentence.field(DISTRESS_ID)));
    }

    /** Who sent the call. For a call to an area, the sentence gives the area in its place. */
    public Optional<Mmsi> caller() {
        return inFormat(Symbols.FORMAT_AREA) ? Optional.empty() : Digits.identity(sentence.field(ADDRESS));
    }

    public Optional<Area> area() {
        return inFormat(Symbols.FORMAT_AREA) ? Area.of(Digits.symbols(sentence.field(ADDRESS))) : Optional.empty();
    }

    public OptionalInt category() {
        return command(CATEGORY);
    }

    public OptionalInt tc1() {
        return inAlertFormat() ? OptionalInt.empty() : command(NATURE_OR_TC1);
    }

    /** The second telecommand; in distress traffic, the subsequent communications. */
    public OptionalInt tc2() {
        return command(MODE_OR_TC2);
    }

    /** Who is in distress: the sender of an alert, or whom an acknowledgement or a relay names. */
    public Optional<Mmsi> inDistress() {
        return inAlertFormat() ? caller() : Digits.identity(sentence.field(DISTRESS_ID));
    }

    public OptionalInt nature() {
        return command(natureField());
    }

    /** In whole minutes; empty also for the unknown position. */
    public Optional<Position> position() {
        return Position.of(Digits.symbols(sentence.field(POSITION_OR_WORKING)));
    }

    /** The one or two channels or frequencies, if the call gives any. */
    public List<FrequencyElement> working() {
        return FrequencyElement.ofMessage(Digits.symbols(sentence.field(POSITION_OR_WORKING)))
                .orElse(List.of());
    }

    /** The time of the position; empty also for the unknown time. */
    public Optional<UtcTime> time() {
        return inFormat(Symbols.FORMAT_AUTOMATIC)
                ? Optional.empty()
                : UtcTime.of(Digits.symbols(sentence.field(TIME_OR_NUMBER)));
    }

    /** The end of sequence, also where it stands one field late. */
    public OptionalInt eos() {
        return switch (sentence.field(sentence.field(EOS).isEmpty() ? EOS + 1 : EOS)) {
            case "R" -> OptionalInt.of(Symbols.EOS_REQUEST);
            case "B" -> OptionalInt.of(Symbols.EOS_ACK);
            case "S" -> OptionalInt.of(Symbols.EOS_OTHER);
            default -> OptionalInt.empty();
        };
    }

    /** Whether a DSE sentence is to follow. */
    public boolean announcesExpansion() {
        return sentence.field(EOS + 1).equals("E") || sentence.field(EOS + 2).equals("E");
    }

    boolean inAlertFormat() {
        return inFormat(Symbols.FORMAT_DISTRESS);
    }

    int natureField() {
        return inAlertFormat() ? NATURE_OR_TC1 : RELAYED_NATURE;
    }

    private boolean inFormat(int symbol) {
        return format().equals(OptionalInt.of(symbol));
    }

    private OptionalInt command(int field) {
        return Digits.command(sentence.field(field));
    }
}
