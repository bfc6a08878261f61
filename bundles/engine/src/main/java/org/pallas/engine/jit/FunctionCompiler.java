package org.pallas.engine.jit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.pallas.engine.exec.Assignments;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Instruction;
import org.pallas.engine.exec.Jumps;
import org.pallas.engine.exec.Local;
import org.pallas.engine.exec.Scalar;
import org.pallas.engine.exec.ScalarFunction;
import org.pallas.engine.exec.UserProcedure;
import org.pallas.engine.node.UserCall;

/** Compiles each procedure of a {@link ScalarFunction} to a static method of the depth, the frame and the arguments. */
final class FunctionCompiler {
    private static final int DEPTH = 0;

    private final List<ScalarPaths> procedures;
    private final ScalarPaths paths;
    private final Emitter out;
    private final MethodVisitor method;
    private final Label giveUp = new Label();
    private final Label[] labels;

    private FunctionCompiler(ClassBuilder compiled, List<ScalarPaths> procedures, int index) {
        this.procedures = procedures;
        this.paths = procedures.get(index);
        this.method = compiled.method(ACC_STATIC, "f" + index, descriptor(paths.body));
        this.out = new Emitter(compiled, method, false);
        this.labels = new Label[paths.body.code().instructions().size()];
        for (int address = 0; address < labels.length; address++) {
            labels[address] = new Label();
        }
    }

    /** The function that calls the first of the procedures. */
    static ScalarFunction compile(List<ScalarPaths> procedures) {
        ClassBuilder compiled = new ClassBuilder(ScalarFunction.class);
        writeEntry(compiled, procedures.get(0).body);
        for (int index = 0; index < procedures.size(); index++) {
            new FunctionCompiler(compiled, procedures, index).write();
        }
        return (ScalarFunction) compiled.load(null);
    }

    private static void writeEntry(ClassBuilder compiled, UserProcedure.Body body) {
        MethodVisitor entry = compiled.method(ACC_PUBLIC, "call", "(" + Type.getDescriptor(Frame.class) + "I)D");
        Emitter out = new Emitter(compiled, entry, true);
        entry.visitVarInsn(ILOAD, 2);
        entry.visitVarInsn(ALOAD, Emitter.FRAME);
        for (int slot = 0; slot < body.arity(); slot++) {
            entry.visitVarInsn(ALOAD, Emitter.FRAME);
            out.field(GETFIELD, Frame.class, "numbers", double[].class);
            out.push(slot);
            entry.visitInsn(DALOAD);
        }
        entry.visitMethodInsn(INVOKESTATIC, ClassBuilder.NAME, "f0", descriptor(body), false);
        entry.visitInsn(DRETURN);
        entry.visitMaxs(0, 0);
    }

    private static String descriptor(UserProcedure.Body body) {
        return "(I" + Type.getDescriptor(Frame.class) + "D".repeat(body.arity()) + ")D";
    }

    private void write() {
        method.visitVarInsn(ILOAD, DEPTH);
        out.push(UserProcedure.MAX_DEPTH);
        method.visitJumpInsn(IF_ICMPGT, giveUp);
        out.checkInterrupt();
        for (int slot = paths.body.arity(); slot < paths.body.slots(); slot++) {
            method.visitLdcInsn(Double.NaN);
            method.visitVarInsn(DSTORE, Emitter.variable(slot));
        }
        for (int address = 0; address < labels.length; address++) {
            List<Scalar> operands = paths.operandsAt(address);
            if (operands != null) {
                method.visitLabel(labels[address]);
                statement(paths.body.code().instructions().get(address), address, operands);
            }
        }
        method.visitLabel(giveUp);
        method.visitLdcInsn(Double.NaN);
        method.visitInsn(DRETURN);
        method.visitMaxs(0, 0);
    }

    private void statement(Instruction instruction, int address, List<Scalar> operands) {
        int spare = paths.body.slots();
        if (instruction instanceof Jumps.Jump jump) {
            jump(jump.target.address(), address);
            return;
        }
        if (instruction instanceof Jumps.Leave) {
            out.scalar(operands.get(0));
            method.visitInsn(DRETURN);
            return;
        }
        if (instruction instanceof Jumps.Branch branch) {
            evaluate(operands, spare);
            compareWithZero(spare);
            method.visitJumpInsn(branch.when ? IFNE : IFEQ, label(branch.target.address()));
        } else if (instruction instanceof Jumps.LoopStart start) {
            evaluate(operands, start.counter);
            compareWithZero(start.counter + 2);
            method.visitJumpInsn(IFEQ, giveUp);
            leaveUnlessInRange(start.counter, start.end.address());
        } else if (instruction instanceof Jumps.LoopNext loop) {
            load(loop.counter);
            load(loop.counter + 2);
            method.visitInsn(DADD);
            method.visitVarInsn(DSTORE, Emitter.variable(loop.counter));
            leaveUnlessInRange(loop.counter, address + 1);
            jump(loop.body.address(), address);
            return;
        } else if (instruction instanceof Assignments.Assign assign && assign.target instanceof Local local) {
            if (assign.value instanceof UserCall call) {
                call(call, operands, spare);
                store(local.slot());
            } else {
                evaluate(operands, local.slot());
            }
        }
        if (paths.operandsAt(address + 1) == null) {
            method.visitJumpInsn(GOTO, giveUp);
        }
    }

    private void call(UserCall call, List<Scalar> arguments, int spare) {
        UserProcedure.Body callee = Objects.requireNonNull(call.directBody());
        // A later program may give the procedure another body.
        out.constant(call.procedure(), UserProcedure.class);
        out.invoke(UserProcedure.class, "resolvedBody");
        out.constant(callee, UserProcedure.Body.class);
        method.visitJumpInsn(IF_ACMPNE, giveUp);
        evaluate(arguments, spare);
        method.visitVarInsn(ILOAD, DEPTH);
        method.visitInsn(ICONST_1);
        method.visitInsn(IADD);
        method.visitVarInsn(ALOAD, Emitter.FRAME);
        for (int k = 0; k < arguments.size(); k++) {
            load(spare + k);
        }
        method.visitMethodInsn(
                INVOKESTATIC,
                ClassBuilder.NAME,
                "f" + ScalarPaths.indexOf(procedures, callee),
                descriptor(callee),
                false);
    }

    /** Stores the numbers in slots from the first on. */
    private void evaluate(List<Scalar> scalars, int first) {
        for (int k = 0; k < scalars.size(); k++) {
            out.scalar(scalars.get(k));
            store(first + k);
        }
    }

    private void store(int slot) {
        out.storeUnlessNaN(Emitter.variable(slot), giveUp);
    }

    private void load(int slot) {
        method.visitVarInsn(DLOAD, Emitter.variable(slot));
    }

    private void compareWithZero(int slot) {
        load(slot);
        method.visitInsn(DCONST_0);
        method.visitInsn(DCMPL);
    }

    private void leaveUnlessInRange(int counter, int end) {
        load(counter);
        load(counter + 1);
        load(counter + 2);
        out.invoke(Jumps.class, "inRange");
        method.visitJumpInsn(IFEQ, label(end));
    }

    private void jump(int target, int from) {
        if (target <= from) {
            out.checkInterrupt();
        }
        method.visitJumpInsn(GOTO, label(target));
    }

    private Label label(int address) {
        return paths.operandsAt(address) == null ? giveUp : labels[address];
    }
}
