package org.pallas.engine.node;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Returns;
import org.pallas.api.value.Value;
import org.pallas.engine.exec.Frame;
import org.pallas.engine.exec.Guess;
import org.pallas.engine.exec.Node;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.ProgramException;
import org.pallas.engine.exec.Scalar;
import org.pallas.engine.exec.UserProcedure;
import org.pallas.syntax.tree.Position;

/** A call of a procedure written in GAUSS. Scalar arguments go into the new frame without being boxed. */
public final class UserCall extends Call {
    private final UserProcedure procedure;
    private final Guess[] guesses;

    UserCall(Position at, String name, UserProcedure procedure, List<Node> arguments) {
        super(at, name, frame -> procedure, arguments, Map.of());
        this.procedure = procedure;
        this.guesses = new Guess[arguments.size()];
        Arrays.setAll(guesses, i -> new Guess(arguments.get(i).scalar()));
    }

    /** The scalar forms of the arguments, or null unless all are promising. */
    public @Nullable List<Scalar> scalarArguments() {
        return Guess.allPromising(guesses);
    }

    /** What it calls. */
    public UserProcedure procedure() {
        return procedure;
    }

    /** The callee's body, if that is resolved and takes just these arguments. */
    public UserProcedure.@Nullable Body directBody() {
        UserProcedure.Body body = procedure.resolvedBody();
        return body != null && takes(body) ? body : null;
    }

    /** For compiled code: a frame to put scalar arguments in, or null if the call must go the general way. */
    public @Nullable Frame newFrame(Frame caller) {
        UserProcedure.Body body = directBody();
        return body != null ? new Frame(caller.context, body.slots()) : null;
    }

    /** For compiled code: runs the procedure in that frame, and assigns its result. */
    public void finish(Frame callee, Frame caller, Place target) {
        try {
            procedure.run(procedure.body(), callee);
            if (Double.isNaN(callee.resultNumber)) {
                target.set(caller, single(callee.result(), name, at));
            } else {
                target.setNumber(caller, callee.resultNumber);
            }
        } catch (RuntimeException failure) {
            throw ProgramException.place(failure, at);
        }
    }

    private boolean takes(UserProcedure.Body body) {
        return body.arity() == arguments.length && !body.routine().variadic();
    }

    @Override
    public @Nullable Value evalAll(Frame frame) {
        try {
            UserProcedure.Body body = procedure.body();
            if (!takes(body)) {
                return procedure.invoke(frame.context, arguments(frame));
            }
            Frame callee = new Frame(frame.context, body.slots());
            for (int i = 0; i < arguments.length; i++) {
                double number = guesses[i].eval(frame);
                if (!Double.isNaN(number)) {
                    callee.numbers[i] = number;
                    continue;
                }
                Value value = arguments[i].evalAll(frame);
                if (value == null || value instanceof Returns) {
                    Value[] first = new Value[i];
                    Arrays.setAll(first, callee::get);
                    return procedure.invoke(frame.context, spread(frame, first, value));
                }
                callee.put(i, value);
            }
            procedure.runLending(body, callee);
            return callee.result();
        } catch (RuntimeException failure) {
            throw ProgramException.place(failure, at);
        }
    }
}
