package dsc.protocol;

/** The five kinds of call in the legacy edition, each with a table of numbered notes. */
public enum LegacyKind {
    GENERAL(4, "general call"),
    ALERT(5, "distress alert"),
    ACKNOWLEDGEMENT(6, "distress acknowledgement"),
    RELAY(7, "distress relay or its acknowledgement"),
    TEST(8, "test call");

    private final int table;
    private final String title;

    LegacyKind(int table, String title) {
        this.table = table;
        this.title = title;
    }

    public static LegacyKind of(Call call) {
        if (call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)) {
            return ALERT;
        }
        if (call.has(Field.TC1, Symbols.TC1_DISTRESS_ACK)) {
            return ACKNOWLEDGEMENT;
        }
        if (call.has(Field.TC1, Symbols.TC1_RELAY)) {
            return RELAY;
        }
        return call.has(Field.TC1, Symbols.TC1_TEST) ? TEST : GENERAL;
    }

    /** The name in prose. */
    public String title() {
        return title;
    }

    /** Cites this kind's table, such as {@code Legacy Table 5}. */
    public String clause() {
        return "Legacy Table " + table;
    }

    /** Cites one of its notes, such as {@code Legacy Table 5 note (7)}. */
    public String note(int number) {
        return clause() + " note (" + number + ")";
    }
}
