package dsc.steps.runner.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardsTest {
    private static final RadioDescription RADIO =
            RadioFile.load(RadioFile.DEFAULT).description();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 16})
    void everyScenarioIsInJustOnePart(int count) {
        List<Scenario> plan = Suite.published().scenariosFor(RADIO);
        List<String> dealt = IntStream.rangeClosed(1, count)
                .mapToObj(index -> Shards.part(plan, RADIO, index, count))
                .flatMap(List::stream)
                .map(Scenario::id)
                .sorted()
                .toList();
        assertThat(dealt).isEqualTo(plan.stream().map(Scenario::id).sorted().toList());
    }

    @Test
    void partsAreEqualInTimeAndNotInNumber() {
        List<Scenario> plan = SuiteTest.suite("""
                Feature: Waiting
                  @LAB-001
                  Scenario Outline: Waits
                    When <time> pass
                    Examples:
                      | id | time    |
                      | a  | 180 s   |
                      | b  | 3 min   |
                      | c  | 0.15 h  |
                      | d  | 2.9 min |
                """).scenarios();
        assertThat(Shards.part(plan, RADIO, 1, 2)).extracting(Scenario::id).containsExactly("LAB-001.c");
        assertThat(Shards.part(plan, RADIO, 2, 2)).hasSize(3);
    }
}
