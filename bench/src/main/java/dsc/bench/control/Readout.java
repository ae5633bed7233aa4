package dsc.bench.control;

import java.util.List;

/**
 * Something a radio shows or sounds. Every readout can be {@link #NONE}. Those from {@link #KIND} to
 * {@link #NUMBER} are of the newest call received since the last reset, as the radio now holds it.
 */
public enum Readout {
    SOUND(
            Form.CHOICE,
            "What is the radio sounding?",
            "two-tone",
            "distress-ack",
            "urgency",
            "urgency-ack",
            "indication"),
    KIND(
            Form.CHOICE,
            "What is the newest call shown as?",
            "alert",
            "distress-ack",
            "cancel",
            "relay",
            "relay-ack",
            "call",
            "ack"),
    FORMAT(Form.SYMBOL, "To whom is the newest call addressed?"),
    CATEGORY(Form.SYMBOL, "What category does the newest call have?"),
    CALLER(Form.IDENTITY, "Who sent the newest call?"),
    TC1(Form.SYMBOL, "What does the newest call ask for or answer?"),
    TC2(Form.SYMBOL, "What reason or further information does the newest call give?"),
    DISTRESS_ID(Form.IDENTITY, "Who is in distress, by the newest call?"),
    NATURE(Form.SYMBOL, "What nature of distress does the newest call give?"),
    POSITION(Form.POSITION, "What position does the newest call give?"),
    TIME(Form.TIME, "What time does the newest call give for its position?"),
    MODE(Form.SYMBOL, "What subsequent communications does the newest call give?"),
    WORKING(Form.WORKING, "What working channel or frequencies does the newest call give?"),
    NUMBER(Form.DIGITS, "What telephone number does the newest call give?"),
    STAGE(
            Form.CHOICE,
            "What stage is the radio in?",
            "standby",
            "menu",
            "voice",
            "received",
            "sent",
            "waiting",
            "paused",
            "acknowledged",
            "voice-cancel",
            "cancelling",
            "cancelled"),
    OPTIONS(
            Form.CHOICES,
            "What does the radio offer now?",
            "distress",
            "call",
            "relay-for",
            "relay",
            "acknowledge",
            "propose",
            "refuse",
            "resend",
            "pause",
            "cancel",
            "end",
            "hold"),
    NOTICES(
            Form.CHOICES,
            "What warnings and marks does the radio show?",
            "confirm",
            "no-mmsi",
            "position",
            "timeout",
            "tuning",
            "full",
            "switching-off",
            "acs-switching",
            "mode-assumed"),
    ACTIVE(Form.IDENTITY, "Whom does the active procedure concern?"),
    PROCEDURES(Form.COUNT, "How many procedures are running, active or on hold?"),
    ELAPSED(Form.SECONDS, "What elapsed time does the active procedure show?"),
    COUNTDOWN(Form.SECONDS, "What time to the next attempt does the radio show?"),
    CANCELLED(Form.FREQUENCIES, "Which frequencies are shown as cancelled?"),
    CHANNEL(Form.WORKING, "What channel or frequency is the radio tuned to?"),
    OWN_MMSI(Form.IDENTITY, "What does the radio show as its own MMSI?"),
    OWN_POSITION(Form.POSITION, "What does the radio show as its own position?"),
    SOURCE(Form.CHOICE, "What source does the radio show for its own position?", "external", "internal", "manual"),
    DISTRESS_LOG(Form.COUNT, "How many received distress messages does the log hold?");

    /** The value of a readout when the radio shows nothing of the kind. */
    public static final String NONE = "none";

    /** The value of an identity, position or time that the radio shows as not known. */
    public static final String UNKNOWN = "unknown";

    /** How a value is written. */
    public enum Form {
        /** One of {@link Readout#choices}. */
        CHOICE,
        /** Any of {@link Readout#choices}, with spaces between. */
        CHOICES,
        /** The number of a command symbol; an operator picks it by its plain words. */
        SYMBOL,
        /** Nine digits, with a question mark for each one in error. */
        IDENTITY,
        /** As {@code 35 06.1234 N 129 04.5678 E}, with the decimals that the radio has. */
        POSITION,
        /** As {@code 14:30}. */
        TIME,
        /** A VHF channel or kHz, or two of them as {@code 8195/8719}; an MF/HF channel as {@code ch1206}. */
        WORKING,
        /** kHz, with spaces between. */
        FREQUENCIES,
        DIGITS,
        COUNT,
        SECONDS
    }

    private final Form form;
    private final String question;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> choices;

    Readout(Form form, String question, String... choices) {
        this.form = form;
        this.question = question;
        this.choices = List.of(choices);
    }

    public Form form() {
        return form;
    }

    public String question() {
        return question;
    }

    public List<String> choices() {
        return choices;
    }
}
