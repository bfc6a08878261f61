package org.pallas.lib.optimize;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Procedure;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Struct;
import org.pallas.api.value.Value;
import org.pallas.lib.optimize.solver.VectorFunction;

/** Calls a user's procedure at a vector of parameters, which it gets in the form of the start: a matrix or a PV. */
final class UserCall {
    /**
     * Errors that mean "not defined here": no eigenvalues or least squares solution (40), a complex (43), singular (48),
     * out of range (94), not positive (104) or not positive definite (121) argument, or one with missing values (525).
     */
    private static final Set<Integer> DOMAIN_ERRORS = Set.of(40, 43, 48, 94, 104, 121, 525);

    private static final int WRONG_ARGUMENT_COUNT = 159;

    private final Workspace workspace;
    private final Procedure procedure;
    private final Value start;
    private final @Nullable Procedure packer;
    private Value[] extras;
    private boolean mayDropExtras;
    private boolean called;

    UserCall(Workspace workspace, Procedure procedure, Value start, Value... extras) {
        this.workspace = workspace;
        this.procedure = procedure;
        this.start = start;
        this.extras = extras;
        this.packer = start instanceof Struct ? workspace.function("pvPutParVector") : null;
    }

    /**
     * A call of the procedure that a control member points to, or null if it is empty, zero or missing. Programs
     * write gradients and constraints both with and without the objective's extra arguments.
     */
    static @Nullable UserCall optional(Workspace workspace, Value pointer, Value start, Value[] extras) {
        double[] numbers = Arguments.numbers(pointer, "a procedure pointer");
        if (numbers.length == 0 || numbers[0] == 0 || Double.isNaN(numbers[0])) {
            return null;
        }
        UserCall call = new UserCall(workspace, workspace.procedure(numbers[0]), start, extras);
        call.mayDropExtras = extras.length > 0;
        return call;
    }

    /** The parameters in a matrix or a PV. */
    static double[] parameters(Workspace workspace, Value start) {
        Value vector =
                start instanceof Struct ? workspace.function("pvGetParVector").call(workspace, start) : start;
        double[] x = Arguments.numbers(vector, "the parameters");
        if (x.length == 0) {
            throw ErrorCode.EMPTY_MATRIX.exception("there are no parameters");
        }
        return x.clone();
    }

    /** The arguments without a last one that is a control structure of the named type. */
    static Value[] withoutControl(Value[] arguments, String type) {
        return control(arguments, type) == null ? arguments : Arrays.copyOf(arguments, arguments.length - 1);
    }

    static @Nullable Struct control(Value[] arguments, String type) {
        return arguments.length > 0
                        && arguments[arguments.length - 1] instanceof Struct last
                        && last.type().isNamed(type)
                ? last
                : null;
    }

    /** The result, with more arguments after the extra ones. Errors are the program's. */
    Value at(double[] x, Value... more) {
        Value parameters = packer != null
                ? packer.call(workspace, start, Matrix.column(x.clone()))
                : Matrix.of(start.rows(), start.cols(), x.clone());
        Value[] arguments = new Value[1 + extras.length + more.length];
        arguments[0] = parameters;
        System.arraycopy(extras, 0, arguments, 1, extras.length);
        System.arraycopy(more, 0, arguments, 1 + extras.length, more.length);
        try {
            Value result = procedure.call(workspace, arguments);
            called = true;
            return result;
        } catch (GaussException error) {
            if (called || !mayDropExtras || error.number() != WRONG_ARGUMENT_COUNT) {
                throw error;
            }
            mayDropExtras = false;
            extras = new Value[0];
            return at(x, more);
        }
    }

    /** The result, or null if a trial point is outside the domain. A search may try points that GAUSS's would not. */
    @Nullable
    Value tryAt(double[] x, Value... more) {
        try {
            return at(x, more);
        } catch (GaussException error) {
            if (!called || !DOMAIN_ERRORS.contains(error.number())) {
                throw error;
            }
            return null;
        }
    }

    /** The procedure as a function with as many results as it has at a point, and with an optional Jacobian. */
    VectorFunction function(int count, @Nullable UserCall jacobian) {
        return new VectorFunction() {
            @Override
            public double[] values(double[] x) {
                return UserMatrices.sized(UserMatrices.real(tryAt(x)), count);
            }

            @Override
            public double @Nullable [][] jacobian(double[] x) {
                return jacobian == null
                        ? null
                        : UserMatrices.rows(UserMatrices.real(jacobian.tryAt(x)), count, x.length, "the Jacobian");
            }
        };
    }
}
