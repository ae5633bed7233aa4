package dsc.protocol.notation;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns a description into symbols. It adds nothing that is not stated, but for the framing. Where two entries fill
 * one field, as a position and a working channel do, the later one stands.
 */
public final class CallComposer {
    private final Band band;
    private final CallSpec spec;
    private final Map<Field, CallSpec.Entry> stated = new EnumMap<>(Field.class);
    private final Map<Field, List<Integer>> fields = new EnumMap<>(Field.class);
    private final List<Integer> symbols;

    public CallComposer(Band band, CallSpec spec) {
        this.band = band;
        this.spec = spec;
        spec.entries().forEach(entry -> entry.field().onAir().ifPresent(field -> stated.put(field, entry)));
        stated.values().removeIf(entry -> entry.value() == Keyword.ABSENT);
        stated.forEach((field, entry) -> fields.put(field, laidOut(entry)));
        symbols = spec.get(CallField.SYMBOLS, CallValue.Literal.class)
                .map(CallValue.Literal::symbols)
                .orElseGet(() -> Call.join(fields));
    }

    /** One value's own symbols: of a position, its five. */
    public static List<Integer> symbols(Band band, CallField field, CallValue value) {
        if (value instanceof CallValue.Symbol command) {
            return List.of(command.symbol());
        } else if (value instanceof CallValue.Literal literal) {
            return literal.symbols();
        } else if (value instanceof CallValue.Identity identity) {
            return identity.mmsi().symbols();
        } else if (value instanceof CallValue.Region region) {
            return region.area().symbols();
        } else if (value instanceof CallValue.Place place) {
            return place.position().symbols();
        } else if (value instanceof CallValue.Time time) {
            return time.time().symbols();
        } else if (value instanceof CallValue.Working working) {
            return working.channel().symbols(band);
        } else if (value instanceof CallValue.Telephone telephone) {
            return telephone.number().symbols();
        } else if (value == Keyword.UNKNOWN) {
            return field == CallField.POSITION
                    ? Position.UNKNOWN
                    : field == CallField.TIME ? UtcTime.UNKNOWN : Mmsi.UNKNOWN;
        }
        throw new InputException("\"" + Plain.word(field) + " " + value.text() + "\" has no symbols");
    }

    /** The format specifier twice, the fields, and one end of sequence. */
    public List<Integer> symbols() {
        return symbols;
    }

    /** How many characters a field has; 0 if the call lacks it. */
    public int lengthOf(Field field) {
        return fields.getOrDefault(field, List.of()).size() * (field == Field.FORMAT ? 2 : 1);
    }

    /** Where a field starts in {@link #symbols()}. */
    public int indexOf(Field field) {
        if (!fields.containsKey(field)) {
            throw new InputException("the call has no " + field.title());
        }
        return fields.keySet().stream()
                .takeWhile(earlier -> earlier != field)
                .mapToInt(this::lengthOf)
                .sum();
    }

    public int ecc() {
        int right = Frame.ecc(symbols);
        return spec.get(CallField.ECC)
                .map(value -> value instanceof CallValue.Symbol given ? given.symbol() : right ^ 1)
                .orElse(right);
    }

    /** Empty when the call has none. */
    public List<Integer> expansion() {
        CallValue value = spec.get(CallField.EXPANSION).orElse(Keyword.NONE);
        if (value instanceof CallValue.Place place) {
            return Expansion.symbols(place.position(), symbols.get(symbols.size() - 1));
        }
        return value == Keyword.NONE ? List.of() : symbols(band, CallField.EXPANSION, value);
    }

    /** The frames of so many calls without gaps. Unless it is stated otherwise, the last has the expansion. */
    public List<Frame> frames(int times, Edition edition) {
        int dots = spec.count(
                CallField.DOTS, DotPattern.of(Call.read(band, symbols), edition).bits());
        Frame plain = Frame.of(symbols, ecc(), dots);
        List<Frame> frames = new ArrayList<>();
        for (int number = 1; number <= times; number++) {
            frames.add(expanded(number, times) ? plain.withExpansion(expansion()) : plain);
        }
        return frames;
    }

    /** Whether the expansion follows this one of the repeated calls, counted from 1. */
    public boolean expanded(int number, int times) {
        CallValue which = spec.get(CallField.EXPANDED).orElse(Keyword.LAST);
        boolean chosen = which instanceof CallValue.Ordinals some
                ? some.numbers().contains(number)
                : which == Keyword.ALL || number == times;
        return chosen && !expansion().isEmpty();
    }

    /** The bits of frames that follow each other without gaps. */
    public static boolean[] bits(List<Frame> frames) {
        List<boolean[]> parts = frames.stream().map(Frame::bits).toList();
        boolean[] bits =
                new boolean[parts.stream().mapToInt(part -> part.length).sum()];
        int next = 0;
        for (boolean[] part : parts) {
            System.arraycopy(part, 0, bits, next, part.length);
            next += part.length;
        }
        return bits;
    }

    private List<Integer> laidOut(CallSpec.Entry entry) {
        List<Integer> own = new ArrayList<>(symbols(band, entry.field(), entry.value()));
        if (entry.value() instanceof CallValue.Working working) {
            return message(entry.field() == CallField.WORKING ? working.channel() : elements());
        }
        boolean bare = entry.value() instanceof CallValue.Literal || stated.containsKey(Field.NATURE);
        if (entry.field() == CallField.POSITION && !bare) {
            // Table A1-7: beside a time the position is padded; in place of frequencies it is announced.
            if (stated.containsKey(Field.TIME)) {
                own.add(Symbols.NO_INFORMATION);
            } else {
                own.add(0, Symbols.POSITION_FOLLOWS);
            }
        }
        return own;
    }

    /** A VHF call of the automatic service has room for one element. */
    private List<Integer> message(WorkingChannel channel) {
        boolean automatic = stated.containsKey(Field.NUMBER) || spec.is(CallField.FORMAT, Symbols.FORMAT_AUTOMATIC);
        return band == Band.VHF && automatic ? channel.receive().symbols() : channel.symbols(band);
    }

    /** The elements that were stated one by one. */
    private WorkingChannel elements() {
        return new WorkingChannel(List.of(
                element(CallField.FREQUENCY)
                        .or(() -> element(CallField.CHANNEL))
                        .orElse(FrequencyElement.ABSENT),
                element(CallField.TX_FREQUENCY).orElse(FrequencyElement.ABSENT)));
    }

    private Optional<FrequencyElement> element(CallField field) {
        return spec.get(field, CallValue.Working.class)
                .map(working -> working.channel().receive());
    }
}
