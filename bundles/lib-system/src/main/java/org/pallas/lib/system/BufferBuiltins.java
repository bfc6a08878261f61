package org.pallas.lib.system;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.TextTable;
import org.pallas.support.ValueCodec;

/** Data buffers: named values packed into one column vector. The layout is in docs/formats.md. */
public final class BufferBuiltins {
    private static final String MAGIC = "PALLASVB";
    private static final int VERSION = 1;
    private static final int HEADER = 2;
    private static final int SYMBOL_NOT_FOUND = 470;

    /** What {@code vget} returns. */
    public record Taken(Value x, Matrix rest) {}

    /** A name and its value, as the words that hold both. */
    private record Item(String name, double[] words) {
        static Item of(String name, Value value) {
            byte[] key = ValueCodec.encode(Text.of(name));
            byte[] bytes = ValueCodec.encode(value);
            double[] words = new double[(key.length + bytes.length + Double.BYTES - 1) / Double.BYTES];
            ByteBuffer.allocate(words.length * Double.BYTES)
                    .put(key)
                    .put(bytes)
                    .rewind()
                    .asDoubleBuffer()
                    .get(words);
            return new Item(name, words);
        }

        Value value() {
            ByteBuffer bytes = bytes(words);
            decode(bytes);
            return decode(bytes);
        }
    }

    private BufferBuiltins() {}

    @Builtin(help = "The data buffer dbuf, which may be 0 for a new one, with x stored under a name.")
    public static Matrix vput(Matrix dbuf, Value x, String name) {
        Map<String, Item> items = items(dbuf);
        items.put(key(name), Item.of(name.strip(), x));
        return buffer(items);
    }

    @Builtin(help = "The value that a data buffer has under a name.")
    public static Value vread(Matrix dbuf, String name) {
        return take(items(dbuf), name);
    }

    @Builtin(help = "The value that a data buffer has under a name, and the buffer without it.")
    public static Taken vget(Matrix dbuf, String name) {
        Map<String, Item> items = items(dbuf);
        return new Taken(take(items, name), buffer(items));
    }

    @Builtin(help = "The names in a data buffer, as a character vector.")
    public static Matrix vnamecv(Matrix dbuf) {
        return Matrix.column(items(dbuf).values().stream()
                .mapToDouble(item -> Cells.pack(item.name()))
                .toArray());
    }

    @Builtin(help = "The type of each value in a data buffer, as type gives it.")
    public static Matrix vtypecv(Matrix dbuf) {
        return Matrix.column(items(dbuf).values().stream()
                .mapToDouble(item -> item.value().typeCode())
                .toArray());
    }

    @Builtin(help = "Prints the name and the shape of each value in a data buffer.")
    public static void vlist(Workspace workspace, Matrix dbuf) {
        TextTable table = new TextTable(0, 1);
        items(dbuf)
                .values()
                .forEach(item -> table.row(List.of(item.name(), item.value().describe())));
        workspace.console().print(table.render());
    }

    private static Value take(Map<String, Item> items, String name) {
        Item item = items.remove(key(name));
        if (item == null) {
            throw new GaussException(SYMBOL_NOT_FOUND, "Symbol not found: '" + name + "' is not in the data buffer");
        }
        return item.value();
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static Matrix buffer(Map<String, Item> items) {
        long size = HEADER
                + items.values().stream()
                        .mapToLong(item -> 1L + item.words().length)
                        .sum();
        double[] cells = new double[Matrix.checkedSize(size, 1)];
        cells[0] = Cells.pack(MAGIC);
        cells[1] = VERSION;
        int at = HEADER;
        for (Item item : items.values()) {
            cells[at++] = item.words().length;
            System.arraycopy(item.words(), 0, cells, at, item.words().length);
            at += item.words().length;
        }
        return Matrix.column(cells);
    }

    private static Map<String, Item> items(Matrix buffer) {
        Map<String, Item> items = new LinkedHashMap<>();
        double[] cells = buffer.re();
        if (cells.length <= 1) {
            return items;
        }
        if (!Cells.unpack(cells[0]).equals(MAGIC) || cells[1] != VERSION) {
            throw notABuffer();
        }
        for (int at = HEADER; at < cells.length; at += 1 + (int) cells[at]) {
            if (!(cells[at] >= 1 && cells[at] < cells.length - at)) {
                throw notABuffer();
            }
            double[] words = Arrays.copyOfRange(cells, at + 1, at + 1 + (int) cells[at]);
            String name = Arguments.text(decode(bytes(words)), "a name in the buffer");
            items.put(key(name), new Item(name, words));
        }
        return items;
    }

    private static ByteBuffer bytes(double[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(Matrix.checkedSize(words.length, Double.BYTES));
        bytes.asDoubleBuffer().put(words);
        return bytes;
    }

    private static Value decode(ByteBuffer bytes) {
        try {
            return ValueCodec.decode(bytes);
        } catch (IOException damaged) {
            throw notABuffer();
        }
    }

    private static GaussException notABuffer() {
        return ErrorCode.INVALID_ARGUMENT.exception("this is not a data buffer that vput made in Pallas");
    }
}
