package org.pallas.lib.distributions;

import java.util.Arrays;
import org.pallas.api.Builtin;
import org.pallas.api.Elementwise;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Struct;
import org.pallas.support.Broadcast;
import org.pallas.support.Parallel;

/** Probabilities of the normal and Student's t distributions in several dimensions. */
public final class MultivariateBuiltins {
    /** Probabilities, and bounds on their errors. */
    public record Bounded(Matrix p, Matrix err) {}

    /** Probabilities, bounds on their errors, and 0 where the tolerance was met. */
    public record Managed(Matrix p, Matrix err, Matrix retcode) {}

    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final int MOST_DIMENSIONS = 100;
    private static final Box.Effort USUAL_EFFORT = new Box.Effort(200_000, 0, 1e-5);
    private static final String MANAGED =
            " Also an error bound and a code: 0 converged, 1 did not, 2 too many variables, 3 not a correlation matrix.";

    private MultivariateBuiltins() {}

    @Elementwise
    @Builtin(help = "The standard bivariate normal probability below h and k, with correlation r; -1 if r is invalid.")
    public static double cdfBvn(double h, double k, double r) {
        return Math.abs(r) > 1 ? Domain.INVALID : Domain.anyMissing(h, k, r) ? Cells.MISSING : Bivariate.cdf(h, k, r);
    }

    @Elementwise
    @Builtin(help = "The logarithm of the standard bivariate normal probability below h and k, with correlation r.")
    public static double lncdfbvn(double h, double k, double r) {
        return Domain.anyMissing(h, k, correlation(r)) ? Cells.MISSING : Bivariate.logCdf(h, k, r);
    }

    @Elementwise
    @Builtin(
            help =
                    "The standard bivariate normal probability from h to h + dh and from k to k + dk, with correlation r.")
    public static double cdfBvn2(double h, double dh, double k, double dk, double r) {
        double p = Bivariate.quickCdf(h + dh, k + dk, correlation(r))
                + Bivariate.quickCdf(h, k, r)
                - Bivariate.quickCdf(h, k + dk, r)
                - Bivariate.quickCdf(h + dh, k, r);
        if (Math.abs(p) < 1e-3 && Math.abs(r) < 1 && Double.isFinite(h + k)) {
            return Math.signum(dh) * Math.signum(dk) * Math.exp(Bivariate.logRectangle(h, dh, k, dk, r));
        }
        return p;
    }

    @Elementwise
    @Builtin(
            help =
                    "The logarithm of the standard bivariate normal probability from h to h + dh and from k to k + dk, with correlation r.")
    public static double lncdfbvn2(double h, double dh, double k, double dk, double r) {
        if (Math.signum(dh) * Math.signum(dk) < 0) {
            throw ErrorCode.OUT_OF_RANGE.exception("the integral is negative, because dh and dk differ in sign");
        }
        double p = cdfBvn2(h, dh, k, dk, r);
        return p < 1e-300 && Math.abs(r) < 1 && Double.isFinite(h + k)
                ? Bivariate.logRectangle(h, dh, k, dk, r)
                : Math.log(p);
    }

    @Builtin(help = "The same as cdfBvn2, and a bound on its error.")
    public static Bounded cdfBvn2e(Matrix h, Matrix dh, Matrix k, Matrix dk, Matrix r) {
        Matrix p = Domain.map(v -> cdfBvn2(v[0], v[1], v[2], v[3], v[4]), h, dh, k, dk, r);
        return new Bounded(p, Domain.map(v -> Math.min(1e-15, 1e-12 * Math.abs(v[0])), p));
    }

    @Elementwise
    @Builtin(
            help =
                    "The standard trivariate normal probability below x1, x2 and x3; -1 if the correlations are invalid.")
    public static double cdfTvn(double x1, double x2, double x3, double rho12, double rho23, double rho13) {
        Box box = new Box(
                Matrix.of(3, 3, new double[] {1, rho12, rho13, rho12, 1, rho23, rho13, rho23, 1}),
                new double[3],
                INFINITE);
        if (Domain.anyMissing(rho12, rho23, rho13)) {
            return Cells.MISSING;
        }
        return box.isSemidefinite()
                ? box.probability(Matrix.filled(3, 1, -INFINITE).re(), new double[] {x1, x2, x3}, USUAL_EFFORT)
                        .value()
                : Domain.INVALID;
    }

    @Builtin(help = "The normal probability below each column of x, with the correlation matrix corr.")
    public static Matrix cdfMvn(Matrix x, Matrix corr) {
        int k = checkShape(corr, x.rows());
        Box box = standardised(corr);
        if (!box.isSemidefinite()) {
            throw ErrorCode.NOT_POSITIVE_DEFINITE.exception("the correlation matrix");
        }
        double[] low = Matrix.filled(k, 1, -INFINITE).re();
        double[] p = new double[x.cols()];
        Parallel.forEach(
                p.length,
                j -> p[j] = k == 2 && hasUnitDiagonal(corr)
                        ? cdfBvn(x.get(0, j), x.get(1, j), corr.get(1, 0))
                        : box.probability(low, scaledLimits(x.columnValues(j), corr), USUAL_EFFORT)
                                .value());
        return Matrix.column(p);
    }

