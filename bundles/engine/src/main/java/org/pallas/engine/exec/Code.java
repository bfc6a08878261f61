package org.pallas.engine.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The instructions of a procedure or program, and the loop that runs them and notices which are hot. */
public final class Code {
    /** Turns the instructions from one address to another into one, which is entered at the first. */
    public interface Compiler {
        /** How often a loop goes round, or a procedure is called, before it is compiled. */
        int threshold();

        /** The compiled instruction, or null if compiling would gain nothing. */
        @Nullable
        Instruction compile(List<Instruction> code, int first, int last);

        /** The procedure as a function of numbers, or null if it is none. */
        @Nullable
        ScalarFunction function(UserProcedure.Body body);
    }

    /** The counter of a {@code for} loop, which is visible from one address up to another. */
    record Counter(Local variable, int from, int to) {}

    final List<Counter> counters;
    private final List<Instruction> instructions;
    private final Instruction[] entries;
    private final int[] heat;
    private final @Nullable Compiler compiler;
    private final int threshold;
    private int calls;
    private @Nullable ScalarFunction function;

    private Code(List<Instruction> instructions, List<Counter> counters, @Nullable Compiler compiler) {
        this.counters = List.copyOf(counters);
        this.instructions = List.copyOf(instructions);
        this.entries = instructions.toArray(new Instruction[0]);
        this.heat = new int[entries.length];
        this.compiler = compiler;
        this.threshold = compiler == null ? 0 : compiler.threshold();
    }

    /** Runs from the first instruction until one returns {@link Instruction#DONE}. */
    public void run(Frame frame) {
        Watcher watcher = frame.context.watcher;
        if (watcher != null) {
            watcher.run(this, frame);
            return;
        }
        if (calls < threshold && ++calls == threshold) {
            compileWhole(frame);
        }
        ScalarFunction direct = function;
        if (direct != null) {
            if (direct.tryCall(frame)) {
                return;
            }
            if (direct.failsTooOften()) {
                function = null;
                compile(0, entries.length - 1);
            }
        }
        resume(frame, entries[0].step(frame));
    }

    /** The instructions as they were written. */
    public List<Instruction> instructions() {
        return instructions;
    }

    private void compileWhole(Frame frame) {
        UserProcedure.Body body = frame.procedure == null ? null : frame.procedure.resolvedBody();
        if (body != null && equals(body.code()) && frame.holdsOnlyNumbers()) {
            function = Objects.requireNonNull(compiler).function(body);
        }
        if (function == null) {
            compile(0, entries.length - 1);
        }
    }

    private void resume(Frame frame, int from) {
        int address = from;
        while (address != Instruction.DONE) {
            int next = entries[address].step(frame);
            if (next <= address && next != Instruction.DONE) {
                frame.context.checkInterrupt();
                if (heat[address] < threshold && ++heat[address] == threshold) {
                    compile(next, address);
                }
            }
            address = next;
        }
    }

    private void compile(int first, int last) {
        Instruction compiled = Objects.requireNonNull(compiler).compile(instructions, first, last);
        if (compiled != null) {
            entries[first] = compiled;
        }
    }

    /** Collects instructions in order. */
    public static final class Builder {
        private final List<Instruction> instructions = new ArrayList<>();

        private final List<Counter> counters = new ArrayList<>();

        public Builder() {}

        /** Notes, for the debugger, a counter that is visible from a target up to here. */
        public void counter(Local variable, Target from) {
            counters.add(new Counter(variable, from.address, instructions.size()));
        }

        /** Appends an instruction. */
        public void add(Instruction instruction) {
            instructions.add(instruction);
            instruction.next = instructions.size();
        }

        /** Makes the next instruction the target. */
        public void place(Target target) {
            target.address = instructions.size();
        }

        /** The code, which is only interpreted if there is no compiler. */
        public Code build(@Nullable Compiler compiler) {
            return new Code(instructions, counters, compiler);
        }
    }
}
