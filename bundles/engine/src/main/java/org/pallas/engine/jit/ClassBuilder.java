package org.pallas.engine.jit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.pallas.syntax.tree.Position;

/** One compiled class. The engine's objects that it uses become static final fields, which the JVM inlines through. */
final class ClassBuilder {
    static final String NAME = "org/pallas/engine/jit/Compiled";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String parent;
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> types = new ArrayList<>();

    ClassBuilder(Class<?> parent) {
        this.parent = Type.getInternalName(parent);
        // This class file version needs no stack maps, whose computation would double the time to compile.
        writer.visit(V1_5, ACC_PUBLIC | ACC_FINAL, NAME, null, this.parent, null);
    }

    /** Starts a method, which its writer ends with {@code visitMaxs}. */
    MethodVisitor method(int access, String name, String descriptor) {
        MethodVisitor method = writer.visitMethod(access, name, descriptor, null, null);
        method.visitCode();
        return method;
    }

    /** Makes a method push an object. */
    void constant(MethodVisitor method, Object value, Class<?> type) {
        int index = 0;
        while (index < constants.size() && !(types.get(index).equals(type) && constants.get(index) == value)) {
            index++;
        }
        if (index == constants.size()) {
            constants.add(value);
            types.add(type);
        }
        method.visitFieldInsn(GETSTATIC, NAME, "c" + index, Type.getDescriptor(type));
    }

    /** Finishes the class, and makes its instance. The position is for a parent whose constructor takes one. */
    Object load(@Nullable Position at) {
        writeConstructor(at);
        writeInitializer();
        try {
            return new CompiledClassLoader(constants.toArray())
                    .define(writer.toByteArray())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("compiled code did not load", failure);
        }
    }

    private void writeConstructor(@Nullable Position at) {
        MethodVisitor constructor = method(ACC_PUBLIC, "<init>", "()V");
        constructor.visitVarInsn(ALOAD, 0);
        if (at != null) {
            constant(constructor, at, Position.class);
        }
        String parameters = at == null ? "" : Type.getDescriptor(Position.class);
        constructor.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "(" + parameters + ")V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
    }

    private void writeInitializer() {
        MethodVisitor initializer = method(ACC_STATIC, "<clinit>", "()V");
        initializer.visitLdcInsn(Type.getObjectType(NAME));
        initializer.visitMethodInsn(
                INVOKESTATIC,
                Type.getInternalName(CompiledClassLoader.class),
                "constantsOf",
                "(Ljava/lang/Class;)[Ljava/lang/Object;",
                false);
        for (int i = 0; i < constants.size(); i++) {
            String descriptor = Type.getDescriptor(types.get(i));
            writer.visitField(ACC_STATIC | ACC_FINAL, "c" + i, descriptor, null, null)
                    .visitEnd();
            initializer.visitInsn(DUP);
            initializer.visitLdcInsn(i);
            initializer.visitInsn(AALOAD);
            initializer.visitTypeInsn(CHECKCAST, Type.getInternalName(types.get(i)));
            initializer.visitFieldInsn(PUTSTATIC, NAME, "c" + i, descriptor);
        }
        initializer.visitInsn(RETURN);
        initializer.visitMaxs(0, 0);
    }
}
