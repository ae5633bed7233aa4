package dsc.protocol.check;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.AirCharacter;
import dsc.protocol.Area;
import dsc.protocol.Band;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.Sequence;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.Words;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PropertiesTest {
    private static final String SEED = "493";

    @Provide
    Arbitrary<CallRow> rows() {
        return Arbitraries.of(CallTable.rows());
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "0",
                        "9",
                        "35",
                        "129",
                        "99999999999",
                        " ",
                        ",",
                        ".",
                        ":",
                        "°",
                        "'",
                        "N",
                        "e",
                        "x",
                        "-",
                        "kHz",
                        "channel ",
                        "٣")
                .list()
                .ofMaxSize(10)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = SEED, tries = 1000)
    void mangledSymbolsAreReadAndJudgedWithoutACrash(
            @ForAll("rows") CallRow row, @ForAll Band band, @ForAll Edition edition, @ForAll long seed) {
        List<Integer> symbols = mangle(row.example(), new Random(seed));
        Assessment assessment = RuleCheck.check(band, symbols, CheckOptions.of(edition));
        assertThat(assessment.call().summary(edition)).isNotBlank();
        assertThat(Words.expansion(symbols)).isNotBlank();
        assertThat(Field.values())
                .allMatch(
                        field -> !Words.field(assessment.call(), field, edition).isBlank());
        if (symbols.contains(null)) {
            assertThat(assessment.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        }
    }

    @Property(seed = SEED, tries = 1000)
    void noReceptionCrashesTheCheckAndNoneInDoubtIsJudged(@ForAll("rows") CallRow row, @ForAll long seed) {
        Random random = new Random(seed);
        Heard heard = new Heard(row.id());
        heard.symbols.clear();
        heard.symbols.addAll(mangle(row.example(), random));
        heard.air.replaceAll(air -> new AirCharacter(air.word(), random.nextInt(3) * 0.4));
        heard.air.subList(random.nextInt(heard.air.size()), heard.air.size()).clear();
        heard.complete = random.nextBoolean();
        heard.cutOff = random.nextBoolean();
        heard.eccOk = false;
        heard.sure = false;
        heard.expansion = new Sequence(
                mangle(List.of(100, 127), random), null, false, random.nextBoolean(), false, List.of(), true);
        assertThat(heard.check(Heard.OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Property(seed = SEED, tries = 1000)
    void aCleanCallWithAnyBitsWrongInOneSlotFails(
            @ForAll("rows") CallRow row,
            @ForAll @IntRange(max = 99) int place,
            @ForAll @IntRange(min = 1, max = 1023) int wrongBits) {
        Heard heard = new Heard(row.id());
        int slot = place % heard.air.size();
        heard.air.set(slot, new AirCharacter(heard.air.get(slot).word() ^ wrongBits, 1));
        assertThat(Heard.failed(heard.check(Heard.OFF_AIR))).containsAnyOf("phasing", "copies", "eos", "ecc");
    }

    @Property(seed = SEED, tries = 1000)
    void aCallWithASymbolMoreOrLessNeverPasses(
            @ForAll("rows") CallRow row,
            @ForAll @IntRange(max = 14) int index,
            @ForAll @IntRange(min = -128, max = 127) int inserted) {
        List<Integer> symbols = new ArrayList<>(row.example());
        if (inserted < 0) {
            symbols.remove(index);
        } else {
            symbols.add(index, inserted);
        }
        assertThat(RuleCheck.check(row.band(), symbols, Heard.OFF_AIR).verdict())
                .isEqualTo(Outcome.FAIL);
    }

    @Property(seed = SEED, tries = 1000)
    void textIsEitherParsedOrRefusedWithAMessage(@ForAll("texts") String text) {
        List<Function<String, ?>> parsers = List.of(
                Mmsi::parse,
                Position::parse,
                Area::parse,
                UtcTime::parse,
                NetworkNumber::parse,
                FrequencyElement::parse,
                symbols -> Symbols.text(Symbols.parse(symbols)));
        for (Function<String, ?> parser : parsers) {
            Object value;
            try {
                value = parser.apply(text);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
                continue;
            }
            assertThat(parser.apply(value.toString())).isEqualTo(value);
        }
    }

    @Property(seed = SEED)
    void everyPositionSurvivesItsSymbolsAndItsText(
            @ForAll @IntRange(max = 54_000_000) int latitude,
            @ForAll boolean south,
            @ForAll @IntRange(max = 108_000_000) int longitude,
            @ForAll boolean west) {
        Position position = new Position(latitude, south, longitude, west);
        assertThat(Position.of(position.symbols()).flatMap(whole -> whole.withFraction(position.fractionSymbols())))
                .contains(position);
        assertThat(Position.parse(position.toString())).isEqualTo(position);
    }

    private static List<Integer> mangle(List<Integer> example, Random random) {
        List<Integer> symbols = new ArrayList<>(example);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !symbols.isEmpty(); edits--) {
            int index = random.nextInt(symbols.size());
            switch (random.nextInt(6)) {
                case 0 -> symbols.set(index, null);
                case 1 -> symbols.remove(index);
                case 2 -> symbols.add(index, random.nextInt(128));
                case 3 -> symbols.subList(index, symbols.size()).clear();
                default -> symbols.set(index, 100 + random.nextInt(28));
            }
        }
        return symbols;
    }
}
