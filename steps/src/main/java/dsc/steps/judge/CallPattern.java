package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.SymbolNames;
import dsc.protocol.notation.Term;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.act.OtherStations;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a scenario expects of a transmission, term by term. Fields that it does not name may hold anything. */
public final class CallPattern {
    /** Half the spacing of MF/HF DSC frequencies. */
    private static final double SAME_CHANNEL_HZ = 250;

    private final ScenarioContext context;
    private final boolean alert;
    private final List<Function<Transmission, Observation>> terms;

    public CallPattern(ScenarioContext context, String text) {
        this.context = context;
        this.alert = CallNotation.terms(text).stream()
                .anyMatch(
                        term -> term.name() == CallField.FORMAT && term.value().matches("(112|alert|distress)( .*)?"));
        this.terms = CallNotation.terms(text).stream().map(this::parse).toList();
    }

    public List<Observation> compare(Transmission transmission) {
        return terms.stream().map(term -> term.apply(transmission)).toList();
    }

    boolean isAlert() {
        return alert;
    }

    /** Whether nothing in it is known to differ; on a poor link it may still not fit. */
    boolean mayFit(Transmission transmission) {
        return compare(transmission).stream().noneMatch(o -> o.verdict() == Verdict.FAIL);
    }

    boolean fits(Transmission transmission) {
        return compare(transmission).stream().allMatch(o -> o.verdict() == Verdict.PASS);
    }

    private Function<Transmission, Observation> parse(Term<CallField> term) {
        CallField name = term.name();
        if (name.onAir().isPresent() && name != CallField.TX_FREQUENCY) {
            List<FieldExpectation> anyOf = term.alternatives().stream()
                    .map(value -> FieldExpectation.parse(context, name, value))
                    .toList();
            return sent -> sent.judge(heard -> field(name, anyOf, heard));
        }
        return switch (name) {
            case ECC -> {
                int expected = SymbolNames.number(term.value());
                yield sent -> sent.judge(heard -> ecc(expected, heard));
            }
            case ON -> {
                Function<RadioCall, Observation> check = frequency(term);
                yield sent -> sent.judge(heard -> onChannel(heard, check.apply(heard)));
            }
            case EXPANSION -> {
                context.positions().needsFractions();
                yield sent -> context.positions().ofFractions(expansion(term, sent.last()));
            }
            case EXPANDED -> {
                context.positions().needsFractions();
                boolean all =
                        Spelling.oneOf(term.value(), List.of("last", "all")).equals("all");
                yield sent -> expanded(all, sent);
            }
            default -> throw new InputException("\"" + Plain.word(name) + "\" cannot be expected of a call");
        };
    }

    private Observation ecc(int expected, RadioCall heard) {
        Sequence sequence = heard.sequence();
        Call call = heard.read();
        if (sequence.eccOk()
                && call.identity(Field.SELF_ID)
                        .filter(own -> !call.field(Field.SELF_ID).equals(Optional.of(own.symbols())))
                        .isPresent()) {
            throw context.ledger()
                    .notRun("the radio's identity has a tenth digit, which changes the error-check character");
        }
        boolean held = Integer.valueOf(expected).equals(sequence.ecc());
        return judged(held, sequence, "error-check character", "" + expected, Symbols.text(sequence.ecc()))
                .at(heard.slotS(Frame.dxSlot(sequence.symbols().size())));
    }

    private Observation field(CallField name, List<FieldExpectation> anyOf, RadioCall heard) {
        Field field = name.onAir().orElseThrow();
        Call call = heard.read();
        boolean held = anyOf.stream().anyMatch(value -> value.holds().test(heard));
        String expected =
                anyOf.stream().map(value -> value.words().apply(heard)).collect(Collectors.joining(" or "));
        String words = Words.field(call, field, context.radio().edition());
        String observed = call.field(field)
                .map(symbols -> Symbols.text(symbols) + " (" + words + ")")
                .orElse(words);
        return judged(
                        held,
                        heard.sequence(),
                        name == CallField.POSITION ? "position" : field.title(),
                        expected,
                        observed)
                .at(heard.slotS(Frame.dxSlot(call.indexOf(field).orElse(0))));
    }

