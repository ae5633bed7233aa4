package dsc.cli.mutation;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/** The simulator's compiled classes, and the mutants that PIT's default operators make of them. */
final class SimulatorClasses {
    /** Faults, styles and the means of applying them are no part of the conforming radio. */
    private static final Pattern NOT_THE_RADIO = Pattern.compile(
            "dsc\\.simulator\\.(fault\\.|style\\.|patch\\.|Variant|radio\\.(Decision|DesignValue|Firmware|Patch)).*");

    /** The compiler writes these for records and enums. An initialiser has run before a mutant can be put in. */
    private static final Set<String> LEFT_ALONE =
            Set.of("toString", "hashCode", "equals", "values", "valueOf", "$values", "<clinit>");

    /** So has the reading of an edition's file. */
    private static final Pattern RUN_ONCE = Pattern.compile(".*EditionProfile (lambda\\$)?(read|symbols)");

    private final ClassByteArraySource source =
            new ClassloaderByteArraySource(getClass().getClassLoader());
    private final GregorMutater mutater =
            new GregorMutater(source, method -> !LEFT_ALONE.contains(method.getName()), Mutator.newDefaults());
    private final Map<Method, TreeMap<Integer, Integer>> probes = new HashMap<>();
    private final List<String> names;
    private final List<Mutant> mutants = new ArrayList<>();
    private int probeCount;

    /** @param id stays the same while its method does */
    record Mutant(String id, MutationDetails details) {
        String className() {
            return details.getClassName().asJavaName();
        }
    }

    private record Method(String className, String signature) {}

    SimulatorClasses() {
        names = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dsc.simulator").stream()
                        .map(JavaClass::getName)
                        .filter(NOT_THE_RADIO.asMatchPredicate().negate())
                        .sorted()
                        .toList();
        Map<String, Integer> alike = new HashMap<>();
        for (String name : names) {
            for (MutationDetails details : mutater.findMutations(ClassName.fromString(name))) {
                String kind = name + " " + details.getMethod() + " " + details.getMutator();
                String id = DigestUtils.sha256Hex(kind + " " + alike.merge(kind, 1, Integer::sum));
                if (!RUN_ONCE.matcher(kind).lookingAt()) {
                    mutants.add(new Mutant(id.substring(0, 8), details));
                }
            }
        }
    }

    /** Every mutant, in the order that the seed gives. */
    Stream<Mutant> shuffled(long seed) {
        return mutants.stream().sorted(Comparator.comparing(mutant -> DigestUtils.sha256Hex(seed + " " + mutant.id())));
    }

    /** Does something while the simulator tells {@link BlockProbes} of each block of code. */
    <T> T probing(Supplier<T> action) {
        swapAll(name -> ProbeInserter.atBlocks(
                codeOf(name),
                (method, first) -> probes.computeIfAbsent(new Method(name, method), any -> new TreeMap<>())
                        .computeIfAbsent(first, any -> probeCount++)));
        T result = action.get();
        swapAll(name -> ProbeInserter.atLoops(codeOf(name), codeOf(name)));
        return result;
    }

    /** Does something while the simulator has a mutation. */
    <T> T mutated(Mutant mutant, Supplier<T> action) {
        String name = mutant.className();
        byte[] code = mutater.getMutation(mutant.details().getId()).getBytes();
        ClassSwapper.swap(Map.of(name, ProbeInserter.atLoops(codeOf(name), code)));
        try {
            return action.get();
        } finally {
            ClassSwapper.swap(Map.of(name, ProbeInserter.atLoops(codeOf(name), codeOf(name))));
        }
    }

    int probeOf(Mutant mutant) {
        MutationDetails details = mutant.details();
        String signature = details.getMethod() + details.getId().getLocation().getMethodDesc();
        return probes.get(new Method(mutant.className(), signature))
                .lowerEntry(details.getFirstIndex())
                .getValue();
    }

    /** The probes of the mutant's class. */
    BitSet probesAround(Mutant mutant) {
        BitSet around = new BitSet();
        probes.forEach((method, own) -> own.values()
                .forEach(probe -> around.set(probe, method.className().equals(mutant.className()))));
        return around;
    }

    private void swapAll(Function<String, byte[]> code) {
        ClassSwapper.swap(names.stream().collect(Collectors.toMap(name -> name, code)));
    }

    private byte[] codeOf(String name) {
        return source.getBytes(name).orElseThrow();
    }
}
