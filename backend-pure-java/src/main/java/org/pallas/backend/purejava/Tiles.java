package org.pallas.backend.purejava;

/** The innermost loops whose results have the same bits with and without vectors, so that either may serve at any time. */
interface Tiles {
    /** The height of a tile. */
    int tileRows();

    /** The width of a tile. */
    int tileCols();

    /** How far apart the steps of a packed panel of a lie. */
    default int panelStep() {
        return tileRows();
    }

    /** The width of a narrow tile. */
    int narrowCols();

    /** Adds to a tile of c the product of packed panels, which hold a column of a and a row of b for each step. */
    void addTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStep);

    /** Stores, row by row, a narrow tile of the product of panels whose steps lie any distance apart. */
    void narrowTile(int depth, double[] a, int aAt, int aStep, double[] b, int bAt, int bStep, double[] c);

    /** Adds {@code alpha x} to y. */
    default void addMultiple(int n, double alpha, double[] x, int xAt, double[] y, int yAt) {
        for (int i = 0; i < n; i++) {
            y[yAt + i] += alpha * x[xAt + i];
        }
    }
}
