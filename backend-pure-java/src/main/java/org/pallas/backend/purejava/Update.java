package org.pallas.backend.purejava;

/** A change of rank two that a matrix still lacks: {@code first[i] v + second[i] w} is to be taken from row i. */
record Update(double[] first, double[] v, double[] second, double[] w) {
    /** Changes some columns of a row, and returns their new product with u. */
    double applyAndDot(Block a, int row, int from, int to, double[] u) {
        double[] x = a.data();
        int at = a.index(row, 0);
        double alpha = first[row];
        double beta = second[row];
        double sum = 0;
        for (int j = from; j < to; j++) {
            double updated = x[at + j] - (alpha * v[j] + beta * w[j]);
            x[at + j] = updated;
            sum += updated * u[j];
        }
        return sum;
    }
}
