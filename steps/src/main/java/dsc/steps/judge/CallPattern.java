package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.bench.link.LinkTraits.Ability;
import dsc.evidence.Verdict;
import dsc.protocol.Call;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.Sequence;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.protocol.Words;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Term;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.act.OtherStations;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import dsc.steps.notation.Part;
import dsc.steps.notation.TestData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a scenario expects of a transmission, term by term. Fields that it does not name may hold anything. */
public final class CallPattern {
    private static final List<Part> BESIDE_FIELDS = List.of(Part.ECC, Part.ON, Part.EXPANSION, Part.EXPANDED);

    private final ScenarioContext context;
    private final FieldValues values;
    private final List<Term<Part>> terms;

    public CallPattern(ScenarioContext context, String text) {
        this.context = context;
        this.values = new FieldValues(context);
        this.terms = Term.parse(Part.class, text);
        for (Term<Part> term : terms) {
            if (term.name().field() != null) {
                term.alternatives().forEach(value -> values.check(term.name(), value));
            } else if (!BESIDE_FIELDS.contains(term.name())) {
                throw new InputException("\"" + Plain.word(term.name()) + "\" cannot be expected of a call");
            }
        }
        if (terms.stream().anyMatch(term -> term.name() == Part.ON)) {
            context.needs(Ability.KNOWS_FREQUENCY);
        }
    }

    public List<Observation> compare(Transmission transmission) {
        return terms.stream().map(term -> compare(term, transmission)).toList();
    }

    /** Whether nothing in it is known to differ; on a poor link it may still not fit. */
    boolean mayFit(Transmission transmission) {
        return compare(transmission).stream().noneMatch(o -> o.verdict() == Verdict.FAIL);
    }

    boolean fits(Transmission transmission) {
        return compare(transmission).stream().allMatch(o -> o.verdict() == Verdict.PASS);
    }

    public static String kilohertz(long hertz) {
        return BigDecimal.valueOf(hertz, 3).stripTrailingZeros().toPlainString();
    }

    private Observation compare(Term<Part> term, Transmission transmission) {
        List<RadioCall> calls = transmission.calls();
        if (term.name() == Part.EXPANDED) {
            return expanded(term.value(), transmission);
        }
        if (term.name() == Part.EXPANSION) {
            return expansion(term.value(), calls.get(calls.size() - 1));
        }
        return Gravest.of(calls.stream().map(call -> compare(term, call)).toList());
    }

    private Observation compare(Term<Part> term, RadioCall heard) {
        Sequence sequence = heard.call().reception().call();
        Field field = term.name().field();
        if (field != null) {
            return field(term, field, heard);
        }
        if (term.name() == Part.ECC) {
            boolean held = Integer.valueOf(Numbers.whole(term.value())).equals(sequence.ecc());
            return judged(held, sequence, "error-check character", term.value(), Symbols.text(sequence.ecc()))
                    .at(slotS(heard, Frame.dxSlot(sequence.symbols().size())));
        }
        return frequency(term, heard).at(heard.call().startS());
    }

    private Observation field(Term<Part> term, Field field, RadioCall heard) {
        Call call = Transmission.read(heard);
        boolean held = term.alternatives().stream().anyMatch(value -> values.holds(term.name(), value, heard));
        String expected = term.alternatives().stream()
                .map(value -> values.describe(term.name(), value, heard))
                .collect(Collectors.joining(" or "));
        String words = Words.field(call, field, context.radio().edition());
        String observed = call.field(field)
                .map(symbols -> Symbols.text(symbols) + " (" + words + ")")
                .orElse(words);
        String name = term.name() == Part.POSITION ? "position" : field.title();
        return judged(held, heard.call().reception().call(), name, expected, observed)
                .at(slotS(heard, Frame.dxSlot(call.indexOf(field).orElse(0))));
    }

    private Observation frequency(Term<Part> term, RadioCall heard) {
        long hertz = heard.frequencyHz();
        String observed = kilohertz(hertz) + " kHz";
        boolean listed = FrequencyPlan.calling(
                        context.radio().band(), context.radio().stationClass())
                .contains(hertz);
        return switch (term.value()) {
            case "distress" ->
                Observation.of(
                        FrequencyPlan.distress(context.radio().band()).contains(hertz),
                        "frequency",
                        "a distress and safety frequency",
                        observed);
            case "listed" ->
                Observation.of(listed, "frequency", "a calling frequency of this kind of station", observed);
            case "listed for the coast" ->
                Observation.of(
                        listed && hertz != OtherStations.SHIP_CALLING_HZ,
                        "frequency",
                        "one for calling a coast station",
                        observed);
            default ->
                Observation.of(
                        term.alternatives().stream()
                                .anyMatch(value -> TestData.frequencies(value).contains(hertz)),
                        "frequency",
                        term.value() + " kHz",
                        observed);
        };
    }

    private Observation expansion(String value, RadioCall heard) {
        Sequence expansion = heard.call().reception().expansion();
        Sequence call = heard.call().reception().call();
        double atS = slotS(heard, call.air().size());
        if (value.equals(TestData.NONE)) {
            String observed = expansion == null ? TestData.NONE : Symbols.text(expansion.symbols());
            return Observation.of(expansion == null, "expansion", TestData.NONE, observed)
                    .at(atS);
        }
        Position expected = context.data().position(value);
        if (expansion == null) {
            return judged(false, call, "expansion", "one that gives " + expected, TestData.NONE)
                    .at(atS);
        }
        Optional<Position> refined =
                Transmission.read(heard).position().flatMap(Expansion.read(expansion.symbols())::refine);
        String observed = Symbols.text(expansion.symbols())
                + refined.map(p -> " (" + p + ")").orElse("");
        boolean held = refined.filter(position -> PositionMatch.exactly(position, expected))
                .isPresent();
        return judged(held, expansion, "expansion", "one that gives " + expected, observed)
                .at(atS);
    }

    private static Observation expanded(String which, Transmission transmission) {
        List<RadioCall> calls = transmission.calls();
        List<Integer> all = IntStream.rangeClosed(1, calls.size()).boxed().toList();
        List<Integer> expected =
                switch (which) {
                    case "all" -> all;
                    case "last" -> List.of(calls.size());
                    default -> throw new InputException("an expansion is expected after \"last\" or \"all\"");
                };
        List<Integer> observed = new ArrayList<>(all);
        observed.removeIf(number -> calls.get(number - 1).call().reception().expansion() == null);
        Sequence last = calls.get(calls.size() - 1).call().reception().call();
        return judged(
                        observed.equals(expected),
                        last,
                        "calls with an expansion",
                        expected.toString(),
                        observed.toString())
                .at(transmission.first().startS());
    }

    /** Neither a match nor a mismatch counts unless the reading is beyond doubt. */
    private static Observation judged(boolean held, Sequence read, String rule, String expected, String observed) {
        return read.sure() || Links.clean(read)
                ? Observation.of(held, rule, expected, observed)
                : Observation.of(Verdict.INCONCLUSIVE, rule, expected, observed + ", on a link too poor to be sure");
    }

    static double slotS(RadioCall heard, int slot) {
        return heard.call().phasingS()
                + (double) slot
                        * TenBitCode.BITS
                        / heard.call().reception().band().baud();
    }
}
