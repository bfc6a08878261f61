package org.pallas.engine.exec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Value;
import org.pallas.engine.debug.Activation;
import org.pallas.engine.debug.Monitor;
import org.pallas.engine.ops.Ownership;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Source;

/** Runs code a line at a time, without its compiled parts, and tells a {@link Monitor}. */
public final class Watcher {
    /** Statements that were compiled to run inside a paused frame. */
    public interface Snippet {
        /** The code. */
        Code code();

        /** The slots that it needs of its own. */
        int slots();
    }

    private final Monitor monitor;
    private final BiFunction<Source, Map<String, Local>, ? extends Snippet> compiler;
    private @Nullable RuntimeException reported;

    /** A watcher whose compiler makes snippets that see the given variables. */
    public Watcher(Monitor monitor, BiFunction<Source, Map<String, Local>, ? extends Snippet> compiler) {
        this.monitor = monitor;
        this.compiler = compiler;
    }

    void run(Code code, Frame frame) {
        UserProcedure procedure = frame.procedure;
        frame.code = code;
        if (procedure != null) {
            monitor.entered(procedure.routine().name());
        }
        try {
            runLines(code, frame);
        } catch (ProgramException failure) {
            if (!failure.equals(reported)
                    && !code.instructions().get(frame.address).at().source().shipped()) {
                reported = failure;
                monitor.failed(new Paused(frame), failure);
            }
            throw failure;
        } finally {
            if (procedure != null) {
                monitor.left();
            }
        }
    }

    private void runLines(Code code, Frame frame) {
        int line = -1;
        for (int address = 0; address != Instruction.DONE; ) {
            Instruction instruction = code.instructions().get(address);
            Position at = instruction.at();
            frame.address = address;
            // The jumps that close blocks, and the end of the program, are no statements to the user.
            boolean silent = instruction instanceof Jumps.Jump
                    || at.source().shipped()
                    || (frame.procedure == null
                            && address == code.instructions().size() - 1);
            if (!silent && at.line() != line) {
                line = at.line();
                if (!monitor.beforeLine(new Paused(frame))) {
                    throw new ProgramExit(ProgramExit.Reason.STOP, 0);
                }
            }
            int next = instruction.step(frame);
            if (next <= address) {
                frame.context.checkInterrupt();
                line = -1;
            }
            address = next;
        }
    }

    private final class Paused implements Activation {
        private final Frame frame;

        Paused(Frame frame) {
            this.frame = frame;
        }

        @Override
        public Position position() {
            return Objects.requireNonNull(frame.code)
                    .instructions()
                    .get(frame.address)
                    .at();
        }

        @Override
        public @Nullable String procedure() {
            return frame.procedure == null ? null : frame.procedure.routine().name();
        }

        @Override
        public int depth() {
            return frame.depth;
        }

        @Override
        public @Nullable Activation caller() {
            return frame.caller == null || frame.caller.code == null ? null : new Paused(frame.caller);
        }

        @Override
        public Map<String, Value> locals() {
            Map<String, Value> values = new LinkedHashMap<>();
            for (Local variable : variables().values()) {
                Value value = variable.find(frame);
                if (value != null) {
                    values.put(variable.name(), Ownership.share(value));
                }
            }
            return values;
        }

        private Map<String, Local> variables() {
            Map<String, Local> variables = new LinkedHashMap<>(
                    frame.procedure == null ? Map.of() : frame.procedure.body().locals());
            List<Code.Counter> counters = Objects.requireNonNull(frame.code).counters;
            // Inner loops come first in the list, and hide outer counters of the same name.
            for (int i = counters.size() - 1; i >= 0; i--) {
                Code.Counter counter = counters.get(i);
                if (frame.address >= counter.from() && frame.address < counter.to()) {
                    variables.put(counter.variable().name().toLowerCase(Locale.ROOT), counter.variable());
                }
            }
            return variables;
        }

        @Override
        public void run(String statements) {
            Snippet snippet = compiler.apply(Source.of("<debugger>", statements), variables());
            frame.context.setWatcher(null);
            try {
                frame.context.run(snippet.code(), snippet.slots(), frame);
            } finally {
                frame.context.setWatcher(Watcher.this);
            }
        }
    }
}
