package dsc.simulator.position;

import dsc.bench.nmea.Sentence;
import dsc.protocol.Position;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a fix from RMC, GGA, GLL and GNS sentences. */
public final class PositionInput {
    /** Whether a sentence says that its fix is good. */
    public static final Decision<Sentence, Boolean> VALID = new Decision<>((radio, sentence) -> valid(sentence));

    /** Whether a sentence is taken as a source of position at all. */
    public static final Decision<Sentence, Boolean> TAKEN =
            new Decision<>((radio, sentence) -> sentence.checksum() == Sentence.Checksum.GOOD
                    && radio.description().positionInput().stream()
                            .anyMatch(type -> type.name().equals(sentence.type())));

    /** The fix in a sentence that is taken and valid; empty if its figures make no position. */
    public static final Decision<Sentence, Optional<OwnFix>> FIX = new Decision<>((radio, sentence) -> fix(sentence));

    private static final Pattern ANGLE = Pattern.compile("([0-9]{2,3})([0-5][0-9])(?:\\.([0-9]*))?");
    private static final Pattern TIME = Pattern.compile("([01][0-9]|2[0-3])([0-5][0-9])[0-6][0-9](\\.[0-9]*)?");

    private static final Set<String> GOOD_MODES = Set.of("", "A", "D", "P", "R", "F");
    private static final Set<String> HEMISPHERES = Set.of("NE", "NW", "SE", "SW");

    private PositionInput() {}

    /** Gives a sentence from the serial line to the radio's navigator, if it is one for it. */
    public static void take(Radio radio, Sentence sentence) {
        if (radio.isOn() && TAKEN.decide(radio, sentence)) {
            Optional<OwnFix> fix = VALID.decide(radio, sentence) ? FIX.decide(radio, sentence) : Optional.empty();
            fix.ifPresentOrElse(OwnPosition.of(radio)::update, OwnPosition.of(radio)::outsideFixLost);
        }
    }

    private static boolean valid(Sentence sentence) {
        return switch (sentence.type()) {
            case "RMC" -> sentence.field(2).equals("A") && GOOD_MODES.contains(sentence.field(12));
            case "GLL" -> sentence.field(6).equals("A") && GOOD_MODES.contains(sentence.field(7));
            case "GGA" -> sentence.field(6).matches("[1-5]");
            default -> sentence.field(6).matches(".*[ADPRF].*");
        };
    }

    private static Optional<OwnFix> fix(Sentence sentence) {
        boolean gll = sentence.type().equals("GLL");
        int first = gll ? 1 : sentence.type().equals("RMC") ? 3 : 2;
        Matcher time = TIME.matcher(sentence.field(gll ? 5 : 1));
        LocalTime valid =
                time.matches() ? LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2))) : null;
        int latitude = angle(sentence.field(first), 90);
        int longitude = angle(sentence.field(first + 2), 180);
        String hemispheres = sentence.field(first + 1) + sentence.field(first + 3);
        if (latitude < 0 || longitude < 0 || !HEMISPHERES.contains(hemispheres)) {
            return Optional.empty();
        }
        Position position = new Position(latitude, hemispheres.startsWith("S"), longitude, hemispheres.endsWith("W"));
        return Optional.of(new OwnFix(position, valid, OwnFix.Source.EXTERNAL));
    }

    /** In ten-thousandths of a minute; negative if it is no angle within the limit. */
    private static int angle(String text, int mostDegrees) {
        Matcher parts = ANGLE.matcher(text);
        if (!parts.matches()) {
            return -1;
        }
        String decimals = (Objects.requireNonNullElse(parts.group(3), "") + "0000").substring(0, 4);
        int units = (Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2))) * 10_000
                + Integer.parseInt(decimals);
        return units <= mostDegrees * 600_000 ? units : -1;
    }
}
