package org.pallas.lib.linalg.algebra;

import java.util.function.Predicate;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;

/** The complex generalised Schur form, by Moler and Stewart's QZ method with single shifts. */
public final class ComplexQz {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int SWEEPS_A_VALUE = 60;

    private final int n;
    private final ComplexGrid s;
    private final ComplexGrid t;
    private final ComplexGrid q;
    private final ComplexGrid z;

    /** Reduces a pair of finite square matrices. With the identity for b, s is the Schur form of a. */
    public ComplexQz(Matrix a, Matrix b) {
        n = a.rows();
        s = new ComplexGrid(a);
        t = new ComplexGrid(b);
        q = new ComplexGrid(Matrix.identity(n));
        z = new ComplexGrid(Matrix.identity(n));
        for (int j = 0; j < n; j++) {
            ComplexGrid.Reflection reflection = t.clearBelow(j, j);
            s.multiplyLeft(reflection.adjoint());
            q.multiplyRight(reflection);
        }
        for (int j = 0; j < n - 2; j++) {
            for (int i = n - 1; i > j + 1; i--) {
                clearByRows(s, i, j);
                clearByColumns(t, i, i - 1);
            }
        }
        iterate();
        makeDiagonalReal();
    }

    /** The two triangles, of which t has a real diagonal that is not negative, and the transformations. */
    public Pencil pencil() {
        return new Pencil(s.matrix(), t.matrix(), q.matrix(), z.matrix());
    }

    private void iterate() {
        double negligibleS = EPSILON * s.norm();
        double negligibleT = EPSILON * t.norm();
        int sweeps = 0;
        for (int last = n - 1; last > 0; ) {
            int first = last;
            while (first > 0 && s.size(first, first - 1) > negligibleS) {
                first--;
            }
            if (first > 0) {
                s.set(first, first - 1, ComplexGrid.ZERO);
            }
            int zero = last;
            while (zero >= first && t.size(zero, zero) > negligibleT) {
                zero--;
            }
            if (first == last) {
                last--;
                sweeps = 0;
            } else if (zero >= first) {
                splitOffInfinite(first, zero, last);
            } else if (++sweeps > SWEEPS_A_VALUE) {
                throw Lapack.notConverged();
            } else {
                sweep(first, last, shift(last, sweeps));
            }
        }
    }

    /** Chases a zero on t's diagonal to the bottom of its block. */
    private void splitOffInfinite(int first, int zero, int last) {
        t.set(zero, zero, ComplexGrid.ZERO);
        for (int j = zero; j < last; j++) {
            clearByRows(t, j + 1, j + 1);
            if (j > first) {
                clearByColumns(s, j + 1, j - 1);
            }
        }
        clearByColumns(s, last, last - 1);
    }

    /** Wilkinson's shift, and now and then another to break a cycle. */
    private Complex shift(int last, int sweeps) {
        int before = last - 1;
        Complex coupling = t.get(before, last).divide(t.get(last, last));
        Complex a = s.get(before, before).divide(t.get(before, before));
        Complex c = s.get(last, before).divide(t.get(before, before));
        Complex b = s.get(before, last).divide(t.get(last, last)).minus(coupling.times(a));
        Complex d = s.get(last, last).divide(t.get(last, last)).minus(coupling.times(c));
        if (sweeps % 10 == 0) {
            return d.plus(new Complex(0.75 * c.abs(), 0.4 * c.abs()));
        }
        Complex half = ComplexGrid.scale(a.minus(d), 0.5);
        Complex root = half.times(half).plus(b.times(c)).sqrt();
        boolean aligned = half.re() * root.re() + half.im() * root.im() >= 0;
        Complex divisor = aligned ? half.plus(root) : half.minus(root);
        return divisor.abs() == 0 ? d : d.minus(b.times(c).divide(divisor));
    }

    private void sweep(int first, int last, Complex shift) {
        Complex lead = s.get(first, first).minus(shift.times(t.get(first, first)));
        rotateRows(ComplexGrid.Rotation.of(lead, s.get(first + 1, first)), first);
        for (int j = first; j < last; j++) {
            if (j > first) {
                clearByRows(s, j + 1, j - 1);
            }
            clearByColumns(t, j + 1, j);
        }
    }

