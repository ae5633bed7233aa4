package dsc.bench.nmea;

import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.Position;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * What a navigation receiver tells a radio.
 *
 * @param valid false for a receiver that has lost its fix, and flags the position that it still sends
 */
public record NavigationFix(Position position, Instant time, boolean valid) {
    private static final int UNITS_PER_MINUTE = 10_000;
    private static final int UNITS_PER_DEGREE = 60 * UNITS_PER_MINUTE;

    /**
     * How a receiver writes its sentences.
     *
     * @param decimals of a minute, 0 to 6; further ones are cut off, not rounded
     * @param modeField whether RMC and GLL end in the mode indicator, which older receivers lack
     */
    public record Style(String talker, int decimals, boolean modeField) {
        public static final Style DEFAULT = new Style("GP", 4, true);

        public Style {
            if (!talker.matches("[A-OQ-Z][A-Z0-9]") || decimals < 0 || decimals > 6) {
                throw new IllegalArgumentException(
                        "expected a talker such as GP and 0 to 6 decimals, but got " + talker + " and " + decimals);
            }
        }
    }

    public Sentence sentence(PositionSentence type, Style style) {
        String place = angle(2, position.latitude(), style)
                + (position.south() ? ",S," : ",N,")
                + angle(3, position.longitude(), style)
                + (position.west() ? ",W" : ",E");
        LocalDateTime utc = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        String clock = clock(utc);
        String status = valid ? "A" : "V";
        String mode = valid ? "A" : "N";
        String satellites = valid ? "08,1.0" : "00,";
        // Radios refuse the quality and mode that mean "simulator", so a good fix is an autonomous one.
        List<String> parts = new ArrayList<>(
                switch (type) {
                    case RMC -> List.of(clock, status, place, "0.0,0.0", date(utc, "", utc.getYear() % 100, 2), ",");
                    case GGA -> List.of(clock, place, valid ? "1" : "0", satellites, "5.0,M,47.0,M,,");
                    case GLL -> List.of(place, clock, status);
                    case GNS -> List.of(clock, place, mode + "N", satellites, "5.0,47.0,,", valid ? "S" : "V");
                });
        if (style.modeField() && (type == PositionSentence.RMC || type == PositionSentence.GLL)) {
            parts.add(mode);
        }
        return joined(style.talker() + type, parts);
    }

    /** The date and time alone. */
    public Sentence zda(Style style) {
        LocalDateTime utc = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        return joined(style.talker() + "ZDA", List.of(clock(utc), date(utc, ",", utc.getYear(), 4), "00,00"));
    }

    private static String clock(LocalDateTime utc) {
        return padded(utc.getHour(), 2) + padded(utc.getMinute(), 2) + padded(utc.getSecond(), 2) + "."
                + padded(utc.getNano() / 10_000_000, 2);
    }

    private static String date(LocalDateTime utc, String between, int year, int yearDigits) {
        return padded(utc.getDayOfMonth(), 2)
                + between
                + padded(utc.getMonthValue(), 2)
                + between
                + padded(year, yearDigits);
    }

    private static Sentence joined(String address, List<String> parts) {
        return Sentence.of(address, String.join(",", parts).split(",", -1));
    }

    private static String angle(int degreeDigits, int units, Style style) {
        String whole =
                padded(units / UNITS_PER_DEGREE, degreeDigits) + padded(units % UNITS_PER_DEGREE / UNITS_PER_MINUTE, 2);
        String fraction = padded(units % UNITS_PER_MINUTE, 4) + "00";
        return style.decimals() == 0 ? whole : whole + "." + fraction.substring(0, style.decimals());
    }

    /** A feed runs for hours, and formatters took most of its time. */
    private static String padded(int number, int digits) {
        return Integer.toString(UNITS_PER_MINUTE + number).substring(5 - digits);
    }
}
