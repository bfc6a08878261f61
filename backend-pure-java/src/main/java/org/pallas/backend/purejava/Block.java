package org.pallas.backend.purejava;

import org.pallas.api.value.Matrix;

/** A rectangle of an array, which shares its elements. */
record Block(double[] data, int offset, int rows, int cols, int rowStep, int colStep) {
    private static final int COPY_TILE = 32;

    static Block of(Matrix matrix) {
        return of(matrix.re(), matrix.rows(), matrix.cols());
    }

    static Block of(double[] data, int rows, int cols) {
        return new Block(data, 0, rows, cols, cols, 1);
    }

    static Block zeros(int rows, int cols) {
        return of(new double[Matrix.checkedSize(rows, cols)], rows, cols);
    }

    int index(int row, int col) {
        return offset + row * rowStep + col * colStep;
    }

    double get(int row, int col) {
        return data[index(row, col)];
    }

    void set(int row, int col, double value) {
        data[index(row, col)] = value;
    }

    Block part(int row, int col, int height, int width) {
        return new Block(data, index(row, col), height, width, rowStep, colStep);
    }

    Block rowRange(int from, int to) {
        return part(from, 0, to - from, cols);
    }

    Block colRange(int from, int to) {
        return part(0, from, rows, to - from);
    }

    Block transposed() {
        return new Block(data, offset, cols, rows, colStep, rowStep);
    }

    /** The same elements in a row-major array of their own. */
    Block copy() {
        Block copy = zeros(rows, cols);
        copyTo(copy);
        return copy;
    }

    void copyTo(Block target) {
        if (colStep == 1 && target.colStep == 1 && cols > 4) {
            for (int i = 0; i < rows; i++) {
                System.arraycopy(data, index(i, 0), target.data, target.index(i, 0), cols);
            }
            return;
        }
        for (int i = 0; i < rows; i += COPY_TILE) {
            for (int j = 0; j < cols; j += COPY_TILE) {
                copyTile(target, i, Math.min(rows, i + COPY_TILE), j, Math.min(cols, j + COPY_TILE));
            }
        }
    }

    private void copyTile(Block target, int top, int bottom, int left, int right) {
        for (int i = top; i < bottom; i++) {
            int from = index(i, left);
            int to = target.index(i, left);
            for (int j = left; j < right; j++, from += colStep, to += target.colStep) {
                target.data[to] = data[from];
            }
        }
    }

    /** The matrix that takes over the array, which this block must cover row by row. */
    Matrix matrix() {
        return Matrix.of(rows, cols, data);
    }

    /** Brings the largest element of the whole array near one, exactly, and returns what it was divided by. */
    double normalise() {
        double largest = 0;
        for (double x : data) {
            largest = Math.abs(x) > largest ? Math.abs(x) : largest;
        }
        if (largest == 0) {
            return 0;
        }
        double scale = Math.scalb(1.0, Math.getExponent(largest));
        for (int i = 0; i < data.length; i++) {
            data[i] /= scale;
        }
        return scale;
    }
}
