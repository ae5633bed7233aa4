package dsc.protocol;

import java.util.List;

/**
 * The dot pattern that a call needs.
 *
 * @param allowed the lengths in bits that conform: one, or both where the text leaves it open; the usual one first
 * @param clause where the length is laid down
 */
public record DotPattern(List<Integer> allowed, String clause) {
    public static final int SHORT = 20;
    public static final int LONG = 200;

    public DotPattern {
        allowed = List.copyOf(allowed);
    }

    public static DotPattern of(Call call, Edition edition) {
        return switch (edition) {
            case M493_16 -> current(call);
            case LEGACY -> legacy(call);
        };
    }

    /** The length to send. */
    public int bits() {
        return allowed.get(0);
    }

    /** How far a pattern may run over its length. The standard gives no tolerance, and real transmitters often do. */
    public static int fewExtra(int length) {
        return Math.max(SHORT, length / 5);
    }

    private static DotPattern current(Call call) {
        DotPattern brief = new DotPattern(List.of(SHORT), "M.493-16 A1 §3.4.2");
        DotPattern full = new DotPattern(List.of(LONG), "M.493-16 A1 §3.4.1");
        DotPattern open = new DotPattern(List.of(LONG, SHORT), "M.493-16 A1 §3.4");
        if (call.band() == Band.VHF) {
            return brief;
        }
        if (call.has(Field.CATEGORY, Symbols.CATEGORY_ACS)) {
            return full;
        }
        if (individual(call)) {
            return call.has(Field.EOS, Symbols.EOS_ACK) || coast(call, Field.ADDRESS) ? brief : full;
        }
        if (call.has(Field.FORMAT, Symbols.FORMAT_ALL_SHIPS)) {
            return call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK) || call.has(Field.EOS, Symbols.EOS_ACK) ? full : open;
        }
        return coast(call, Field.ADDRESS) ? open : full;
    }

    private static DotPattern legacy(Call call) {
        LegacyKind kind = LegacyKind.of(call);
        String clause = kind.note(1);
        if (call.band() == Band.VHF) {
            return new DotPattern(List.of(SHORT), clause);
        }
        if (kind != LegacyKind.GENERAL) {
            return new DotPattern(List.of(LONG), clause);
        }
        boolean toCoast = coast(call, Field.ADDRESS);
        if (toCoast && individual(call) && !coast(call, Field.SELF_ID)) {
            return new DotPattern(List.of(SHORT), clause);
        }
        boolean open = toCoast || call.has(Field.EOS, Symbols.EOS_ACK);
        return new DotPattern(open ? List.of(SHORT, LONG) : List.of(LONG), clause);
    }

    private static boolean individual(Call call) {
        return call.has(Field.FORMAT, Symbols.FORMAT_INDIVIDUAL, Symbols.FORMAT_AUTOMATIC);
    }

    private static boolean coast(Call call, Field field) {
        return call.identity(field).filter(Mmsi::isCoast).isPresent();
    }
}
