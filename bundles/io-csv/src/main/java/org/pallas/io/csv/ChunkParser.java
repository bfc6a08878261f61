package org.pallas.io.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pallas.api.data.Field;
import org.pallas.support.table.Cell;
import org.pallas.support.table.CellBlock;
import org.pallas.support.table.GridLayout;

/** Parses whole lines of a regular file from bytes. Each line, the last too, ends in a line feed. */
final class ChunkParser {
    private static final int IRREGULAR = -1;

    /** A whole number of up to 15 digits and a power of ten up to 15 are exact, so their quotient is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int CACHE_SLOTS = 1 << 12;

    private final byte delimiter;
    private final int quote;
    private final byte decimalMark;
    private final int[] targets;
    private final boolean[] asText;

    // Recent texts, so that a label that repeats is looked up without making a string of it.
    private final int[] cachedStart = new int[CACHE_SLOTS];
    private final int[] cachedEnd = new int[CACHE_SLOTS];
    private final int[] cachedTarget = new int[CACHE_SLOTS];
    private final double[] cachedValue = new double[CACHE_SLOTS];

    private boolean rowHasData;

    ChunkParser(Dialect dialect, GridLayout layout, List<Field> fields, int[] targets) {
        this.targets = targets;
        delimiter = (byte) dialect.delimiter().charAt(0);
        quote = dialect.quote() == 0 ? Integer.MIN_VALUE : (byte) dialect.quote();
        decimalMark = (byte) (layout.decimalComma() ? ',' : '.');
        asText = new boolean[fields.size()];
        for (int k = 0; k < asText.length; k++) {
            asText[k] = fields.get(k).asText();
        }
    }

    /** Adds the rows in a range to a block, and says whether all were regular. */
    boolean parse(byte[] bytes, int from, int to, CellBlock block) {
        int at = from;
        while (at < to && at != IRREGULAR) {
            at = line(bytes, at, block);
        }
        return at != IRREGULAR;
    }

    private int line(byte[] bytes, int from, CellBlock block) {
        if (bytes[from] == '\n' || (bytes[from] == '\r' && bytes[from + 1] == '\n')) {
            return from + (bytes[from] == '\r' ? 2 : 1);
        }
        block.startRow();
        rowHasData = false;
        int at = from;
        for (int column = 0; ; column++) {
            int target = targets[column];
            int end = target >= 0 && !asText[target] ? number(bytes, at, target, block) : IRREGULAR;
            at = end == IRREGULAR ? text(bytes, at, target, block) : end;
            if (at == IRREGULAR || (bytes[at] == delimiter) == (column == targets.length - 1)) {
                return IRREGULAR;
            }
            if (bytes[at++] != delimiter) {
                break;
            }
        }
        if (bytes[at - 1] == '\r' && bytes[at++] != '\n') {
            return IRREGULAR;
        }
        // Whether a row of empty cells counts depends on the rows after it.
        return rowHasData ? at : IRREGULAR;
    }

    /** Stores a field that is digits with at most a minus and a decimal mark, and returns its end. */
    private int number(byte[] bytes, int from, int target, CellBlock block) {
        int start = bytes[from] == '-' ? from + 1 : from;
        int at = start;
        long digits = 0;
        int digit;
        while ((digit = bytes[at] - '0') >= 0 && digit <= 9) {
            digits = digits * 10 + digit;
            at++;
        }
        int count = at - start;
        int decimals = 0;
        if (bytes[at] == decimalMark && decimalMark != delimiter) {
            int fraction = ++at;
            while ((digit = bytes[at] - '0') >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
                at++;
            }
            decimals = at - fraction;
            count += decimals;
        }
        if (count == 0 || !endsField(bytes[at]) || (count > EXACT_DIGITS && decimalMark != '.')) {
            return IRREGULAR;
        }
        double size = count <= EXACT_DIGITS
                ? digits / POWERS[decimals]
                : JavaDoubleParser.parseDouble(bytes, start, at - start);
        block.setNumber(target, start > from ? -size : size);
        rowHasData = true;
        return at;
    }

    /** Stores any other field, unless its target is -1, and returns its end. */
    private int text(byte[] bytes, int from, int target, CellBlock block) {
        boolean quoted = bytes[from] == quote;
        int start = quoted ? from + 1 : from;
        int at = start;
        int hash = target;
        for (byte b = bytes[at]; b != quote && b != '\n' && (quoted || !endsField(b)); b = bytes[++at]) {
            hash = 31 * hash + b;
            rowHasData |= b < 0 || b > ' ';
        }
        if (quoted != (bytes[at] == quote) || (quoted && !endsField(bytes[at + 1]))) {
            return IRREGULAR;
        }
        if (target >= 0) {
            store(bytes, start, at, target, (hash ^ hash >>> 12) & CACHE_SLOTS - 1, block);
        }
        return quoted ? at + 1 : at;
    }

    private void store(byte[] bytes, int from, int to, int target, int slot, CellBlock block) {
        int same = 0;
        int cached = cachedStart[slot];
        if (cachedTarget[slot] == target + 1 && cachedEnd[slot] - cached == to - from) {
            while (same < to - from && bytes[from + same] == bytes[cached + same]) {
                same++;
            }
            if (same == to - from) {
                block.setAgain(target, cachedValue[slot]);
                return;
            }
        }
        storeNew(bytes, from, to, target, slot, block);
    }

    private void storeNew(byte[] bytes, int from, int to, int target, int slot, CellBlock block) {
        Cell cell = Cell.ofText(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1));
        cachedValue[slot] = block.set(target, cell, asText[target], decimalMark == ',');
        cachedTarget[slot] = target + 1;
        cachedStart[slot] = from;
        cachedEnd[slot] = to;
    }

    private boolean endsField(byte b) {
        return b == delimiter || b == '\n' || b == '\r';
    }
}
