package org.pallas.engine.jit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.engine.exec.Assignments;
import org.pallas.engine.exec.Global;
import org.pallas.engine.exec.Guess;
import org.pallas.engine.exec.Instruction;
import org.pallas.engine.exec.Jumps;
import org.pallas.engine.exec.Local;
import org.pallas.engine.exec.Scalar;
import org.pallas.engine.exec.UserProcedure;
import org.pallas.engine.node.UserCall;

/** The statements of a procedure that a call can reach while it only computes with numbers and assigns its locals. */
final class ScalarPaths {
    private static final int MAX_PROCEDURES = 16;
    /** A JVM method has room for 127 doubles as parameters. */
    private static final int MAX_ARITY = 100;
    /** A bound on the bytes of code that a statement takes beside its expressions. */
    private static final int STATEMENT_BYTES = 48;

    final UserProcedure.Body body;
    private final Map<Integer, List<Scalar>> reached = new HashMap<>();
    private final List<UserProcedure.Body> callees = new ArrayList<>();
    private boolean returns;
    private int bytes;

    private ScalarPaths(UserProcedure.Body body) {
        this.body = body;
        bytes = 6 * body.slots();
        follow(0);
    }

    /** The paths of a procedure and then of all that those call; none if one of them cannot return that way. */
    static List<ScalarPaths> withCallees(UserProcedure.Body first) {
        List<ScalarPaths> all = new ArrayList<>(List.of(new ScalarPaths(first)));
        for (int i = 0; i < all.size(); i++) {
            ScalarPaths paths = all.get(i);
            if (!paths.returns
                    || paths.bytes > Emitter.MAX_BYTES
                    || paths.body.arity() > MAX_ARITY
                    || i == MAX_PROCEDURES) {
                return List.of();
            }
            for (UserProcedure.Body callee : paths.callees) {
                if (indexOf(all, callee) < 0) {
                    all.add(new ScalarPaths(callee));
                }
            }
        }
        return all;
    }

    static int indexOf(List<ScalarPaths> all, UserProcedure.Body body) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).body.code().equals(body.code())) {
                return i;
            }
        }
        return -1;
    }

    /** The numbers that the statement at an address computes, or null if it is on no path. */
    @Nullable
    List<Scalar> operandsAt(int address) {
        return reached.get(address);
    }

    private void follow(int from) {
        List<Instruction> code = body.code().instructions();
        for (int address = from; !reached.containsKey(address) && bytes <= Emitter.MAX_BYTES; address++) {
            Instruction instruction = code.get(address);
            List<Scalar> operands = operands(instruction);
            if (operands == null || !allAvailable(operands)) {
                return;
            }
            reached.put(address, operands);
            bytes += STATEMENT_BYTES;
            for (Scalar operand : operands) {
                bytes += Emitter.weight(operand) + 12;
            }
            if (instruction instanceof Jumps.Leave) {
                returns = true;
                return;
            } else if (instruction instanceof Jumps.Jump jump) {
                follow(jump.target.address());
                return;
            } else if (instruction instanceof Jumps.Branch branch) {
                follow(branch.target.address());
            } else if (instruction instanceof Jumps.LoopStart start) {
                follow(start.end.address());
            } else if (instruction instanceof Assignments.Assign assign && assign.value instanceof UserCall call) {
                callees.add(Objects.requireNonNull(call.directBody()));
            }
        }
    }

    /** The numbers that a statement computes, or null if it does anything else. */
    private static @Nullable List<Scalar> operands(Instruction instruction) {
        if (instruction instanceof Jumps.Jump || instruction instanceof Jumps.LoopNext) {
            return List.of();
        }
        if (instruction instanceof Jumps.LoopStart start) {
            return start.scalarLimits();
        }
        if (instruction instanceof Jumps.Branch branch) {
            return Guess.allPromising(branch.guess);
        }
        if (instruction instanceof Jumps.Leave leave) {
            return Guess.allPromising(leave.guess);
        }
        if (!(instruction instanceof Assignments.Assign assign && assign.target instanceof Local)) {
            return null;
        }
        if (assign.value instanceof UserCall call) {
            return call.directBody() == null ? null : call.scalarArguments();
        }
        return Guess.allPromising(assign.guess);
    }

    private static boolean allAvailable(List<Scalar> scalars) {
        for (Scalar scalar : scalars) {
            if (!isAvailable(scalar)) {
                return false;
            }
        }
        return true;
    }

    /** There is no frame, so matrices can only be global. */
    private static boolean isAvailable(@Nullable Scalar scalar) {
        if (scalar instanceof Scalar.Operation operation) {
            return isAvailable(operation.left()) && isAvailable(operation.right());
        }
        if (scalar instanceof Scalar.Function function) {
            return isAvailable(function.argument());
        }
        if (scalar instanceof Scalar.Element element) {
            return element.matrix() instanceof Global && isAvailable(element.row()) && isAvailable(element.col());
        }
        if (scalar instanceof Scalar.Extent extent) {
            return extent.matrix() instanceof Global;
        }
        return !(scalar instanceof Scalar.Unboxed);
    }
}