    @Builtin(help = "The logarithm of the normal probability below each column of x, with the correlation matrix corr.")
    public static Matrix lncdfmvn(Matrix x, Matrix corr) {
        Matrix p = cdfMvn(x, corr);
        double[] logs = new double[p.size()];
        Arrays.setAll(logs, j -> {
            double[] z = scaledLimits(x.columnValues(j), corr);
            if (z.length > 2 || Double.isNaN(p.re()[j])) {
                return Math.log(p.re()[j]);
            }
            // These keep their digits where the probability underflows.
            return z.length == 1
                    ? Normal.logCdf(z[0])
                    : Bivariate.logCdf(z[0], z[1], corr.get(1, 0) / Math.sqrt(corr.get(0, 0) * corr.get(1, 1)));
        });
        return Matrix.column(logs);
    }

    @Builtin(help = "The normal probability below each row of x, with correlations corr and means nonc." + MANAGED)
    public static Managed cdfMvne(Struct ctl, Matrix x, Matrix corr, Matrix nonc) {
        return cdfMvte(ctl, x, corr, nonc, INFINITE);
    }

    @Builtin(help = "The normal probability above each row of x, with correlations corr and means nonc." + MANAGED)
    public static Managed cdfMvnce(Struct ctl, Matrix x, Matrix corr, Matrix nonc) {
        return cdfMvtce(ctl, x, corr, nonc, INFINITE);
    }

    @Builtin(
            help =
                    "The normal probability between each row of lower and of upper, with correlations corr and means nonc."
                            + MANAGED)
    public static Managed cdfMvn2e(Struct ctl, Matrix lower, Matrix upper, Matrix corr, Matrix nonc) {
        return cdfMvt2e(ctl, lower, upper, corr, nonc, INFINITE);
    }

    @Builtin(
            help =
                    "Student's t probability below each row of x, with correlations corr, shifts nonc and df degrees of freedom."
                            + MANAGED)
    public static Managed cdfMvte(Struct ctl, Matrix x, Matrix corr, Matrix nonc, double df) {
        return cdfMvt2e(ctl, Matrix.filled(x.rows(), x.cols(), -INFINITE), x, corr, nonc, df);
    }

    @Builtin(
            help =
                    "Student's t probability above each row of x, with correlations corr, shifts nonc and df degrees of freedom."
                            + MANAGED)
    public static Managed cdfMvtce(Struct ctl, Matrix x, Matrix corr, Matrix nonc, double df) {
        return cdfMvt2e(ctl, x, Matrix.filled(x.rows(), x.cols(), INFINITE), corr, nonc, df);
    }

    @Builtin(
            help =
                    "Student's t probability between each row of lower and of upper, with correlations corr, shifts nonc and df degrees of freedom."
                            + MANAGED)
    public static Managed cdfMvt2e(Struct ctl, Matrix lower, Matrix upper, Matrix corr, Matrix nonc, double df) {
        Arguments.struct(ctl, "cdfmControl", "ctl");
        int k = checkShape(corr, upper.cols());
        int n = upper.rows();
        if (lower.rows() != n || lower.cols() != k) {
            throw Broadcast.mismatch(lower, upper);
        }
        if (!nonc.isScalar() && nonc.size() != k) {
            throw Broadcast.mismatch(nonc, corr);
        }
        Box box = new Box(
                corr, nonc.isScalar() ? Matrix.filled(k, 1, nonc.re()[0]).re() : nonc.re(), Domain.scale(df));
        double code = k > MOST_DIMENSIONS
                ? 2
                : !hasUnitDiagonal(corr) || Double.isNaN(df) ? Cells.MISSING : box.isSemidefinite() ? 0 : 3;
        Managed result = new Managed(
                Matrix.filled(n, 1, Cells.MISSING), Matrix.filled(n, 1, Cells.MISSING), Matrix.filled(n, 1, code));
        Box.Effort effort = new Box.Effort(
                member(ctl, "maxEvaluations"), member(ctl, "absErrorTolerance"), member(ctl, "relErrorTolerance"));
        Parallel.forEach(code == 0 ? n : 0, i -> {
            Box.Estimate estimate = box.probability(
                    Arrays.copyOfRange(lower.re(), i * k, i * k + k),
                    Arrays.copyOfRange(upper.re(), i * k, i * k + k),
                    effort);
            result.p().re()[i] = estimate.value();
            result.err().re()[i] = estimate.error();
            result.retcode().re()[i] = effort.accepts(estimate) ? 0 : 1;
        });
        return result;
    }

    private static double member(Struct control, String name) {
        return Arguments.number(control.get(name), "ctl." + name);
    }

    private static double correlation(double r) {
        if (Math.abs(r) > 1) {
            throw ErrorCode.OUT_OF_RANGE.exception("a correlation must be from -1 to 1");
        }
        return r;
    }

    private static int checkShape(Matrix corr, int variables) {
        if (corr.rows() != variables || corr.cols() != variables || variables == 0) {
            throw ErrorCode.NOT_CONFORMABLE.exception(
                    variables + " variables do not fit correlations in a " + corr.describe());
        }
        return variables;
    }

    private static boolean hasUnitDiagonal(Matrix corr) {
        for (int i = 0; i < corr.rows(); i++) {
            if (!(Math.abs(corr.get(i, i) - 1) < 1e-12)) {
                return false;
            }
        }
        return true;
    }

    /** Lets a covariance matrix stand for the correlations. */
    private static Box standardised(Matrix cov) {
        int k = cov.rows();
        double[] r = new double[k * k];
        Arrays.setAll(r, i -> cov.re()[i] / Math.sqrt(cov.get(i / k, i / k) * cov.get(i % k, i % k)));
        return new Box(Matrix.of(k, k, r), new double[k], INFINITE);
    }

    private static double[] scaledLimits(double[] limits, Matrix cov) {
        Arrays.setAll(limits, i -> limits[i] / Math.sqrt(cov.get(i, i)));
        return limits;
    }
}
