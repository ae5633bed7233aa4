package dsc.cli.mutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.ToIntBiFunction;
import org.pitest.mutationtest.engine.gregor.analysis.DefaultInstructionCounter;
import org.pitest.mutationtest.engine.gregor.analysis.InstructionCounter;
import org.pitest.mutationtest.engine.gregor.analysis.InstructionTrackingMethodVisitor;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.ClassVisitor;
import org.pitest.reloc.asm.ClassWriter;
import org.pitest.reloc.asm.Label;
import org.pitest.reloc.asm.MethodVisitor;
import org.pitest.reloc.asm.Opcodes;
import org.pitest.reloc.asm.Type;

/** Makes a class call {@link BlockProbes}. */
final class ProbeInserter {
    private static final String PROBES = Type.getInternalName(BlockProbes.class);

    private ProbeInserter() {}

    private interface Wrapping {
        MethodVisitor around(String method, MethodVisitor next);
    }

    /** @param numbering gives a block's probe, from its method and its first instruction as PIT counts them */
    static byte[] atBlocks(byte[] code, ToIntBiFunction<String, Integer> numbering) {
        return rewrite(code, code, (method, next) -> {
            InstructionCounter counter = new DefaultInstructionCounter();
            IntSupplier here = () -> numbering.applyAsInt(method, counter.currentInstructionCount());
            return new InstructionTrackingMethodVisitor(new AtBlocks(here, next), counter);
        });
    }

    static byte[] atLoops(byte[] original, byte[] code) {
        return rewrite(original, code, (method, next) -> new AtLoops(next));
    }

    /** The original's constants keep their places: Java 17 mislinks a replaced class in which they have moved. */
    private static byte[] rewrite(byte[] original, byte[] code, Wrapping wrapping) {
        ClassWriter writer = new ClassWriter(new ClassReader(original), ClassWriter.COMPUTE_MAXS);
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return wrapping.around(name + type, super.visitMethod(access, name, type, generic, thrown));
            }
        };
        new ClassReader(code).accept(visitor, 0);
        return writer.toByteArray();
    }

    private static final class AtLoops extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        AtLoops(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            if (passed.contains(label)) {
                mv.visitMethodInsn(Opcodes.INVOKESTATIC, PROBES, "turn", "()V", false);
            }
            super.visitJumpInsn(opcode, label);
        }
    }

    /** A probe goes after the block's stack frame, and not before a NEW, whose place a later frame may name. */
    private static final class AtBlocks extends MethodVisitor {
        private final IntSupplier here;
        private final List<Integer> due = new ArrayList<>();

        AtBlocks(IntSupplier here, MethodVisitor next) {
            super(Opcodes.ASM9, next);
            this.here = here;
        }

        @Override
        public void visitLabel(Label label) {
            super.visitLabel(label);
            due.add(here.getAsInt());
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
            due.add(here.getAsInt());
        }

        @Override
        public void visitVarInsn(int opcode, int variable) {
            insert();
            super.visitVarInsn(opcode, variable);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean ofInterface) {
            insert();
            super.visitMethodInsn(opcode, owner, name, type, ofInterface);
        }

        private void insert() {
            for (int probe : due) {
                mv.visitLdcInsn(probe);
                mv.visitMethodInsn(Opcodes.INVOKESTATIC, PROBES, "reach", "(I)V", false);
            }
            due.clear();
        }
    }
}
