package org.pallas.backend.purejava;

/** The innermost loops of a product. */
interface Tiles {
    /** The height of a tile. */
    int tileRows();

    /** The width of a tile. */
    int tileCols();

    /** The width of a narrow tile. */
    int narrowCols();

    /** Adds to a tile of c the product of packed panels, which hold a column of a and a row of b for each step. */
    void addTile(int depth, double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int cStep);

    /** Stores, row by row, a narrow tile of the product of panels whose steps lie any distance apart. */
    void narrowTile(int depth, double[] a, int aAt, int aStep, double[] b, int bAt, int bStep, double[] c);
}
