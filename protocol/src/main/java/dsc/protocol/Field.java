package dsc.protocol;

import java.util.Locale;

/** The fields of a call, in the order sent. No call has them all. */
public enum Field {
    /** One symbol here, though it is sent twice. */
    FORMAT("format specifier"),
    ADDRESS("address"),
    CATEGORY("category"),
    SELF_ID("self-identity"),
    TC1("first telecommand"),
    TC2("second telecommand"),
    DISTRESS_ID("identity in distress"),
    NATURE("nature of distress"),
    /** Frequencies, channels, a duration or a position; also the position of a distress call. */
    MESSAGE2("message 2"),
    TIME("time"),
    SUBSEQUENT("subsequent communications"),
    NUMBER("network number"),
    EOS("end of sequence");

    private final String title;

    Field(String title) {
        this.title = title;
    }

    /** The name in files, such as {@code self_id}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in prose. */
    public String title() {
        return title;
    }
}
