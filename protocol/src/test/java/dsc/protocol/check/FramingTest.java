package dsc.protocol.check;

import static dsc.protocol.check.Heard.DIRECT;
import static dsc.protocol.check.Heard.OFF_AIR;
import static dsc.protocol.check.Heard.failed;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.protocol.AirCharacter;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    private static final int ALERT_SLOTS = 52;

    @Test
    void everyRuleThatHeldIsListed() {
        Assessment assessment =
                new Heard("vhf-alert").expanded("100 12 34 56 78 127").check(DIRECT);
        assertThat(assessment.verdict()).isEqualTo(Outcome.PASS);
        for (String rule : "dots phasing copies eos ecc tones rate call class field expansion length".split(" ")) {
            assertThat(assessment.under(rule)).as(rule).isNotEmpty().allMatch(f -> f.outcome() == Outcome.PASS);
        }
    }

    @Test
    void everyExampleThatSomeClassMaySendPassesOnTheAir() {
        assertThat(CallTable.rows())
                .allSatisfy(row ->
                        assertThat(failed(new Heard(row.id()).check(DIRECT))).isSubsetOf("class"));
    }

    @Test
    void f25f30AWrongCharacterInAnySlotFailsItsOwnRuleButInNoiseIsInconclusive() {
        for (int slot = 0; slot < ALERT_SLOTS; slot++) {
            String rule = "copies";
            if (slot < 12 || slot == 13 || slot == 15) {
                rule = "phasing";
            } else if (Set.of(44, 48, 49, 50).contains(slot)) {
                rule = "eos";
            } else if (slot == 46 || slot == 51) {
                rule = "ecc";
            }
            Assessment clean = new Heard("vhf-alert").put(slot, 77, 1).check(OFF_AIR);
            assertThat(failed(clean)).containsExactly(rule);
            assertThat(clean.gravest(rule).orElseThrow().slot()).isEqualTo(slot);

            Assessment noisy = new Heard("vhf-alert").put(slot, 77, 0.99).check(DIRECT);
            assertThat(noisy.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
            assertThat(noisy.gravest("call").orElseThrow().outcome()).isEqualTo(Outcome.PASS);
        }
    }

    @Test
    void aFailureNamesThePlaceAndTheClause() {
        Finding finding = new Heard("vhf-alert")
                .put(23, 7, 1)
                .check(OFF_AIR)
                .gravest("copies")
                .orElseThrow();
        assertThat(finding.observed()).isEqualTo("RX slot 23 (self-identity) holds 07 for 01");
        assertThat(finding.clause()).isEqualTo("M.493-16 A1 §1.2.1");
    }

    @Test
    void cleanCopiesThatDifferFailEvenWithNoReading() {
        Heard heard = new Heard("vhf-alert").put(23, 7, 1);
        heard.symbols.set(3, null);
        heard.eccOk = false;
        heard.sure = false;
        assertThat(failed(heard.check(OFF_AIR))).containsExactly("copies");
    }

    @Test
    void aCleanCharacterWithWrongCheckBitsFails() {
        Heard heard = new Heard("vhf-alert");
        heard.air.set(20, new AirCharacter(heard.air.get(20).word() ^ 1, 1));
        assertThat(heard.check(OFF_AIR).gravest("copies").orElseThrow().observed())
                .contains("no valid character");
    }

    @Test
    void offTheAirAClickIsNotBlamedButAWellFormedWrongCopyIs() {
        Heard click = new Heard("vhf-alert");
        click.ebN0Db = 18;
        click.air.set(20, new AirCharacter(click.air.get(20).word() ^ 1, 1));
        assertThat(click.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(failed(click.check(DIRECT))).containsExactly("copies");

        Heard wrong = new Heard("vhf-alert").put(23, 7, 1);
        wrong.ebN0Db = 18;
        assertThat(failed(wrong.check(OFF_AIR))).containsExactly("copies");
        assertThat(wrong.silence(0, 1).check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void aWrongEccFailsOnlyIfTheReadingIsSure() {
        Heard heard = new Heard("vhf-alert").put(46, 33, 1).put(51, 33, 1);
        heard.ecc = 33;
        heard.eccOk = false;
        assertThat(heard.check(OFF_AIR).gravest("ecc").orElseThrow())
                .returns(Outcome.FAIL, Finding::outcome)
                .returns("32", Finding::expected)
                .returns("33", Finding::observed);
        heard.sure = false;
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void f31NoEccPassesWhileACharacterIsUnread() {
        Heard heard = new Heard("vhf-test");
        for (int index : List.of(15, 16)) {
            heard.symbols.set(index, null);
            heard.put(Frame.dxSlot(index), 126, 0.3).put(Frame.rxSlot(index), 126, 0.3);
        }
        assertThat(heard.outcome("ecc", OFF_AIR)).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void aTransmitterThatStopsShortFails() {
        assertThat(failed(new Heard("vhf-alert").silence(48, ALERT_SLOTS).check(OFF_AIR)))
                .containsExactly("eos", "ecc", "length.frame");
    }

    @Test
    void aStopWithinACharacterMayBeASquelchsUnlessTheRecordingIsDirect() {
        Heard heard = new Heard("vhf-alert").put(48, 3, 0.01).silence(49, ALERT_SLOTS);
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(heard.check(DIRECT).gravest("length").orElseThrow().observed())
                .isEqualTo("stops after 48 of 52 characters");
    }

    @Test
    void aStopWithinTheMessageMayBeASquelchsUnlessTheRecordingIsDirect() {
        Heard heard = new Heard("vhf-alert").silence(30, ALERT_SLOTS);
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(heard.check(DIRECT).verdict()).isEqualTo(Outcome.FAIL);
    }

    @Test
    void aGapAFadeOrTheEndOfTheRecordingDoesNot() {
        assertThat(new Heard("vhf-alert").silence(20, 24).check(DIRECT).verdict())
                .isEqualTo(Outcome.INCONCLUSIVE);

        Heard faded = new Heard("vhf-alert").silence(48, ALERT_SLOTS);
        faded.ebN0Db = 15;
        assertThat(faded.check(OFF_AIR).verdict()).isEqualTo(Outcome.INCONCLUSIVE);

        Heard cut = new Heard("vhf-alert");
        cut.air.subList(49, ALERT_SLOTS).clear();
        cut.cutOff = true;
        assertThat(cut.check(DIRECT).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void theEdgeOfAGapIsNotBlamed() {
        Heard heard = new Heard("vhf-alert").silence(20, 23).put(23, 7, 1);
        assertThat(heard.check(DIRECT).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        heard.dotBits = 0;
        assertThat(heard.silence(0, 1).outcome("dots", DIRECT)).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void aGapInThePaddingIsNotACallThatEndsIn126() {
        Heard heard = new Heard("vhf-test");
        heard.symbols.subList(17, heard.symbols.size()).clear();
        heard.air.subList(52, heard.air.size()).clear();
        heard.ecc = 126;
        heard.eccOk = false;
        assertThat(heard.silence(51, 52).check(DIRECT).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void halfACallIsNotAWrongCall() {
        Heard cut = new Heard("vhf-test");
        cut.symbols.subList(9, cut.symbols.size()).clear();
        cut.air.subList(30, cut.air.size()).clear();
        cut.ecc = null;
        cut.eccOk = false;
        cut.complete = false;
        cut.cutOff = true;
        assertThat(cut.check(DIRECT).verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(cut.outcome("call", DIRECT)).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @ParameterizedTest
    @CsvSource({
        "vhf-alert, 100 12 34 56 78 127, PASS",
        "vhf-alert, 100 12 34 56 78 122, FAIL",
        "vhf-alert, 100 12 34 56 127, FAIL",
        "vhf-alert, 100 126 00 00 00 127, FAIL",
        "vhf-alert, 107 12 34 56 78 127, FAIL",
        "vhf-alert, 127, FAIL",
        "vhf-alert, 100 12 34 56 78 102 01 24 127, NOTE",
        "vhf-alert, 100 126 127, NOTE",
        "vhf-position-ack, 100 12 34 56 78 122, PASS",
        "vhf-test, 100 12 34 56 78 117, FAIL"
    })
    void expansions(String id, String symbols, Outcome outcome) {
        assertThat(new Heard(id).expanded(symbols).outcome("expansion", OFF_AIR))
                .isEqualTo(outcome);
    }

    @Test
    void anyDataMayFollowAnUnknownPosition() {
        Heard heard = new Heard("vhf-alert").expanded("100 126 00 00 00 127");
        for (int i = 8; i < 13; i++) {
            heard.symbols.set(i, 99);
        }
        assertThat(heard.outcome("expansion", OFF_AIR)).isEqualTo(Outcome.PASS);
    }

    @Test
    void anExpansionHasItsOwnEccButItsFillersAreFree() {
        Heard heard = new Heard("vhf-alert").expanded("100 12 34 56 78 127");
        Sequence good = heard.expansion;
        good.air().set(1, new AirCharacter(0, 1));
        assertThat(heard.check(OFF_AIR).verdict()).isEqualTo(Outcome.PASS);
        heard.expansion = new Sequence(good.symbols(), 66, false, true, true, good.air(), false);
        assertThat(failed(heard.check(OFF_AIR))).containsExactly("expansion.ecc");
    }

    @Test
    void oneAlertNeedsNoExpansionAndTheLegacyEditionAllowsNone() {
        assertThat(new Heard("vhf-alert").outcome("expansion", OFF_AIR)).isEqualTo(Outcome.NOTE);
        assertThat(failed(
                        new Heard("vhf-alert").expanded("100 12 34 56 78 127").check(CheckOptions.of(Edition.LEGACY))))
                .containsExactly("expansion");
    }
}