    private void clearByRows(ComplexGrid x, int row, int col) {
        rotateRows(ComplexGrid.Rotation.of(x.get(row - 1, col), x.get(row, col)), row - 1);
        x.set(row, col, ComplexGrid.ZERO);
    }

    private void clearByColumns(ComplexGrid x, int row, int col) {
        rotateColumns(ComplexGrid.Rotation.of(x.get(row, col + 1), x.get(row, col)), col);
        x.set(row, col, ComplexGrid.ZERO);
    }

    private void rotateRows(ComplexGrid.Rotation rotation, int row) {
        s.rotateRows(rotation, row, row + 1);
        t.rotateRows(rotation, row, row + 1);
        q.rotateColumns(rotation.conjugated(), row, row + 1);
    }

    private void rotateColumns(ComplexGrid.Rotation rotation, int col) {
        s.rotateColumns(rotation, col + 1, col);
        t.rotateColumns(rotation, col + 1, col);
        z.rotateColumns(rotation, col + 1, col);
    }

    private void makeDiagonalReal() {
        for (int j = 0; j < n; j++) {
            Complex size = new Complex(t.get(j, j).abs(), 0);
            if (size.re() > 0) {
                Complex phase = size.divide(t.get(j, j));
                s.scaleColumn(j, phase);
                t.scaleColumn(j, phase);
                z.scaleColumn(j, phase);
                t.set(j, j, size);
            }
        }
    }

    /** Moves the chosen eigenvalues to the front. */
    public void sort(Predicate<Complex> chosen) {
        int placed = 0;
        for (int j = 0; j < n; j++) {
            if (chosen.test(s.get(j, j).divide(t.get(j, j)))) {
                for (int k = j - 1; k >= placed; k--) {
                    exchange(k);
                }
                placed++;
            }
        }
        makeDiagonalReal();
    }

    private void exchange(int k) {
        boolean trustS = s.size(k + 1, k + 1) * t.size(k, k) >= t.size(k + 1, k + 1) * s.size(k, k);
        rotateColumns(ComplexGrid.Rotation.of(shifted(k + 1, k, k + 1), shifted(k + 1, k, k)), k);
        clearByRows(trustS ? s : t, k + 1, k);
        (trustS ? t : s).set(k + 1, k, ComplexGrid.ZERO);
    }

    /** An element of the combination of s and t that is singular at an eigenvalue. */
    private Complex shifted(int value, int row, int col) {
        return t.get(value, value)
                .times(s.get(row, col))
                .minus(s.get(value, value).times(t.get(row, col)));
    }

    /** The right or left eigenvectors, scaled as LAPACK does: the largest sum of an element's two parts is one. */
    public Matrix eigenvectors(Algebra algebra, boolean left) {
        ComplexGrid y = new ComplexGrid(Matrix.identity(n));
        double smallest = Math.max(EPSILON * EPSILON * s.norm() * t.norm(), Double.MIN_NORMAL);
        int step = left ? 1 : -1;
        for (int j = 0; j < n; j++) {
            for (int i = j + step; i >= 0 && i < n; i += step) {
                Complex sum = ComplexGrid.ZERO;
                for (int k = j; k != i; k += step) {
                    Complex element = left ? ComplexGrid.conjugate(shifted(j, k, i)) : shifted(j, i, k);
                    sum = sum.minus(element.times(y.get(k, j)));
                }
                Complex pivot = left ? ComplexGrid.conjugate(shifted(j, i, i)) : shifted(j, i, i);
                y.set(i, j, sum.divide(pivot.abs() < smallest ? new Complex(smallest, 0) : pivot));
                if (y.size(i, j) > 1e50) {
                    y.scaleColumn(j, new Complex(1 / y.size(i, j), 0));
                }
            }
        }
        ComplexGrid vectors = new ComplexGrid(algebra.times((left ? q : z).matrix(), y.matrix()));
        for (int j = 0; j < n; j++) {
            double largest = 0;
            for (int i = 0; i < n; i++) {
                largest = Math.max(largest, vectors.size(i, j));
            }
            vectors.scaleColumn(j, new Complex(1 / largest, 0));
        }
        return vectors.matrix();
    }
}
