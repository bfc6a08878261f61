package org.pallas.engine.jit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.pallas.engine.jit.Emitter.FRAME;
import static org.pallas.engine.jit.Emitter.NUMBERS;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.pallas.engine.exec.Assignments;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Global;
import org.pallas.engine.exec.Instruction;
import org.pallas.engine.exec.Jumps;
import org.pallas.engine.exec.Local;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.Scalar;
import org.pallas.engine.exec.Scalars;
import org.pallas.engine.exec.Variable;
import org.pallas.engine.node.IndexPlace;
import org.pallas.engine.node.UserCall;

/**
 * Compiles a range of instructions into one. A statement that has been scalar gets inline arithmetic, whose NaN sends
 * it to the interpreter's own instruction. Variables stay in the frame, so the two can take turns at any statement.
 */
final class RangeCompiler {
    /** The longest expression, so that a statement cannot take a range far past the limit. */
    private static final int MAX_WEIGHT = Emitter.MAX_BYTES / 20;
    /** Looking for an interrupt keeps the JVM from moving any read out of a loop, so scalar loops look this seldom. */
    private static final int ROUNDS_A_CHECK = 1024;

    private static final int NUMBER = 3;
    private static final int ADDRESS = 5;
    private static final int CALLEE = 6;
    private static final int ROUNDS_LEFT = 7;

    private final List<Instruction> code;
    private final int first;
    private final int last;
    private final ClassBuilder compiled = new ClassBuilder(Instruction.class);
    private final MethodVisitor method =
            compiled.method(ACC_PUBLIC, "execute", "(" + Type.getDescriptor(Frame.class) + ")I");
    private final Emitter out = new Emitter(compiled, method, true);
    private final Map<Integer, Label> labels = new TreeMap<>();

    RangeCompiler(List<Instruction> code, int first, int last) {
        this.code = code;
        this.first = first;
        this.last = last;
    }

    Instruction compile() {
        method.visitVarInsn(ALOAD, FRAME);
        out.field(GETFIELD, Frame.class, "numbers", double[].class);
        method.visitVarInsn(ASTORE, NUMBERS);
        checkAfter(ROUNDS_A_CHECK);
        int address = first;
        // What does not fit is left to the interpreter, which compiles its inner loops on their own.
        for (; address <= last && out.size() + 4 * labels.size() < Emitter.MAX_BYTES; address++) {
            method.visitLabel(label(address));
            instruction(code.get(address), address);
        }
        out.push(address);
        method.visitInsn(IRETURN);
        for (Map.Entry<Integer, Label> exit : labels.entrySet()) {
            if (exit.getKey() < first || exit.getKey() >= address) {
                method.visitLabel(exit.getValue());
                out.push(exit.getKey());
                method.visitInsn(IRETURN);
            }
        }
        method.visitMaxs(0, 0);
        return (Instruction) compiled.load(code.get(first).at());
    }

    private Label label(int address) {
        return labels.computeIfAbsent(address, key -> new Label());
    }

    private void instruction(Instruction instruction, int address) {
        Label general = new Label();
        if (instruction instanceof Jumps.Jump jump) {
            jump(jump.target.address(), address);
        } else if (instruction instanceof Jumps.LoopNext loop) {
            method.visitVarInsn(ALOAD, NUMBERS);
            out.push(loop.counter);
            out.invoke(Jumps.class, "advance");
            method.visitJumpInsn(IFEQ, label(address + 1));
            jump(loop.body.address(), address);
        } else if (instruction instanceof Jumps.Branch branch) {
            if (tryScalar(branch.guess.promising(), general)) {
                method.visitVarInsn(DLOAD, NUMBER);
                method.visitInsn(DCONST_0);
                method.visitInsn(DCMPL);
                method.visitJumpInsn(branch.when ? IFNE : IFEQ, label(branch.target.address()));
                method.visitJumpInsn(GOTO, label(address + 1));
            }
            interpret(general, instruction, address + 1, branch.target.address());
        } else if (instruction instanceof Jumps.Leave leave) {
            if (tryScalar(leave.guess.promising(), general)) {
                method.visitVarInsn(ALOAD, FRAME);
                method.visitVarInsn(DLOAD, NUMBER);
                out.field(PUTFIELD, Frame.class, "resultNumber", double.class);
                out.push(Instruction.DONE);
                method.visitInsn(IRETURN);
            }
            interpret(general, instruction);
        } else if (instruction instanceof Jumps.LoopStart start) {
            interpret(general, instruction, address + 1, start.end.address());
        } else {
            if (instruction instanceof Assignments.Assign assign
                    && (assign(assign, general) || call(assign, general))) {
                method.visitJumpInsn(GOTO, label(address + 1));
            }
            interpret(general, instruction, address + 1);
        }
    }

