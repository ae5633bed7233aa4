package dsc.bench.nmea;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * An alarm or indication that a radio announces, by ALF or by the older ALR.
 *
 * @param id the alert's number; empty if none is given
 * @param text its title, then the description from a second ALF sentence
 */
public record Alert(OptionalInt id, State state, Priority priority, String text) {
    /** Where an alert stands. */
    public enum State {
        UNACKNOWLEDGED,
        SILENCED,
        ACKNOWLEDGED,
        TRANSFERRED,
        /** Over, but not yet acknowledged. */
        RECTIFIED,
        NORMAL,
        NOT_GIVEN
    }

    /** ALR gives none. */
    public enum Priority {
        EMERGENCY,
        ALARM,
        WARNING,
        CAUTION,
        NOT_GIVEN
    }

    /** The alerts among a radio's lines, in order. A sentence with a wrong checksum is passed over. */
    public static List<Alert> all(List<String> lines) {
        List<Alert> alerts = new ArrayList<>();
        lines.stream()
                .flatMap(line -> Sentence.parse(line).stream())
                .filter(sentence -> sentence.checksum() != Sentence.Checksum.WRONG)
                .forEach(sentence -> {
                    if (sentence.type().equals("ALR")) {
                        alerts.add(ofAlr(sentence));
                    } else if (sentence.type().equals("ALF")) {
                        addAlf(sentence, alerts);
                    }
                });
        return List.copyOf(alerts);
    }

    /** Whether its cause is present. */
    public boolean active() {
        return state != State.RECTIFIED && state != State.NORMAL && state != State.NOT_GIVEN;
    }

    private static Alert ofAlr(Sentence alr) {
        boolean acknowledged = alr.field(4).equals("A");
        State state =
                switch (alr.field(3)) {
                    case "A" -> acknowledged ? State.ACKNOWLEDGED : State.UNACKNOWLEDGED;
                    case "V" -> acknowledged ? State.NORMAL : State.RECTIFIED;
                    default -> State.NOT_GIVEN;
                };
        return new Alert(Digits.number(alr.field(2)), state, Priority.NOT_GIVEN, alr.field(5));
    }

    private static void addAlf(Sentence alf, List<Alert> alerts) {
        OptionalInt id = Digits.number(alf.field(9));
        String text = alf.field(13);
        int last = alerts.size() - 1;
        if (!alf.field(2).equals("2")) {
            alerts.add(new Alert(id, state(alf.field(7)), priority(alf.field(6)), text));
        } else if (last >= 0 && alerts.get(last).id.equals(id)) {
            Alert titled = alerts.get(last);
            alerts.set(last, new Alert(id, titled.state, titled.priority, (titled.text + " " + text).strip()));
        }
    }

    private static State state(String letter) {
        return switch (letter) {
            case "V" -> State.UNACKNOWLEDGED;
            case "S" -> State.SILENCED;
            case "A" -> State.ACKNOWLEDGED;
            case "O" -> State.TRANSFERRED;
            case "U" -> State.RECTIFIED;
            case "N" -> State.NORMAL;
            default -> State.NOT_GIVEN;
        };
    }

    private static Priority priority(String letter) {
        return switch (letter) {
            case "E" -> Priority.EMERGENCY;
            case "A" -> Priority.ALARM;
            case "W" -> Priority.WARNING;
            case "C" -> Priority.CAUTION;
            default -> Priority.NOT_GIVEN;
        };
    }
}
