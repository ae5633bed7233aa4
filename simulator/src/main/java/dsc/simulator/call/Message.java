package dsc.simulator.call;

import static dsc.simulator.call.Codes.ACKNOWLEDGING;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.POSITION_MARK;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;

import dsc.bench.control.Readout;
import dsc.protocol.Band;
import dsc.protocol.Mmsi;
import dsc.protocol.Position;
import dsc.protocol.notation.WorkingChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A call as fields of symbols. In a received one, any symbol can be {@link Codes#DAMAGED}. */
public record Message(Map<Field, List<Integer>> fields) {
    private static final int POSITION_SIZE = 5;

    /** The fields that a call can have, in the order sent. */
    public enum Field {
        FORMAT,
        ADDRESS,
        CATEGORY,
        SELF,
        TC1,
        TC2,
        DISTRESS_ID,
        NATURE,
        POSITION,
        /** Frequencies, or what stands in their place: a position, a duration or fillers. */
        MESSAGE_2,
        TIME,
        MODE,
        NUMBER,
        EOS,
        /** The fractions of the position's minutes, which follow the call as its expansion. */
        FRACTION
    }

    /** What a call is to the operator. */
    public enum Kind {
        ALERT,
        DISTRESS_ACK,
        CANCEL,
        RELAY,
        RELAY_ACK,
        CALL,
        ACK;

        public boolean carriesDistress() {
            return this != CALL && this != ACK;
        }

        /** Whether it closes a distress that an alert or a relay opened. */
        public boolean answersDistress() {
            return this == DISTRESS_ACK || this == CANCEL || this == RELAY_ACK;
        }
    }

    public static Message of(int format) {
        return new Message(Map.of(Field.FORMAT, List.of(format)));
    }

    public Message with(Field field, int symbol) {
        return with(field, List.of(symbol));
    }

    /** A copy with a field set; an empty list takes the field out. */
    public Message with(Field field, List<Integer> symbols) {
        Map<Field, List<Integer>> changed = new EnumMap<>(fields);
        changed.put(field, List.copyOf(symbols));
        changed.values().removeIf(List::isEmpty);
        return new Message(Collections.unmodifiableMap(changed));
    }

    public Message without(Field field) {
        return with(field, List.of());
    }

    /** A copy with the distress information of another call. */
    public Message withDistressOf(Message source) {
        Message copy = with(Field.DISTRESS_ID, source.get(source.casualtyField()));
        for (Field field : List.of(Field.NATURE, Field.POSITION, Field.TIME, Field.MODE, Field.FRACTION)) {
            copy = copy.with(field, source.get(field));
        }
        return copy;
    }

    /** A field's symbols; none if the call lacks it. */
    public List<Integer> get(Field field) {
        return fields.getOrDefault(field, List.of());
    }

    public boolean has(Field field) {
        return fields.containsKey(field);
    }

    /** A field's first symbol; the filler if the call lacks it. */
    public int code(Field field) {
        return has(field) ? get(field).get(0) : FILLER;
    }

    public boolean is(Field field, int... codes) {
        return has(field) && IntStream.of(codes).anyMatch(code -> code == code(field));
    }

    public boolean damaged(Field field) {
        return get(field).contains(DAMAGED);
    }

    /** What goes on the air: the format specifier twice, then the fields up to the end of sequence. */
    public List<Integer> symbols() {
        List<Integer> symbols = new ArrayList<>(get(Field.FORMAT));
        EnumSet.range(Field.FORMAT, Field.EOS).forEach(field -> symbols.addAll(get(field)));
        return symbols;
    }

    public Kind kind() {
        boolean answer = is(Field.EOS, EOS_BQ);
        if (is(Field.FORMAT, DISTRESS_ALERT)) {
            return Kind.ALERT;
        }
        if (!has(Field.DISTRESS_ID)) {
            return answer ? Kind.ACK : Kind.CALL;
        }
        if (is(Field.TC1, ACKNOWLEDGING)) {
            return casualty().equals(caller()) ? Kind.CANCEL : Kind.DISTRESS_ACK;
        }
        return answer ? Kind.RELAY_ACK : Kind.RELAY;
    }

    /** The category, which an alert has without sending it. */
    public int category() {
        return has(Field.CATEGORY) ? code(Field.CATEGORY) : IN_DISTRESS;
    }

    public boolean individual() {
        return is(Field.FORMAT, TO_ONE, AUTOMATIC_CALL);
    }

    /** Whether it is about speech, telex or data to follow, and not complete in itself. */
    public boolean concernsTraffic() {
        return has(Field.TC2) && !is(Field.TC1, POLLING, UNABLE, END_OF_CALL, TESTING, SHIP_POSITION);
    }

    /** Whether it is addressed to one coast station. */
    public boolean toCoast() {
        return individual() && address().startsWith("00");
    }

    /** This call, with telephony standing in for a damaged mode (M.493-16 A4 §3.2.3.8). */
    public Message withModeAssumed(Band band) {
        return damaged(Field.MODE) ? with(Field.MODE, Codes.telephony(band)) : this;
    }

    public String caller() {
        return identity(Field.SELF);
    }

    public String address() {
        return identity(Field.ADDRESS);
    }

    /** The identity in distress. */
    public String casualty() {
        return identity(casualtyField());
    }

    /** A field's decimal digits, with a question mark for each one that is not a digit. */
    public String digits(Field field) {
        return digits(get(field));
    }

    public static String digits(List<Integer> symbols) {
        StringBuilder digits = new StringBuilder();
        for (int symbol : symbols) {
            digits.append(symbol < 0 || symbol > 99 ? "??" : "" + symbol / 10 + symbol % 10);
        }
        return digits.toString();
    }

    /** The five symbols of the position, wherever this kind of call has them; none if it has none. */
    public List<Integer> positionSymbols() {
        List<Integer> second = get(Field.MESSAGE_2);
        if (second.size() <= POSITION_SIZE || is(Field.MESSAGE_2, FILLER)) {
            return get(Field.POSITION);
        }
        if (has(Field.TIME)) {
            return second.subList(0, POSITION_SIZE);
        }
        return is(Field.MESSAGE_2, POSITION_MARK) ? second.subList(1, POSITION_SIZE + 1) : List.of();
    }

    /** The position, with the fractions of its expansion. */
    public Optional<Position> position() {
        return Position.of(new ArrayList<>(positionSymbols()))
                .map(whole ->
                        whole.withFraction(new ArrayList<>(get(Field.FRACTION))).orElse(whole));
    }

    /** The working channel or frequencies that the call names. */
    public Optional<WorkingChannel> working() {
        boolean duration = is(Field.TC1, END_OF_CALL) && !is(Field.EOS, EOS_RQ);
        return duration || has(Field.TIME) ? Optional.empty() : Channels.of(get(Field.MESSAGE_2));
    }

    /** Whether two copies differ only where one has an error (M.493-16 A4 §2.15). Expansions do not count. */
    public boolean sameAs(Message other) {
        return EnumSet.range(Field.FORMAT, Field.EOS).stream().allMatch(field -> agree(get(field), other.get(field)));
    }

    /** This copy, with its errors and a missing expansion made good from another copy of the same call. */
    public Message repairedFrom(Message other) {
        Message repaired = has(Field.FRACTION) ? this : with(Field.FRACTION, other.get(Field.FRACTION));
        for (Field field : EnumSet.range(Field.FORMAT, Field.EOS)) {
            List<Integer> symbols = new ArrayList<>(get(field));
            for (int i = 0; i < symbols.size(); i++) {
                if (symbols.get(i) == DAMAGED) {
                    symbols.set(i, other.get(field).get(i));
                }
            }
            repaired = repaired.with(field, symbols);
        }
        return repaired;
    }

    /** Whether two runs of symbols differ only where one has an error. */
    public static boolean agree(List<Integer> some, List<Integer> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(i -> some.get(i) == DAMAGED
                                || others.get(i) == DAMAGED
                                || some.get(i).equals(others.get(i)));
    }

    /** The field that names the station in distress. */
    public Field casualtyField() {
        return is(Field.FORMAT, DISTRESS_ALERT) ? Field.SELF : Field.DISTRESS_ID;
    }

    private String identity(Field field) {
        if (get(field).equals(Mmsi.UNKNOWN)) {
            return Readout.UNKNOWN;
        }
        return has(field) ? digits(field).substring(0, 9) : Readout.NONE;
    }
}
