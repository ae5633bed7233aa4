package dsc.cli.mutation;

import dsc.cli.mutation.MutantJudge.Reach;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which of the scenarios that reach a mutant are likeliest to kill it: by turns, the best of two orders. */
final class ScenarioChoice {
    private ScenarioChoice() {}

    /** @param around the probes of the mutant's class */
    static List<Reach> from(List<Reach> reaching, BitSet around, int most) {
        List<Reach> cheapFirst = reaching.stream()
                .sorted(Comparator.comparingLong(reach -> reach.trace().work()))
                .toList();
        List<Reach> varied = byPath(cheapFirst, around);
        List<Reach> covering = byNewBlocks(cheapFirst, most);
        List<Reach> chosen = new ArrayList<>();
        for (int i = 0; i < varied.size() && chosen.size() < most; i++) {
            Stream.concat(Stream.of(varied.get(i)), covering.stream().skip(i).limit(1))
                    .filter(reach -> chosen.stream().noneMatch(taken -> taken.played() == reach.played()))
                    .forEachOrdered(chosen::add);
        }
        return chosen.subList(0, Math.min(most, chosen.size()));
    }

    /** One that repeats an outline, or a path through the mutant's class, is put back. */
    private static List<Reach> byPath(List<Reach> reaches, BitSet around) {
        Map<Object, Integer> counts = new HashMap<>();
        List<Map.Entry<Double, Reach>> ranked = new ArrayList<>();
        for (Reach reach : reaches) {
            BitSet path = (BitSet) around.clone();
            path.and(reach.trace().blocks());
            double samePath = counts.merge(path, 1, Integer::sum);
            double sameOutline = counts.merge(reach.played().get(0).outline(), 1, Integer::sum);
            ranked.add(Map.entry(Math.sqrt(samePath) * sameOutline, reach));
        }
        return ranked.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Each adds the most of the whole radio, for its cost, to what those before it have run. */
    private static List<Reach> byNewBlocks(List<Reach> reaches, int most) {
        List<Reach> chosen = new ArrayList<>();
        BitSet run = new BitSet();
        while (chosen.size() < most && !reaches.isEmpty()) {
            Map.Entry<Double, Reach> best = Collections.max(
                    reaches.stream()
                            .map(reach -> Map.entry(gain(reach, run), reach))
                            .toList(),
                    Map.Entry.comparingByKey());
            if (best.getKey() == 0) {
                break;
            }
            chosen.add(best.getValue());
            run.or(best.getValue().trace().blocks());
        }
        return chosen;
    }

    private static double gain(Reach reach, BitSet run) {
        BitSet added = (BitSet) reach.trace().blocks().clone();
        added.andNot(run);
        return added.cardinality() / Math.sqrt(reach.trace().work());
    }
}
