package org.pallas.engine.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Returns;
import org.pallas.api.value.Value;
import org.pallas.engine.ops.Operators;
import org.pallas.engine.ops.Ownership;
import org.pallas.syntax.tree.Position;

/** The instructions that choose what comes next. */
public final class Jumps {
    private static final int MAX_SUBROUTINE_DEPTH = 1_000_000;

    private Jumps() {}

    /** Always jumps. */
    public static final class Jump extends Instruction {
        public final Target target;

        public Jump(Position at, Target target) {
            super(at);
            this.target = target;
        }

        @Override
        public int execute(Frame frame) {
            return target.address;
        }
    }

    /** Jumps when a condition has the given truth. */
    public static final class Branch extends Instruction {
        public final Guess guess;
        public final boolean when;
        public final Target target;
        private final Node condition;

        public Branch(Position at, Node condition, boolean when, Target target) {
            super(at);
            this.condition = condition;
            this.guess = new Guess(condition.scalar());
            this.when = when;
            this.target = target;
        }

        @Override
        public int execute(Frame frame) {
            double number = guess.eval(frame);
            boolean holds = Double.isNaN(number) ? Operators.isTrue(condition.eval(frame)) : number != 0;
            return holds == when ? target.address : next;
        }
    }

    /** Starts a {@code for} loop, whose counter, stop and step take three slots in a row. */
    public static final class LoopStart extends Instruction {
        public final int counter;
        public final Target end;
        private final Node[] limits;
        private final Guess[] guesses = new Guess[3];

        public LoopStart(Position at, int counter, List<Node> startStopStep, Target end) {
            super(at);
            this.counter = counter;
            this.limits = startStopStep.toArray(new Node[0]);
            this.end = end;
            Arrays.setAll(guesses, k -> new Guess(limits[k].scalar()));
        }

        @Override
        public int execute(Frame frame) {
            for (int k = 0; k < limits.length; k++) {
                double number = guesses[k].eval(frame);
                frame.setNumber(counter + k, Double.isNaN(number) ? limit(limits[k].eval(frame)) : number);
            }
            double[] slots = frame.numbers;
            if (slots[counter + 2] == 0) {
                throw ErrorCode.ZERO_STEP.exception();
            }
            return inRange(slots[counter], slots[counter + 1], slots[counter + 2]) ? next : end.address;
        }

        /** The scalar forms of the start, the stop and the step, or null unless all are promising. */
        public @Nullable List<Scalar> scalarLimits() {
            return Guess.allPromising(guesses);
        }

        private static double limit(Value value) {
            double number = Arguments.number(value, "a limit of the for loop");
            if (Double.isNaN(number)) {
                throw ErrorCode.OUT_OF_RANGE.exception("a limit of the for loop is missing");
            }
            return number;
        }
    }

    /** Steps the counter of a {@code for} loop, and jumps back while it is in range. */
    public static final class LoopNext extends Instruction {
        public final int counter;
        public final Target body;

        public LoopNext(Position at, int counter, Target body) {
            super(at);
            this.counter = counter;
            this.body = body;
        }

        @Override
        public int execute(Frame frame) {
            return advance(frame.numbers, counter) ? body.address : next;
        }
    }

    /** Steps a counter, and returns whether the loop goes on. */
    public static boolean advance(double[] slots, int counter) {
        double step = slots[counter + 2];
        slots[counter] += step;
        return inRange(slots[counter], slots[counter + 1], step);
    }

    /** Whether a loop goes on. */
    public static boolean inRange(double counter, double stop, double step) {
        return step > 0 ? counter <= stop : counter >= stop;
    }

    /** A {@code gosub}, a {@code return} (which has no target), or a {@code goto} with values. */
    public static final class Transfer extends Instruction {
        private final List<Node> values;
        private final @Nullable Target target;
        private final boolean subroutine;

        public Transfer(Position at, List<Node> values, @Nullable Target target, boolean subroutine) {
            super(at);
            this.values = values;
            this.target = target;
            this.subroutine = subroutine;
        }

        @Override
        public int execute(Frame frame) {
            for (Node node : values) {
                for (Value value : Returns.unpack(node.evalAll(frame))) {
                    frame.pushed().push(Ownership.share(value));
                }
            }
            if (target == null) {
                Integer address = frame.returnAddresses().poll();
                if (address == null) {
                    throw ErrorCode.RETURN_WITHOUT_GOSUB.exception();
                }
                return address;
            }
            if (subroutine) {
                if (frame.returnAddresses().size() >= MAX_SUBROUTINE_DEPTH) {
                    throw ErrorCode.CALLS_TOO_DEEP.exception("more than " + MAX_SUBROUTINE_DEPTH + " open gosubs");
                }
                frame.returnAddresses().push(next);
            }
            return target.address;
        }
    }

    /** {@code retp}, or the end of a procedure or program. */
    public static final class Leave extends Instruction {
        public final Guess guess;
        private final Node[] values;
        private final int declared;

        public Leave(Position at, List<Node> values, int declared) {
            super(at);
            this.values = values.toArray(new Node[0]);
            this.declared = declared;
            this.guess = new Guess(
                    declared == 1 && values.size() == 1 ? values.get(0).scalar() : null);
        }

        @Override
        public int execute(Frame frame) {
            frame.resultNumber = guess.eval(frame);
            if (!Double.isNaN(frame.resultNumber)) {
                return DONE;
            }
            Value result = values.length == 1 ? values[0].evalAll(frame) : several(frame);
            int count = result instanceof Returns ? Returns.unpack(result).length : result == null ? 0 : 1;
            if (count != declared) {
                throw ErrorCode.WRONG_RETURN_COUNT.exception(
                        "the procedure declares " + declared + " and returns " + count);
            }
            frame.result = result;
            return DONE;
        }

        private @Nullable Value several(Frame frame) {
            List<Value> all = new ArrayList<>(declared);
            for (Node node : values) {
                Collections.addAll(all, Returns.unpack(node.evalAll(frame)));
            }
            return Returns.of(all.toArray(new Value[0]));
        }
    }
}
