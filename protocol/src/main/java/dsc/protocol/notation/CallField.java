package dsc.protocol.notation;

import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that can be said of a call, with every name for it. Any of the names serves in a step, an option or a CSV. */
public enum CallField {
    FORMAT(Field.FORMAT, "FORMAT"),
    ADDRESS(Field.ADDRESS, "ADDRESS", "to"),
    AREA(Field.ADDRESS, "AREA"),
    CATEGORY(Field.CATEGORY, "CATEGORY"),
    SELF_ID(Field.SELF_ID, null, "from", "mmsi", "caller"),
    TC1(Field.TC1, "TC1"),
    TC2(Field.TC2, "TC2"),
    DISTRESS_ID(Field.DISTRESS_ID, "DISTRESS_ID", "casualty"),
    NATURE(Field.NATURE, "NATURE"),
    POSITION(Field.MESSAGE2, "POSITION"),
    /** Both elements of message 2. */
    WORKING(Field.MESSAGE2, "WORKING"),
    /** The first element alone: what the called station receives on. */
    FREQUENCY(Field.MESSAGE2, null),
    /** The same, but on MF/HF a channel's number is not taken for kilohertz. */
    CHANNEL(Field.MESSAGE2, null),
    /** The second element alone. */
    TX_FREQUENCY(Field.MESSAGE2, null),
    MESSAGE2(Field.MESSAGE2, null, "message"),
    TIME(Field.TIME, "TIME"),
    SUBSEQUENT(Field.SUBSEQUENT, "MODE", "mode"),
    NUMBER(Field.NUMBER, "NUMBER"),
    EOS(Field.EOS, null),
    ECC(null, null),
    EXPANSION(null, null),
    DOTS(null, null, "dot-bits"),
    /** The DSC frequencies. */
    ON(null, "ON"),
    /** How often the bench sends the call, without gaps. */
    TIMES(null, null),
    /** Which of those have the expansion. */
    EXPANDED(null, null),
    /** The operator's choice of a single-frequency or a multi-frequency attempt. */
    METHOD(null, "METHOD"),
    /** The operator's area, in nautical miles around the radio. */
    RANGE(null, "RANGE"),
    /** The centre of that range, in place of the radio's own position. */
    CENTRE(null, "CENTRE"),
    /** The operator's step of the automatic service. */
    STEP(null, "STEP"),
    /** For {@code encode}: the whole call, in place of its fields. */
    SYMBOLS(null, null),
    /** For {@code encode}. */
    BAND(null, null),
    /** For {@code encode}: with the longitude, the position in decimal degrees. */
    LATITUDE(null, null, "lat"),
    LONGITUDE(null, null, "lon");

    private static final Map<String, CallField> BY_NAME = Arrays.stream(values())
            .flatMap(field -> field.names().stream().map(name -> Map.entry(Spelling.plain(name), field)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (first, later) -> first));

    private final @Nullable Field field;
    private final @Nullable String controlName;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> aliases;

    CallField(@Nullable Field field, @Nullable String controlName, String... aliases) {
        this.field = field;
        this.controlName = controlName;
        this.aliases = List.of(aliases);
    }

    /** The one with this name or alias, in any letter case and spacing. */
    public static Optional<CallField> named(String name) {
        return Optional.ofNullable(BY_NAME.get(Spelling.plain(name)));
    }

    public static CallField parse(String name) {
        return named(name).orElseThrow(() -> {
            List<String> all = Arrays.stream(values())
                    .flatMap(field -> field.names().stream())
                    .toList();
            return new InputException("a call has no " + Spelling.quoted(name) + "; " + Spelling.hint(name, all));
        });
    }

    /** Its name, such as {@code self-id}, and then its aliases. */
    public List<String> names() {
        return Stream.concat(Stream.of(Plain.word(this)), aliases.stream()).toList();
    }

    /** The field on the air that it fills; empty if it says something else about the call. */
    public Optional<Field> onAir() {
        return Optional.ofNullable(field);
    }

    /** Its name in the control sentences; empty if an operator cannot enter it. */
    public Optional<String> controlName() {
        return Optional.ofNullable(controlName);
    }
}