    private void jump(int target, int from) {
        if (target <= from) {
            method.visitIincInsn(ROUNDS_LEFT, -1);
            method.visitVarInsn(ILOAD, ROUNDS_LEFT);
            method.visitJumpInsn(IFGT, label(target));
            out.checkInterrupt();
            checkAfter(ROUNDS_A_CHECK);
        }
        method.visitJumpInsn(GOTO, label(target));
    }

    private void checkAfter(int rounds) {
        out.push(rounds);
        method.visitVarInsn(ISTORE, ROUNDS_LEFT);
    }

    /** Leaves the number in {@link #NUMBER}, or goes the general way. Returns whether there was a scalar form. */
    private boolean tryScalar(@Nullable Scalar scalar, Label general) {
        if (scalar == null || Emitter.weight(scalar) > MAX_WEIGHT) {
            return false;
        }
        out.scalar(scalar);
        out.storeUnlessNaN(NUMBER, general);
        return true;
    }

    private boolean assign(Assignments.Assign assign, Label general) {
        Place target = assign.target;
        Scalar.Element element = target instanceof IndexPlace part ? part.variableElement() : null;
        if ((!(target instanceof Variable) && element == null) || !tryScalar(assign.guess.promising(), general)) {
            return false;
        }
        if (element != null) {
            method.visitVarInsn(DLOAD, NUMBER);
            out.invoke(Scalars.class, "store", 1 + out.elementOperands(element));
            method.visitJumpInsn(IFEQ, general);
        } else if (target instanceof Local local) {
            setLocal(local);
        } else {
            out.constant(target, Global.class);
            method.visitVarInsn(ALOAD, FRAME);
            method.visitVarInsn(DLOAD, NUMBER);
            out.invoke(Global.class, "setNumber");
        }
        return true;
    }

    /**
     * The test for a boxed value to drop is written out, so that the JVM sees that it never holds here. Otherwise that
     * store would keep it from moving the reads of matrices out of the loop.
     */
    private void setLocal(Local local) {
        Label unboxed = new Label();
        out.scalar(new Scalar.Local(local.slot()));
        method.visitInsn(DUP2);
        method.visitInsn(DCMPL);
        method.visitJumpInsn(IFEQ, unboxed);
        method.visitVarInsn(ALOAD, FRAME);
        out.push(local.slot());
        method.visitVarInsn(DLOAD, NUMBER);
        out.invoke(Frame.class, "setNumber");
        method.visitLabel(unboxed);
        method.visitVarInsn(ALOAD, NUMBERS);
        out.push(local.slot());
        method.visitVarInsn(DLOAD, NUMBER);
        method.visitInsn(DASTORE);
    }

    /** A call with scalar arguments: they go straight into the callee's frame. */
    private boolean call(Assignments.Assign assign, Label general) {
        if (!(assign.value instanceof UserCall call) || !(assign.target instanceof Variable)) {
            return false;
        }
        List<Scalar> arguments = call.scalarArguments();
        if (arguments == null || arguments.stream().mapToInt(Emitter::weight).sum() > MAX_WEIGHT) {
            return false;
        }
        out.constant(call, UserCall.class);
        method.visitVarInsn(ALOAD, FRAME);
        out.invoke(UserCall.class, "newFrame");
        method.visitInsn(DUP);
        method.visitVarInsn(ASTORE, CALLEE);
        method.visitJumpInsn(IFNULL, general);
        for (int i = 0; i < arguments.size(); i++) {
            tryScalar(arguments.get(i), general);
            method.visitVarInsn(ALOAD, CALLEE);
            out.field(GETFIELD, Frame.class, "numbers", double[].class);
            out.push(i);
            method.visitVarInsn(DLOAD, NUMBER);
            method.visitInsn(DASTORE);
        }
        out.constant(call, UserCall.class);
        method.visitVarInsn(ALOAD, CALLEE);
        method.visitVarInsn(ALOAD, FRAME);
        out.constant(assign.target, Place.class);
        out.invoke(UserCall.class, "finish");
        return true;
    }

    /** Runs the interpreter's instruction, and goes on at the address that it gives. */
    private void interpret(Label general, Instruction instruction, int... likely) {
        method.visitLabel(general);
        checkAfter(1);
        out.constant(instruction, Instruction.class);
        method.visitVarInsn(ALOAD, FRAME);
        out.invoke(Instruction.class, "step");
        method.visitVarInsn(ISTORE, ADDRESS);
        for (int address : likely) {
            method.visitVarInsn(ILOAD, ADDRESS);
            out.push(address);
            method.visitJumpInsn(IF_ICMPEQ, label(address));
        }
        method.visitVarInsn(ILOAD, ADDRESS);
        method.visitInsn(IRETURN);
    }
}
