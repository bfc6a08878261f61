package org.pallas.lib.linalg.algebra;

import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;

/** What is done with triangular complex Schur forms. */
public final class ComplexSchur {
    private static final double EPSILON = Math.ulp(1.0);

    private ComplexSchur() {}

    /** Turns each 2x2 block of a real Schur form into a triangle. */
    public static Similarity triangulate(Matrix form, Matrix vectors) {
        ComplexGrid s = new ComplexGrid(form);
        ComplexGrid z = new ComplexGrid(vectors);
        for (int j = 0; j < s.rows - 1; j++) {
            if (s.size(j + 1, j) > EPSILON * (s.size(j, j) + s.size(j + 1, j + 1))) {
                Complex half = ComplexGrid.scale(s.get(j, j).minus(s.get(j + 1, j + 1)), 0.5);
                Complex root = half.times(half)
                        .plus(s.get(j, j + 1).times(s.get(j + 1, j)))
                        .sqrt();
                ComplexGrid.Rotation rotation = ComplexGrid.Rotation.of(half.plus(root), s.get(j + 1, j));
                s.rotateRows(rotation, j, j + 1);
                s.rotateColumns(rotation.conjugated(), j, j + 1);
                z.rotateColumns(rotation.conjugated(), j, j + 1);
            }
            s.set(j + 1, j, ComplexGrid.ZERO);
        }
        return new Similarity(s.matrix().realIfPossible(), z.matrix().realIfPossible());
    }

    /** The x with {@code a x + x b = c} for upper triangular a and b, or null if it is not unique. */
    public static @Nullable Matrix sylvester(Matrix a, Matrix b, Matrix c) {
        ComplexGrid x = new ComplexGrid(c);
        double smallest = 8 * EPSILON * Math.max(new ComplexGrid(a).norm(), new ComplexGrid(b).norm());
        for (int i = x.rows - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.rows; k++) {
                x.subtractRow(i, Dense.get(a, i, k), k, 0);
            }
            for (int j = 0; j < x.cols; j++) {
                Complex sum = x.get(i, j);
                for (int k = 0; k < j; k++) {
                    sum = sum.minus(x.get(i, k).times(Dense.get(b, k, j)));
                }
                Complex pivot = Dense.get(a, i, i).plus(Dense.get(b, j, j));
                if (pivot.abs() <= smallest) {
                    return null;
                }
                x.set(i, j, sum.divide(pivot));
            }
        }
        return x.matrix();
    }
}