    /** One receiver gives its own frequency to a call that it hears on the next channel. */
    private Observation onChannel(RadioCall heard, Observation frequency) {
        Band band = context.radio().band();
        Signal signal = heard.call().reception().signal();
        double offHz = (signal.yHz().value() + signal.bHz().value() - band.yHz() - band.bHz()) / 2;
        boolean beside = band == Band.HF
                && context.session().traits().path().hearing().oneReceiver()
                && Math.abs(offHz) > SAME_CHANNEL_HZ;
        return beside
                ? Observation.of(
                                Verdict.INCONCLUSIVE,
                                "frequency",
                                frequency.expected(),
                                Math.round(offHz) + " Hz from " + frequency.observed())
                        .at(heard.call().startS())
                : frequency;
    }

    private Function<RadioCall, Observation> frequency(Term<CallField> term) {
        context.needs(Ability.KNOWS_FREQUENCY);
        if (context.data().callingFrequencyNamed()) {
            throw context.ledger()
                    .notRun("it needs a bench that finds a routine call on the frequency that the radio chooses");
        }
        RadioDescription radio = context.radio();
        List<Long> listed = FrequencyPlan.calling(radio.band(), radio.stationClass());
        Predicate<Long> permitted = hertz -> listed.contains(hertz)
                || (FrequencyPlan.inWorkingBand(hertz)
                        && !FrequencyPlan.distress(radio.band()).contains(hertz));
        return switch (term.value()) {
            case "distress" -> on(FrequencyPlan.distress(radio.band()), "a distress and safety frequency");
            case "listed" -> on(listed, "a calling frequency of this kind of station");
            case "listed for the coast" ->
                on(
                        listed.stream()
                                .filter(hertz -> hertz != OtherStations.SHIP_CALLING_HZ)
                                .toList(),
                        "one for calling a coast station");
            case "permitted" -> on(permitted, "a calling frequency, or one in a working band");
            case "permitted for the coast" ->
                on(
                        permitted.and(hertz -> hertz != OtherStations.SHIP_CALLING_HZ),
                        "one on which a coast station may be called");
            default -> {
                List<Long> anyOf = CallNotation.frequencies(String.join(" ", term.alternatives()));
                yield on(anyOf, Plain.kilohertz(anyOf, " or "));
            }
        };
    }

    private static Function<RadioCall, Observation> on(List<Long> anyOf, String expected) {
        return on(anyOf::contains, expected);
    }

    private static Function<RadioCall, Observation> on(Predicate<Long> right, String expected) {
        return heard -> Observation.of(
                        right.test(heard.frequencyHz()),
                        "frequency",
                        expected,
                        Plain.kilohertz(heard.frequencyHz()) + " kHz")
                .at(heard.call().startS());
    }

    /** The first of the alternatives that holds; if none does, the first. */
    private Observation expansion(Term<CallField> term, RadioCall heard) {
        List<Observation> each = term.alternatives().stream()
                .map(value -> expansion(value, heard))
                .toList();
        return each.stream()
                .filter(made -> made.verdict() != Verdict.FAIL)
                .findFirst()
                .orElse(each.get(0));
    }

    private Observation expansion(String value, RadioCall heard) {
        Sequence expansion = heard.call().reception().expansion();
        Sequence call = heard.sequence();
        double atS = heard.slotS(call.air().size());
        if (value.equals(Keyword.NONE.text())) {
            String observed = expansion == null ? Keyword.NONE.text() : Symbols.text(expansion.symbols());
            return Observation.of(expansion == null, "expansion", Keyword.NONE.text(), observed)
                    .at(atS);
        }
        Position expected = context.data().position(value);
        if (expansion == null) {
            return judged(false, call, "expansion", "one that gives " + expected, Keyword.NONE.text())
                    .at(atS);
        }
        Optional<Position> refined = heard.read().position().flatMap(Expansion.read(expansion.symbols())::refine);
        String observed = Symbols.text(expansion.symbols())
                + refined.map(p -> " (" + p + ")").orElse("");
        boolean held = refined.filter(position -> PositionMatch.exactly(position, expected))
                .isPresent();
        return judged(held, expansion, "expansion", "one that gives " + expected, observed)
                .at(atS);
    }

    private static Observation expanded(boolean afterAll, Transmission transmission) {
        List<RadioCall> calls = transmission.calls();
        List<Integer> all = IntStream.rangeClosed(1, calls.size()).boxed().toList();
        List<Integer> expected = afterAll ? all : List.of(calls.size());
        List<Integer> observed = new ArrayList<>(all);
        observed.removeIf(number -> calls.get(number - 1).call().reception().expansion() == null);
        Sequence last = transmission.last().sequence();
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
        return read.sure() || read.clean()
                ? Observation.of(held, rule, expected, observed)
                : Observation.of(Verdict.INCONCLUSIVE, rule, expected, observed + ", on a link too poor to be sure");
    }
}
