package dsc.cli.mutation;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dsc.cli.run.Simulation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.ClassVisitor;
import org.pitest.reloc.asm.ClassWriter;
import org.pitest.reloc.asm.Label;
import org.pitest.reloc.asm.MethodVisitor;
import org.pitest.reloc.asm.Opcodes;
import org.pitest.reloc.asm.Type;

/** The simulator's compiled classes, the mutants that PIT's default operators make of them, and copies to run. */
final class SimulatorClasses {
    /** Faults and styles are no part of the conforming radio. */
    private static final Pattern NOT_THE_RADIO =
            Pattern.compile("dsc\\.simulator\\.(fault\\.|style\\.|patch\\.|Variant).*");

    /** The compiler writes these for records and enums. */
    private static final Set<String> GENERATED =
            Set.of("toString", "hashCode", "equals", "values", "valueOf", "$values");

    private final ClassByteArraySource source =
            new ClassloaderByteArraySource(getClass().getClassLoader());
    private final GregorMutater mutater =
            new GregorMutater(source, method -> !GENERATED.contains(method.getName()), Mutator.newDefaults());
    private final Map<String, Integer> probes = new HashMap<>();
    private final BitSet initialisers = new BitSet();
    private final Map<String, byte[]> probed = new HashMap<>();
    private final List<MutationDetails> mutants = new ArrayList<>();

    SimulatorClasses() {
        List<String> names = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dsc.simulator").stream()
                        .map(JavaClass::getName)
                        .sorted()
                        .toList();
        for (String name : names) {
            probed.put(name, withProbes(name, codeOf(name)));
            if (!NOT_THE_RADIO.matcher(name).matches()) {
                mutants.addAll(mutater.findMutations(ClassName.fromString(name)));
            }
        }
        for (Class<?> user : List.of(LineProbes.class, Simulation.class)) {
            probed.put(user.getName(), codeOf(user.getName()));
        }
    }

    int mutantCount() {
        return mutants.size();
    }

    List<MutationDetails> draw(long seed, int count) {
        List<MutationDetails> all = new ArrayList<>(mutants);
        Collections.shuffle(all, new Random(seed));
        return all.subList(0, Math.min(count, all.size()));
    }

    synchronized int probeOf(MutationDetails mutant) {
        return probeOf(mutant.getClassName().asJavaName(), mutant.getLineNumber());
    }

    /** Those of these lines that belong to a static initialiser. */
    BitSet ofInitialisers(BitSet lines) {
        BitSet both = (BitSet) lines.clone();
        both.and(initialisers);
        return both;
    }

    ProbedSimulator original() {
        return SimulatorLoader.load(probed);
    }

    synchronized ProbedSimulator mutated(MutationDetails mutant) {
        String name = mutant.getClassName().asJavaName();
        Map<String, byte[]> classes = new HashMap<>(probed);
        classes.put(name, withProbes(name, mutater.getMutation(mutant.getId()).getBytes()));
        return SimulatorLoader.load(classes);
    }

    private byte[] codeOf(String name) {
        return source.getBytes(name).orElseThrow();
    }

    private int probeOf(String name, int line) {
        return probes.computeIfAbsent(name + ":" + line, key -> probes.size());
    }

    private byte[] withProbes(String name, byte[] code) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor probing = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String method, String type, String signature, String[] thrown) {
                return new ProbeInserter(
                        name, method.equals("<clinit>"), super.visitMethod(access, method, type, signature, thrown));
            }
        };
        new ClassReader(code).accept(probing, 0);
        return writer.toByteArray();
    }

    /** A probe goes after the line's stack frame, and not before a NEW, whose place a later frame may name. */
    private final class ProbeInserter extends MethodVisitor {
        private final String name;
        private final boolean initialiser;
        private final List<Integer> due = new ArrayList<>();

        ProbeInserter(String name, boolean initialiser, MethodVisitor next) {
            super(Opcodes.ASM9, next);
            this.name = name;
            this.initialiser = initialiser;
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            super.visitLineNumber(line, start);
            due.add(probeOf(name, line));
            if (initialiser) {
                initialisers.set(probeOf(name, line));
            }
        }

        @Override
        public void visitInsn(int opcode) {
            insert();
            super.visitInsn(opcode);
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            insert();
            super.visitJumpInsn(opcode, label);
        }

        @Override
        public void visitVarInsn(int opcode, int variable) {
            insert();
            super.visitVarInsn(opcode, variable);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String method, String type, boolean ofInterface) {
            insert();
            super.visitMethodInsn(opcode, owner, method, type, ofInterface);
        }

        private void insert() {
            for (int probe : due) {
                mv.visitLdcInsn(probe);
                mv.visitMethodInsn(
                        Opcodes.INVOKESTATIC, Type.getInternalName(LineProbes.class), "reach", "(I)V", false);
            }
            due.clear();
        }
    }
}
