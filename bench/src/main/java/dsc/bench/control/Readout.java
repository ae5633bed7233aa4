package dsc.bench.control;

import dsc.protocol.notation.CallField;
import dsc.protocol.notation.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something a radio shows or sounds. The kind and the fields are of the newest call since the last reset. */
public enum Readout {
    SOUND(Form.CHOICE, "two-tone distress-ack urgency urgency-ack indication"),
    KIND(Form.CHOICE, "alert distress-ack cancel relay relay-ack call ack"),
    FORMAT(Form.SYMBOL, CallField.FORMAT),
    CATEGORY(Form.SYMBOL, CallField.CATEGORY),
    CALLER(Form.IDENTITY, CallField.SELF_ID),
    TC1(Form.SYMBOL, CallField.TC1),
    TC2(Form.SYMBOL, CallField.TC2),
    DISTRESS_ID(Form.IDENTITY, CallField.DISTRESS_ID),
    NATURE(Form.SYMBOL, CallField.NATURE),
    POSITION(Form.POSITION, CallField.POSITION),
    TIME(Form.TIME, CallField.TIME),
    MODE(Form.SYMBOL, CallField.SUBSEQUENT),
    WORKING(Form.WORKING, CallField.WORKING),
    NUMBER(Form.DIGITS, CallField.NUMBER),
    STAGE(
            Form.CHOICE,
            "standby menu voice received sent waiting paused acknowledged voice-cancel cancelling cancelled"),
    OPTIONS(Form.CHOICES, "distress call relay-for relay acknowledge propose refuse resend pause cancel end hold"),
    NOTICES(Form.CHOICES, "confirm no-mmsi position timeout tuning full switching-off acs-switching mode-assumed"),
    ACTIVE(Form.IDENTITY),
    PROCEDURES(Form.COUNT),
    ELAPSED(Form.SECONDS),
    COUNTDOWN(Form.SECONDS),
    CANCELLED(Form.FREQUENCIES),
    CHANNEL(Form.WORKING),
    OWN_MMSI(Form.IDENTITY),
    OWN_POSITION(Form.POSITION),
    OWN_TIME(Form.TIME),
    SOURCE(Form.CHOICE, "external internal manual"),
    DISTRESS_LOG(Form.COUNT);

    /** How {@link PanelValue.Word#NONE} is written. */
    public static final String NONE = "none";

    /** How {@link PanelValue.Word#UNKNOWN} is written. */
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
    private final @Nullable CallField field;
    private final String choices;

    Readout(Form form) {
        this(form, "");
    }

    Readout(Form form, String choices) {
        this.form = form;
        this.field = null;
        this.choices = choices;
    }

    Readout(Form form, CallField field) {
        this.form = form;
        this.field = field;
        this.choices = "";
    }

    /** By its own name, or by any name of the field that it shows. */
    public static Readout parse(String name) {
        return Stream.of(values())
                .filter(readout -> readout.field != null && readout.field().equals(CallField.named(name)))
                .findFirst()
                .orElseGet(() -> Spelling.parse(Readout.class, name));
    }

    public Form form() {
        return form;
    }

    /** The field of the newest call that it shows. */
    public Optional<CallField> field() {
        return Optional.ofNullable(field);
    }

    public boolean ofNewestCall() {
        return this == KIND || field != null;
    }

    /** The published words that it can take. */
    public List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" "));
    }
}
