package dsc.steps.notation;

import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription.PositionSentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A way in which real receivers and serial lines depart from the plainest position sentence. */
public enum SentenceForm {
    /** RMC and GLL of older receivers. */
    NO_MODE(true),
    DIFFERENTIAL(true),
    /** The last field of RMC from newer receivers. */
    NAVIGATIONAL_STATUS(true),
    /** GNS without a GPS fix. */
    SECOND_SYSTEM(true),
    WHOLE_SECONDS(true),
    MILLISECONDS(true),
    /** A 5 after the minutes' last decimal, which a radio that rounds must carry. */
    FIFTH_DECIMAL(true),
    /** RMC with speed, course and magnetic variation. */
    UNDER_WAY(true),
    /** Between sentences with the positions of other things. */
    AMONG_OTHERS(true),
    NUL_FIRST(true),
    /** Straight after the beginning of another sentence, as when a multiplexer overflows. */
    AFTER_FRAGMENT(true),
    WRONG_CHECKSUM(false),
    NO_POSITION(false),
    NO_HEMISPHERE(false),
    CUT_SHORT(false),
    /** In place of the sentence, a line that is longer than any. */
    NOISE(false),
    ESTIMATED(false),
    SIMULATED(false);

    /** With one position sentence of each of two types, these still fit in a second at 4800 baud. */
    private static final List<String> OTHERS = Stream.of(
                    "GPWPL,1234.50,S,05643.20,W,BUOY",
                    "RATLL,01,1234.50,S,05643.20,W,,090700.00,T,",
                    "GPGSV,1,1,01,07,63,129,45",
                    "PGRME,15.0,M,45.0,M,25.0,M")
            .map(body -> sentence(List.of(body.split(",", -1))).line())
            .toList();

    private static final String NOISY_LINE = "$GP" + "U7,q9.".repeat(25);

    private final boolean usable;

    SentenceForm(boolean usable) {
        this.usable = usable;
    }

    /** The numbers of a sentence's fields; the mode of GGA is its quality. */
    private record Layout(int time, int latitude, int mode) {
        static Layout of(PositionSentence type) {
            return switch (type) {
                case RMC -> new Layout(1, 3, 12);
                case GGA, GNS -> new Layout(1, 2, 6);
                case GLL -> new Layout(5, 1, 7);
            };
        }
    }

    /** Whether a radio is to take its position from such a sentence. */
    boolean usable() {
        return usable;
    }

    /** The lines of one second, for these plain sentences in these forms. */
    static List<String> lines(List<Sentence> plain, Set<SentenceForm> forms) {
        List<String> lines = new ArrayList<>();
        for (Sentence sentence : plain) {
            if (forms.isEmpty()) {
                lines.add(sentence.line());
                continue;
            }
            List<String> fields = new ArrayList<>(List.of(sentence.address()));
            fields.addAll(sentence.fields());
            // Last to first, so that the mode is taken out after all that count on its place.
            forms.stream()
                    .sorted(Comparator.reverseOrder())
                    .forEach(form -> form.change(fields, PositionSentence.valueOf(sentence.type())));
            String line = sentence(fields).line();
            for (SentenceForm form : forms) {
                line = form.change(line);
            }
            lines.add(line);
        }
        if (forms.contains(AMONG_OTHERS)) {
            lines.addAll(OTHERS);
        }
        return lines;
    }

    private void change(List<String> fields, PositionSentence type) {
        Layout at = Layout.of(type);
        boolean rmc = type == PositionSentence.RMC;
        switch (this) {
            case NO_MODE -> {
                if (rmc || type == PositionSentence.GLL) {
                    fields.subList(at.mode(), fields.size()).clear();
                }
            }
            case DIFFERENTIAL -> {
                fields.set(at.mode(), mode(type, "D", "2"));
                if (type == PositionSentence.GGA) {
                    Collections.copy(fields.subList(fields.size() - 2, fields.size()), List.of("3.0", "0120"));
                }
            }
            case ESTIMATED -> fields.set(at.mode(), mode(type, "E", "6"));
            case SIMULATED -> fields.set(at.mode(), mode(type, "S", "8"));
            case NAVIGATIONAL_STATUS -> fields.addAll(rmc ? List.of("V") : List.of());
            case SECOND_SYSTEM -> fields.replaceAll(field -> field.equals("AN") ? "NA" : field);
            case WHOLE_SECONDS -> fields.set(at.time(), fields.get(at.time()).replaceFirst("\\..*", ""));
            case MILLISECONDS -> fields.set(at.time(), fields.get(at.time()) + "0");
            case FIFTH_DECIMAL -> edit(fields, at.latitude(), angle -> angle + (angle.contains(".") ? "5" : ""));
            case UNDER_WAY -> {
                if (rmc) {
                    Collections.copy(fields.subList(7, 12), List.of("12.4", "359.9", fields.get(9), "8.1", "W"));
                }
            }
            case NO_POSITION -> Collections.fill(fields.subList(at.latitude(), at.latitude() + 4), "");
            case NO_HEMISPHERE -> edit(fields, at.latitude() + 1, hemisphere -> "");
            default -> {}
        }
    }

    private String change(String line) {
        return switch (this) {
            case NUL_FIRST -> "\0" + line;
            case AFTER_FRAGMENT -> "$GPGLL,1234.50,S,056" + line;
            case WRONG_CHECKSUM -> line.substring(0, line.length() - 1) + (line.endsWith("0") ? "1" : "0");
            case CUT_SHORT -> line.replaceFirst("(,[NS],[0-9]{4}).*", "$1");
            case NOISE -> NOISY_LINE;
            default -> line;
        };
    }

    /** Changes a field of the latitude, and its counterpart of the longitude. */
    private static void edit(List<String> fields, int ofLatitude, UnaryOperator<String> change) {
        for (int number : List.of(ofLatitude, ofLatitude + 2)) {
            fields.set(number, change.apply(fields.get(number)));
        }
    }

    private static String mode(PositionSentence type, String letter, String quality) {
        return switch (type) {
            case RMC, GLL -> letter;
            case GGA -> quality;
            case GNS -> letter + "N";
        };
    }

    private static Sentence sentence(List<String> fields) {
        return new Sentence(fields.get(0), fields.subList(1, fields.size()), Sentence.Checksum.GOOD);
    }
}
