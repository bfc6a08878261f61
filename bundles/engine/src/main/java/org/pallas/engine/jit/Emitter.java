package org.pallas.engine.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.pallas.api.library.UnaryFunction;
import org.pallas.engine.exec.Context;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Global;
import org.pallas.engine.exec.Local;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.Scalar;
import org.pallas.engine.exec.Scalars;
import org.pallas.engine.exec.Variable;
import org.pallas.engine.ops.Kernel;

/** Writes scalar expressions, and other pieces that both compilers need, into one method. */
final class Emitter {
    /** HotSpot leaves methods of more than 8,000 bytes to its interpreter. */
    static final int MAX_BYTES = 7400;
    /** The JVM local that holds the frame. */
    static final int FRAME = 1;
    /** The JVM local that holds the frame's unboxed scalars, if the locals are there. */
    static final int NUMBERS = 2;

    private final ClassBuilder compiled;
    private final MethodVisitor method;
    private final boolean localsInFrame;

    Emitter(ClassBuilder compiled, MethodVisitor method, boolean localsInFrame) {
        this.compiled = compiled;
        this.method = method;
        this.localsInFrame = localsInFrame;
    }

    /** The JVM local that holds a slot, if the locals are not in the frame. */
    static int variable(int slot) {
        return FRAME + 1 + 2 * slot;
    }

    /** The bytes of code so far. */
    int size() {
        Label here = new Label();
        method.visitLabel(here);
        return here.getOffset();
    }

    /** A bound on the bytes of code that a scalar takes. */
    static int weight(Scalar scalar) {
        if (scalar instanceof Scalar.Operation operation) {
            return 3 + weight(operation.left()) + weight(operation.right());
        }
        if (scalar instanceof Scalar.Function function) {
            return 6 + weight(function.argument());
        }
        if (scalar instanceof Scalar.Element element) {
            return 10 + weight(element.row()) + (element.col() == null ? 0 : weight(element.col()));
        }
        return 6;
    }

    /** Pushes the scalar's number, or NaN. */
    void scalar(Scalar scalar) {
        if (scalar instanceof Scalar.Constant constant) {
            method.visitLdcInsn(constant.value());
        } else if (scalar instanceof Scalar.Local local && !localsInFrame) {
            method.visitVarInsn(DLOAD, variable(local.slot()));
        } else if (scalar instanceof Scalar.Local local) {
            method.visitVarInsn(ALOAD, NUMBERS);
            push(local.slot());
            method.visitInsn(DALOAD);
        } else if (scalar instanceof Scalar.GlobalNumber global) {
            constant(global.global(), Global.class);
            field(GETFIELD, Global.class, "number", double.class);
        } else if (scalar instanceof Scalar.Operation operation) {
            operation(operation);
        } else if (scalar instanceof Scalar.Function function) {
            constant(function.function(), UnaryFunction.class);
            scalar(function.argument());
            invoke(Scalars.class, "call");
        } else if (scalar instanceof Scalar.Element element) {
            invoke(Scalars.class, "element", elementOperands(element));
        } else if (scalar instanceof Scalar.Extent extent) {
            peek(extent.matrix());
            push(extent.rows() ? 1 : 0);
            invoke(Scalars.class, "extent");
        } else if (scalar instanceof Scalar.Unboxed member) {
            peek(member.place());
            invoke(Scalars.class, "unbox");
        }
    }

    /** Pushes the matrix and the indices, and returns how many operands that is. */
    int elementOperands(Scalar.Element element) {
        peek(element.matrix());
        scalar(element.row());
        if (element.col() == null) {
            return 2;
        }
        scalar(element.col());
        return 3;
    }

    private void peek(Place place) {
        if (place instanceof Local local) {
            method.visitVarInsn(ALOAD, FRAME);
            push(local.slot());
            invoke(Frame.class, "boxed");
            return;
        }
        constant(place, place instanceof Variable ? place.getClass() : Place.class);
        method.visitVarInsn(ALOAD, FRAME);
        invoke(Place.class, "peek");
    }

    private void operation(Scalar.Operation operation) {
        Kernel kernel = operation.kernel();
        scalar(operation.left());
        if (kernel == Kernel.POWER && operation.right() instanceof Scalar.Constant exponent && exponent.value() == 2) {
            method.visitInsn(DUP2);
            method.visitInsn(DMUL);
            return;
        }
        scalar(operation.right());
        switch (kernel) {
            case ADD -> method.visitInsn(DADD);
            case SUBTRACT -> method.visitInsn(DSUB);
            case MULTIPLY -> method.visitInsn(DMUL);
            case DIVIDE -> method.visitInsn(DDIV);
            case POWER, MODULO -> invoke(Kernel.class, kernel.name().toLowerCase(Locale.ROOT));
            default -> invoke(Scalars.class, kernel.name().toLowerCase(Locale.ROOT));
        }
    }

    void push(int value) {
        if (value == (short) value) {
            method.visitIntInsn(SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    void constant(Object value, Class<?> type) {
        compiled.constant(method, value, type);
    }

    /** Pops a number into a JVM local, and jumps if it is NaN. */
    void storeUnlessNaN(int variable, Label otherwise) {
        method.visitVarInsn(DSTORE, variable);
        method.visitVarInsn(DLOAD, variable);
        method.visitVarInsn(DLOAD, variable);
        method.visitInsn(DCMPL);
        method.visitJumpInsn(IFNE, otherwise);
    }

    void checkInterrupt() {
        method.visitVarInsn(ALOAD, FRAME);
        field(GETFIELD, Frame.class, "context", Context.class);
        invoke(Context.class, "checkInterrupt");
    }

    void field(int opcode, Class<?> owner, String name, Class<?> type) {
        method.visitFieldInsn(opcode, Type.getInternalName(owner), name, Type.getDescriptor(type));
    }

    /** Calls the one public method of a name. */
    void invoke(Class<?> owner, String name) {
        invoke(owner, name, -1);
    }

    /** Calls the public method that has a name and a number of parameters. */
    void invoke(Class<?> owner, String name, int parameters) {
        for (Method target : owner.getDeclaredMethods()) {
            if (target.getName().equals(name) && (parameters < 0 || target.getParameterCount() == parameters)) {
                int opcode = Modifier.isStatic(target.getModifiers()) ? INVOKESTATIC : INVOKEVIRTUAL;
                method.visitMethodInsn(
                        opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(target), false);
                return;
            }
        }
        throw new IllegalArgumentException(owner.getName() + "." + name);
    }
}
