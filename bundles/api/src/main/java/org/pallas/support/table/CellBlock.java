package org.pallas.support.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;

/**
 * Some consecutive rows of a grid, row after row. Until its column has a type, a text is stored as a missing value that
 * carries the text's number in the block's list for that column.
 */
public final class CellBlock {
    /** Numbers that the file stores as such. */
    static final int STORED_NUMBERS = 1;

    /** Numbers that were read from text. */
    static final int SPELLED_NUMBERS = 2;

    static final int DATES = 4;

    private final int width;
    private final int[] kinds;
    private final List<Map<String, Integer>> texts = new ArrayList<>();
    private double[] cells;
    private int start;
    private int limit;
    private int rows;
    private int rowStart;

    /** An empty block with room for some rows. */
    public CellBlock(int width, int expectedRows) {
        this(width, new double[width * expectedRows], 0, width * expectedRows);
    }

    private CellBlock(int width, double[] cells, int start, int limit) {
        this.width = width;
        this.cells = cells;
        this.start = start;
        this.limit = limit;
        kinds = new int[width];
        for (int k = 0; k < width; k++) {
            texts.add(new LinkedHashMap<>());
        }
    }

    /** Empty blocks that lie side by side. If each gets just the rows that it expects, joining them copies nothing. */
    public static List<CellBlock> adjacent(int width, int[] expectedRows) {
        long rows = 0;
        for (int count : expectedRows) {
            rows += count;
        }
        double[] cells = new double[Matrix.checkedSize(rows, width)];
        List<CellBlock> blocks = new ArrayList<>();
        int at = 0;
        for (int count : expectedRows) {
            blocks.add(new CellBlock(width, cells, at, at + count * width));
            at += count * width;
        }
        return blocks;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** Adds a row, of which every cell must then be set. */
    public void startRow() {
        if (end() + width > limit) {
            double[] larger = new double[(rows + rows / 2 + 1) * width];
            System.arraycopy(cells, start, larger, 0, rows * width);
            cells = larger;
            start = 0;
            limit = larger.length;
        }
        rowStart = end();
        rows++;
    }

    private int end() {
        return start + rows * width;
    }

    /** Sets a cell to a number that was read from text. */
    public void setNumber(int column, double number) {
        kinds[column] |= SPELLED_NUMBERS;
        cells[rowStart + column] = number;
    }

    /** Sets a cell to what {@link #set} returned for the same text in the same column. */
    public void setAgain(int column, double stored) {
        cells[rowStart + column] = stored;
    }

    /** Sets a cell, reading text as a number if it plainly is one and {@code asText} is not set. Returns what it stored. */
    public double set(int column, Cell cell, boolean asText, boolean decimalComma) {
        double value = cell.number();
        if (cell.kind() == Cell.Kind.TEXT || (asText && !cell.isEmpty())) {
            String text = cell.asText().strip();
            value = asText ? Cells.MISSING : NumberSpelling.parsePlain(text, decimalComma);
            if (Double.isNaN(value)) {
                Map<String, Integer> known = texts.get(column);
                Integer earlier = known.putIfAbsent(text, known.size() + 1);
                value = Cells.errorCode(earlier == null ? known.size() : earlier);
            } else {
                kinds[column] |= SPELLED_NUMBERS;
            }
        } else if (!Double.isNaN(value)) {
            kinds[column] |= cell.kind() == Cell.Kind.DATE ? DATES : STORED_NUMBERS;
        }
        cells[rowStart + column] = value;
        return value;
    }

    int kinds(int column) {
        return kinds[column];
    }

    Set<String> texts(int column) {
        return texts.get(column).keySet();
    }

    double get(int row, int column) {
        return cells[start + row * width + column];
    }

    /** Replaces each text in a column by its value. Those without one are missing. */
    void resolve(int column, Map<String, Double> values) {
        if (texts(column).isEmpty()) {
            return;
        }
        double[] byNumber = new double[texts(column).size() + 1];
        byNumber[0] = Cells.MISSING;
        int next = 1;
        for (String text : texts(column)) {
            byNumber[next++] = values.getOrDefault(text, Cells.MISSING);
        }
        for (int at = start + column, end = end(); at < end; at += width) {
            if (Double.isNaN(cells[at])) {
                cells[at] = byNumber[Cells.errorNumber(cells[at])];
            }
        }
    }

    /** Replaces each value in a column, missing ones aside. */
    void replace(int column, DoubleUnaryOperator change) {
        for (int at = start + column, end = end(); at < end; at += width) {
            if (!Double.isNaN(cells[at])) {
                cells[at] = change.applyAsDouble(cells[at]);
            }
        }
    }

    static Matrix join(List<CellBlock> blocks, int width) {
        long rows = 0;
        double[] all = blocks.get(0).cells;
        boolean inPlace = true;
        for (CellBlock block : blocks) {
            inPlace &= block.cells == all && block.start == rows * width;
            rows += block.rows;
        }
        if (!inPlace || all.length != rows * width) {
            all = new double[Matrix.checkedSize(rows, width)];
            int at = 0;
            for (CellBlock block : blocks) {
                System.arraycopy(block.cells, block.start, all, at, block.rows * width);
                at += block.rows * width;
            }
        }
        return Matrix.of((int) rows, width, all);
    }
}
