package org.pallas.lib.sparse;

import java.util.Arrays;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.SparseMatrix;
import org.pallas.support.Broadcast;

/** Solutions of sparse systems by conjugate and biconjugate gradients. */
public final class IterativeBuiltins {
    private static final double DEFAULT_RESIDUAL = 1e-6;
    private static final int DEFAULT_STEPS = 300;

    /** The scalar error code under trap 1. */
    private static final int NOT_CONVERGED = 60;

    private IterativeBuiltins() {}

    @Builtin(
            help =
                    "Solves a*x = b for a symmetric sparse a by conjugate gradients, to a relative residual epsilon (0 for 1e-6) in maxit steps (0 for 300).")
    public static Matrix spConjGradSol(Workspace workspace, SparseMatrix a, Matrix b, double epsilon, double maxit) {
        return iterate(workspace, a, b, true, epsilon, maxit);
    }

    @Builtin(
            help =
                    "Solves a*x = b for a sparse a by biconjugate gradients, to a relative residual epsilon (0 for 1e-6) in maxit steps (0 for 300).")
    public static Matrix spBiconjGradSol(Workspace workspace, SparseMatrix a, Matrix b, double epsilon, double maxit) {
        return iterate(workspace, a, b, false, epsilon, maxit);
    }

    /** For a symmetric matrix the shadow vectors are the vectors themselves. */
    private static Matrix iterate(
            Workspace workspace, SparseMatrix a, Matrix b, boolean symmetric, double epsilon, double maxit) {
        Sparse.requireSquare(a, "an iterative solver");
        if (b.rows() != a.rows() || b.cols() != 1) {
            throw Broadcast.mismatch(a, b);
        }
        double largest = Arrays.stream(b.re()).map(Math::abs).max().orElse(0);
        if (!Double.isFinite(largest)) {
            throw ErrorCode.CONTAINS_NANS.exception("an iterative solver got a missing or infinite value in b");
        }
        // In these units the sums of squares neither overflow nor underflow, which would look like convergence.
        int exponent = Math.getExponent(largest);
        double[] x = new double[b.size()];
        double[] residual =
                Arrays.stream(b.re()).map(value -> Math.scalb(value, -exponent)).toArray();
        double[] direction = residual.clone();
        double[] shadow = symmetric ? residual : residual.clone();
        double[] shadowDirection = symmetric ? direction : direction.clone();
        double product = Vectors.dot(shadow, residual);
        double goal = Math.pow(epsilon > 0 ? epsilon : DEFAULT_RESIDUAL, 2) * product;
        for (int step = 0; !(Vectors.dot(residual, residual) <= goal); step++) {
            if (step >= (maxit > 0 ? maxit : DEFAULT_STEPS) || !Double.isFinite(product)) {
                return Sparse.trapped(
                        workspace,
                        NOT_CONVERGED,
                        ErrorCode.OUT_OF_RANGE.exception("unable to converge in the allowed number of iterations"));
            }
            double[] image = Sparse.times(a, false, direction, 1);
            double length = product / Vectors.dot(shadowDirection, image);
            Vectors.add(x, length, direction);
            Vectors.add(residual, -length, image);
            if (!symmetric) {
                Vectors.add(shadow, -length, Sparse.times(a, true, shadowDirection, 1));
            }
            double next = Vectors.dot(shadow, residual);
            double share = next / product;
            Arrays.setAll(direction, i -> residual[i] + share * direction[i]);
            if (!symmetric) {
                Arrays.setAll(shadowDirection, i -> shadow[i] + share * shadowDirection[i]);
            }
            product = next;
        }
        Arrays.setAll(x, i -> Math.scalb(x[i], exponent));
        return Matrix.column(x);
    }
}
