package dsc.bench.radio;

import dsc.bench.files.TomlSection;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.notation.Spelling;
import java.util.List;

/** The identities of a radio file. Lost leading zeros are put back only where the key leaves no doubt. */
final class Identities {
    private static final int DIGITS = 9;

    private Identities() {}

    static String own(TomlSection keys, StationClass stationClass) {
        boolean coast = stationClass == StationClass.COAST;
        String text = keys.text("mmsi").orElseThrow(() -> keys.missing("mmsi"));
        Mmsi mmsi = read(keys, "mmsi", text, coast ? "00" : "");
        if (coast && !mmsi.isCoast()) {
            throw keys.error("mmsi", "a coast station's identity begins with 00, but got " + mmsi);
        }
        if (!coast && (mmsi.isCoast() || mmsi.isGroup())) {
            String whose = mmsi.isCoast() ? "a coast station" : "a group";
            throw keys.error(
                    "mmsi", mmsi + " is the identity of " + whose + ", not of a class " + stationClass.id() + " radio");
        }
        return mmsi.digits();
    }

    static List<String> groups(TomlSection keys, StationClass stationClass) {
        boolean coast = stationClass == StationClass.COAST;
        return keys.texts("groups").stream()
                .map(text -> {
                    Mmsi group = read(keys, "groups", text, "0");
                    if (!group.isGroup() && !(coast && group.isCoast())) {
                        throw keys.error("groups", "a group's identity begins with one 0, but got " + group);
                    }
                    return group.digits();
                })
                .distinct()
                .toList();
    }

    private static Mmsi read(TomlSection keys, String key, String text, String zeros) {
        String digits = text.replaceAll("\\h", "");
        // After the zeros comes a country's maritime digits, which begin with 2 to 7.
        if (digits.matches("[2-7][0-9]*") && zeros.length() + digits.length() == DIGITS) {
            return new Mmsi(zeros + digits);
        }
        if (!digits.matches("[0-9]{9}")) {
            String advice = digits.matches("[0-9]{7,8}") ? "; if it lost leading zeros, write them, in quotes" : "";
            throw keys.error(key, "an MMSI has nine digits, but got " + Spelling.quoted(text) + advice);
        }
        return new Mmsi(digits);
    }
}
