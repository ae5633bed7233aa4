package dsc.evidence.station;

import dsc.evidence.Resources;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The administration that an identity belongs to, by its maritime identification digits (MID). */
public final class FlagStates {
    /** A ship, a coast station, a group, an aircraft, a handheld, and a ship's craft or an aid to navigation. */
    private static final Pattern MID = Pattern.compile("(?:|00|0|111|8|98|99)([2-7][0-9]{2})[0-9]*");

    private static final Map<String, String> BY_MID = Resources.text(FlagStates.class, "mids.csv")
            .lines()
            .skip(1)
            .collect(Collectors.toMap(
                    row -> row.substring(0, 3), row -> row.substring(4).replace("\"", "")));

    private FlagStates() {}

    public static String of(String identity) {
        Matcher mid = MID.matcher(identity);
        if (mid.matches()) {
            return BY_MID.getOrDefault(mid.group(1), "none: MID " + mid.group(1) + " is not on the list");
        }
        return identity.startsWith("97")
                ? "none: a distress device's identity names its maker"
                : "none: the identity has no MID";
    }

    /** Whether it is of a form that is given to one station. Any other, such as 000000000, may be shared. */
    public static boolean namesOneStation(String identity) {
        Matcher mid = MID.matcher(identity);
        return identity.startsWith("97") || (mid.matches() && BY_MID.containsKey(mid.group(1)));
    }
}
