package org.pallas.backend.purejava;

/** {@code x'y} for matrices of few columns. Their rows are already what a tile reads at each step, so nothing is packed. */
final class NarrowProduct {
    /** Steps in one pass, so that the later tiles of the pass find the rows in the cache. */
    private static final int DEPTH = 128;

    private static final int LEAST_DEPTH = 64;
    private static final int MOST_COLUMNS = 24;

    /** Beside a matrix too thin to be packed, the other may be wider. */
    private static final int MOST_BESIDE_THIN = 128;

    /** A tile at an edge reads on into the next rows, by fewer elements than this on any processor. */
    private static final int OVERRUN = 32;

    private NarrowProduct() {}

    static boolean suits(Block a, Block b) {
        return a.rowStep() == 1
                && b.colStep() == 1
                && a.cols() >= LEAST_DEPTH
                && Math.min(a.rows(), b.cols()) >= 3
                && Math.max(a.rows(), b.cols())
                        <= (Math.min(a.rows(), b.cols()) < Product.THIN ? MOST_BESIDE_THIN : MOST_COLUMNS);
    }

    /** Adds {@code alpha a b} to c; if {@code upper}, what lies below the diagonal may be left out. */
    static void add(Tiles tiles, double alpha, Block a, Block b, Block c, boolean upper) {
        int safe = a.cols() - OVERRUN / Math.min(a.colStep(), b.rowStep()) - 1;
        double[] tile = new double[tiles.tileRows() * tiles.narrowCols()];
        for (int k = 0; k < safe; k += DEPTH) {
            for (int i = 0; i < c.rows(); i += tiles.tileRows()) {
                for (int j = upper ? i : 0; j < c.cols(); j += tiles.narrowCols()) {
                    tiles.narrowTile(
                            Math.min(DEPTH, safe - k),
                            a.data(),
                            a.index(i, k),
                            a.colStep(),
                            b.data(),
                            b.index(k, j),
                            b.rowStep(),
                            tile);
                    addTile(alpha, tile, tiles.narrowCols(), c, i, j);
                }
            }
        }
        DirectProduct.add(alpha, a.colRange(safe, a.cols()), b.rowRange(safe, a.cols()), c, upper);
    }

    private static void addTile(double alpha, double[] tile, int width, Block c, int top, int left) {
        int cols = Math.min(width, c.cols() - left);
        for (int i = top, from = 0; i < c.rows() && from < tile.length; i++, from += width) {
            for (int j = 0, at = c.index(i, left); j < cols; j++) {
                c.data()[at + j] += alpha * tile[from + j];
            }
        }
    }
}
