package dsc.protocol.check;

import dsc.protocol.Edition;

/** Where each edition lays down the rules that they share. */
enum Clause {
    PHASING("A1 §3.2", "Table 12"),
    COPIES("A1 §1.2.1", "Tables 9, 12"),
    EOS("A1 §9", "Table 15"),
    ECC("A1 §10.2", "Table 4 note (13)"),
    SEQUENCE("A1 §2", "Tables 4 to 8"),
    POLARITY("A1 §1.4", "§2.3"),
    VHF_SIGNAL("A1 §1.3.2", "§2.3"),
    HF_SIGNAL("A1 §1.3.1", "§2.3"),
    HF_TOLERANCE("A1 §1.3.3", "§2.3"),
    SYMBOLS("Table A1-3", "Table 11"),
    FORMAT("A1 §4.1", "Table 4 note (3)"),
    ADDRESS("A1 §5.2", "Table 4 note (4)"),
    AREA("A1 §5.3", "§3.9"),
    SELF_ID("A1 §7.1", "Table 4 note (8)"),
    DISTRESS_ID("A1 §8.4", "Table 7 note (10)"),
    DISTRESS_POSITION("A1 §8.1.2", "Table 5 note (6)"),
    POSITION("A1 §8.3.2.3", "Table 4 note (10)"),
    DISTRESS_TIME("A1 §8.1.3", "Table 5 note (7)"),
    TIME("A1 §8.1.3", "Table 4 note (11)"),
    FREQUENCY("A1 §8.3.2", "Table 14"),
    NUMBER("A1 §8.3.3", "Table 4 note (11)"),
    EXPANSION("Table A1-4.11", "Tables 4 to 8");

    private final String current;
    private final String legacy;

    Clause(String current, String legacy) {
        this.current = current;
        this.legacy = legacy;
    }

    String in(Edition edition) {
        return switch (edition) {
            case M493_16 -> "M.493-16 " + current;
            case LEGACY -> "Legacy " + legacy;
        };
    }
}
