package dsc.steps.notation;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Term;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A call for the bench to send. A later term replaces an earlier one for the same field. */
public final class CallPlan {
    private static final int MOST_REPEATS = 20;

    private final TestData data;
    private final Map<Field, Term<Part>> fields = new EnumMap<>(Field.class);
    private final Map<Part, Term<Part>> others = new EnumMap<>(Part.class);

    public CallPlan(TestData data, List<Term<Part>> terms) {
        this.data = data;
        for (Term<Part> term : terms) {
            Field field = term.name().field();
            if (field == null) {
                others.put(term.name(), term);
            } else if (term.value().equals("absent")) {
                fields.remove(field);
            } else {
                fields.put(field, term);
            }
        }
        for (Part part : List.of(Part.METHOD, Part.RANGE, Part.STEP)) {
            if (others.containsKey(part)) {
                throw new InputException("\"" + Plain.word(part) + "\" is for what the operator sends, not the bench");
            }
        }
        if (lengthOf(Field.FORMAT) == 0 || lengthOf(Field.EOS) == 0) {
            throw new InputException("a call for the bench needs at least a format and an eos");
        }
    }

    public List<Term<Part>> terms() {
        List<Term<Part>> terms = new ArrayList<>(fields.values());
        terms.addAll(others.values());
        return terms;
    }

    public List<Integer> symbols() {
        Map<Field, List<Integer>> symbols = new EnumMap<>(Field.class);
        fields.forEach((field, term) -> symbols.put(field, symbols(term)));
        return Call.join(symbols);
    }

    /** Where a field starts in {@link #symbols()}. */
    public int indexOf(Field field) {
        if (!fields.containsKey(field)) {
            throw new InputException("the call has no " + field.title());
        }
        if (field == Field.FORMAT) {
            return 0;
        }
        return 1
                + fields.entrySet().stream()
                        .filter(entry -> entry.getKey().compareTo(field) < 0)
                        .mapToInt(entry -> symbols(entry.getValue()).size())
                        .sum();
    }

    /** How many characters a field of this call has. */
    int lengthOf(Field field) {
        Term<Part> term = fields.get(field);
        return term == null ? 0 : field == Field.FORMAT ? 2 : symbols(term).size();
    }

    /** Empty when the call has none. */
    public List<Integer> expansion() {
        String value = value(Part.EXPANSION).orElse(TestData.NONE);
        if (value.equals(TestData.NONE)) {
            return List.of();
        }
        List<Integer> call = symbols();
        return TestData.literal(value)
                ? data.symbols(Part.EXPANSION, value)
                : Expansion.symbols(data.position(value), call.get(call.size() - 1));
    }

    public int times() {
        return Numbers.within(value(Part.TIMES).map(Numbers::whole).orElse(1), 1, MOST_REPEATS, "times");
    }

    /** Whether the expansion follows this one of the repeated calls, counted from 1. */
    public boolean expanded(int number) {
        String which = value(Part.EXPANDED).orElse("last");
        return switch (which) {
            case "last" -> number == times();
            case "all" -> true;
            default -> Arrays.stream(which.split(" ")).anyMatch(word -> Numbers.whole(word) == number);
        };
    }

    public Optional<String> value(Part part) {
        return Optional.ofNullable(others.get(part)).map(Term::value);
    }

    private List<Integer> symbols(Term<Part> term) {
        List<Integer> symbols = new ArrayList<>(data.symbols(term.name(), term.value()));
        if (TestData.literal(term.value())) {
            return symbols;
        }
        if (term.name() == Part.POSITION && !fields.containsKey(Field.NATURE)) {
            // Table A1-7: beside a time the position is padded; in place of frequencies it is announced.
            if (fields.containsKey(Field.TIME)) {
                symbols.add(Symbols.NO_INFORMATION);
            } else {
                symbols.add(0, Symbols.POSITION_FOLLOWS);
            }
        }
        boolean oneElement = term.name() == Part.WORKING && data.band() == Band.VHF && fields.containsKey(Field.NUMBER);
        return oneElement ? symbols.subList(0, symbols.size() / 2) : symbols;
    }
}
