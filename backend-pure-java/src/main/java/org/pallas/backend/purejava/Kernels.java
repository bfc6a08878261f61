package org.pallas.backend.purejava;

/** The innermost loops. A vector is an array and the index of its first element. */
interface Kernels extends Tiles {
    double dot(int n, double[] x, int xAt, double[] y, int yAt);

    /** Applies an update to three rows of a from a column on, and stores their new products with u in their places of dots. */
    void updateAndDot(Block a, int row, int from, Update update, double[] u, double[] dots);

    /** Adds three rows of a from a column on, each times its place of weights, to the same columns of sum. */
    void addRows(Block a, int row, int from, double[] weights, double[] sum);
}
