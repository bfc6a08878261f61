package org.pallas.io.gauss;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.support.table.Formats;

/** Reads the headers of the v89, v92 and v96 layouts, and writes those of v96. */
public final class Headers {
    /** The length of the fixed part of a v92 or v96 header. */
    public static final int FIXED = 128;

    /** Where a v96 header says what kind of file it starts. */
    public static final int KIND_AT = 28;

    static final int NAME_BYTES = 32;
    static final int V92_STRING = 0xEECFCFCF;

    private static final int V96_MATRIX = 0xABCDEF01;
    private static final int V96_DATASET = 0xABCDEF02;
    private static final int V92_MATRIX = 0xEECDCDCD;
    private static final int V92_DATASET = 0xEECACACA;
    private static final int V89_MATRIX = 0xDDDD;
    private static final int V89_LARGE_MATRIX = 0xEEDD;
    private static final int V89_DATASET = 0xDADA;
    private static final int V89_LARGE_DATASET = 0xEEDA;
    private static final int V89_HEADER = 16;
    private static final int V89_COMPLEX = 0x8000;
    private static final int OLD_NAME_BYTES = 8;
    private static final int V96_TYPE_AT = 44;
    private static final int V96_ELEMENT_SIZE_AT = 48;
    private static final int V96_COMPLEX_AT = 52;
    private static final int V96_DIMENSIONS_AT = 60;
    private static final int V96_ORDER_AT = 64;
    private static final int V96_DATA_START_AT = 72;
    private static final int V96_ROWS_AT = 80;
    private static final int V96_COLS_AT = 84;
    private static final int V92_ROWS_AT = 20;

    private Headers() {}

    /** The byte order of a file that starts as v96 does, or null. */
    public static @Nullable ByteOrder v96Order(ByteBuffer start) {
        boolean marked =
                start.limit() >= KIND_AT + 4 && start.getInt(0) == -1 && start.getInt(4) == 0 && start.getInt(8) == -1;
        return !marked ? null : start.getInt(20) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** A zeroed header with the marks that every v96 file starts with. */
    public static ByteBuffer v96(int length, int kind, ByteOrder order) {
        ByteBuffer header = ByteBuffer.allocate(length).order(order);
        header.putInt(0, -1).putInt(8, -1).putInt(16, -1).putInt(20, order.equals(ByteOrder.BIG_ENDIAN) ? -1 : 0);
        return header.putInt(KIND_AT, kind).putInt(32, 1).putInt(40, 1);
    }

    /** Whether these are the first bytes of a v92 file of the kind. The buffer is left in the file's byte order. */
    static boolean isV92(ByteBuffer start, int kind) {
        return start.limit() >= 8
                && start.getInt(0) == 0
                && (start.order(ByteOrder.BIG_ENDIAN).getInt(4) == kind
                        || start.order(ByteOrder.LITTLE_ENDIAN).getInt(4) == kind);
    }

    /** The mark at the start of a v89 file. */
    static int v89Kind(ByteBuffer start) {
        return start.limit() < 2 ? 0 : start.order(ByteOrder.LITTLE_ENDIAN).getChar(0);
    }

    static boolean recognizes(Path file, byte[] first) {
        ByteBuffer start = ByteBuffer.wrap(first);
        return v96Order(start) != null
                || isV92(start, V92_MATRIX)
                || isV92(start, V92_DATASET)
                || v89Kind(start) == V89_MATRIX
                || v89Kind(start) == V89_LARGE_MATRIX
                || descriptionOf(file) != null;
    }

    /** The layout of a matrix file or a dataset, checked against the file's length. */
    static Layout read(Path file, FileChannel channel) throws IOException {
        long size = channel.size();
        try {
            Layout layout = parse(file, channel);
            if (layout.elementSize() != 2 && layout.elementSize() != 4 && layout.elementSize() != 8) {
                throw Formats.corrupt(file, "its header gives numbers of " + layout.elementSize() + " bytes");
            }
            boolean inRange = layout.orders()[layout.orders().length - 1] <= Matrix.MAX_SIZE;
            if (!inRange || Math.multiplyExact(layout.rows(), layout.rowBytes()) > size - layout.dataStart()) {
                throw Formats.corrupt(file, "its header gives more data than its " + size + " bytes hold");
            }
            return layout;
        } catch (IndexOutOfBoundsException | ArithmeticException | EOFException damaged) {
            throw Formats.corrupt(file, "its header is cut short or damaged");
        }
    }

    private static Layout parse(Path file, FileChannel channel) throws IOException {
        ByteBuffer start = new FileBytes(channel, ByteOrder.LITTLE_ENDIAN).read(0, Math.min(FIXED, channel.size()));
        ByteOrder order = v96Order(start);
        int kind = order == null ? 0 : start.order(order).getInt(KIND_AT);
        if (kind == V96_MATRIX) {
            if (start.getInt(V96_ORDER_AT) == 2) {
                throw Formats.foreign(file, "stored row by row, which is the only order that can be read");
            }
            return matrix(
                    channel,
                    start,
                    word(start, V96_DIMENSIONS_AT),
                    word(start, V96_DATA_START_AT),
                    start.getInt(V96_ELEMENT_SIZE_AT),
                    start.getInt(V96_COMPLEX_AT) != 0);
        }
        if (kind == V96_DATASET) {
            return dataset(
                    new FileBytes(channel, start.order()),
                    word(start, V96_ROWS_AT),
                    word(start, V96_COLS_AT),
                    NAME_BYTES,
                    word(start, V96_DATA_START_AT),
                    start.getInt(V96_ELEMENT_SIZE_AT),
                    start.getInt(V96_COMPLEX_AT) != 0,
                    V96_ROWS_AT);
        }
        if (isV92(start, V92_MATRIX)) {
            return matrix(channel, start, word(start, 24), word(start, 28), Double.BYTES, start.getInt(20) != 0);
        }
        if (isV92(start, V92_DATASET)) {
            return dataset(
                    new FileBytes(channel, start.order()),
                    word(start, V92_ROWS_AT),
                    word(start, 24),
                    OLD_NAME_BYTES,
                    padded(word(start, 36)),
                    start.getInt(32),
                    start.getInt(28) != 0,
                    V92_ROWS_AT);
        }
        Path description = order == null ? descriptionOf(file) : null;
        if (description != null) {
            return v89Dataset(description, channel.size());
        }
        boolean small = v89Kind(start) == V89_MATRIX;
        if (!small && v89Kind(start) != V89_LARGE_MATRIX) {
            throw Formats.foreign(file, "a GAUSS matrix or dataset");
        }
        long[] orders =
                small ? new long[] {start.getChar(2), start.getChar(4)} : new long[] {word(start, 4), word(start, 8)};
        boolean complex = (start.getChar(small ? 8 : 2) & V89_COMPLEX) != 0;
        return new Layout(start.order(), V89_HEADER, orders, Double.BYTES, complex, List.of(), new boolean[0], -1);
    }

    private static Layout matrix(
            FileChannel channel, ByteBuffer start, long dimensions, long dataStart, int size, boolean complex)
            throws IOException {
        ByteBuffer sizes = new FileBytes(channel, start.order()).read(FIXED, 4 * dimensions);
        long[] orders = new long[(int) Math.max(2, dimensions)];
        Arrays.fill(orders, 1);
        for (int d = 0; d < dimensions; d++) {
            orders[(int) (orders.length - dimensions + d)] = word(sizes, 4 * d);
        }
        return new Layout(start.order(), dataStart, orders, size, complex, List.of(), new boolean[0], -1);
    }

    private static Layout dataset(
            FileBytes in,
            long rows,
            long cols,
            int nameBytes,
            long dataStart,
            int size,
            boolean complex,
            int rowCountAt)
            throws IOException {
        ByteBuffer columns = in.read(FIXED, cols * (nameBytes + 1));
        if (cols == 0 || dataStart < FIXED + columns.limit()) {
            throw new EOFException();
        }
        List<String> names = new ArrayList<>();
        boolean[] character = new boolean[(int) cols];
        for (int j = 0; j < cols; j++) {
            names.add(FileBytes.text(columns, j * nameBytes, nameBytes).strip());
            character[j] = columns.get((int) cols * nameBytes + j) == 0;
        }
        return new Layout(in.order(), dataStart, new long[] {rows, cols}, size, complex, names, character, rowCountAt);
    }

    private static Layout v89Dataset(Path description, long dataBytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(description));
        boolean small = v89Kind(header) == V89_DATASET;
        if (!small && v89Kind(header) != V89_LARGE_DATASET) {
            throw Formats.foreign(description, "the header of a GAUSS dataset");
        }
        long cols = small ? header.getChar(6) : word(header, 8);
        int size = header.getChar(small ? 12 : 2);
        boolean complex = (header.getChar(small ? 22 : 28) & 4) != 0;
        long rowBytes = cols * size * (complex ? 2 : 1);
        if (rowBytes == 0 || FIXED + cols * OLD_NAME_BYTES > header.limit() || dataBytes % rowBytes != 0) {
            throw new EOFException();
        }
        List<String> names = new ArrayList<>();
        boolean[] character = new boolean[(int) cols];
        for (int j = 0; j < cols; j++) {
            String name = FileBytes.text(header, FIXED + j * OLD_NAME_BYTES, OLD_NAME_BYTES)
                    .strip();
            names.add(name);
            character[j] = !name.equals(name.toUpperCase(Locale.ROOT));
        }
        return new Layout(
                header.order(), 0, new long[] {dataBytes / rowBytes, cols}, size, complex, names, character, -1);
    }

    /** The .dht file that describes a v89 dataset, or null. */
    private static @Nullable Path descriptionOf(Path file) {
        if (Formats.extension(file).equals("dat")) {
            String name = String.valueOf(file.getFileName());
            for (String extension : List.of("dht", "DHT")) {
                Path description = file.resolveSibling(name.substring(0, name.length() - 3) + extension);
                if (Files.isRegularFile(description)) {
                    return description;
                }
            }
        }
        return null;
    }

    /** The v96 header of a matrix or an array. */
    static ByteBuffer matrixHeader(int[] orders, boolean complex) {
        ByteBuffer header = numbersHeader(padded(FIXED + 4L * orders.length), V96_MATRIX, Double.BYTES, complex)
                .putInt(56, 1)
                .putInt(V96_DIMENSIONS_AT, orders.length);
        for (int d = 0; d < orders.length; d++) {
            header.putInt(FIXED + 4 * d, orders[d]);
        }
        return header;
    }

    /** The v96 header of a dataset with no rows yet. */
    static ByteBuffer datasetHeader(List<String> names, boolean[] character, int size, boolean complex) {
        int cols = names.size();
        ByteBuffer header = numbersHeader(padded(FIXED + (NAME_BYTES + 1L) * cols), V96_DATASET, size, complex)
                .putInt(56, 2)
                .putInt(V96_DIMENSIONS_AT, 2)
                .putInt(V96_COLS_AT, cols);
        for (int j = 0; j < cols; j++) {
            byte[] name = Text.toBytes(names.get(j));
            if (name.length > NAME_BYTES) {
                throw ErrorCode.INVALID_NAME.exception(
                        "'" + names.get(j) + "' is longer than the " + NAME_BYTES + " bytes that a .dat file allows");
            }
            header.put(FIXED + j * NAME_BYTES, name).put(FIXED + cols * NAME_BYTES + j, (byte) (character[j] ? 0 : 1));
        }
        return header;
    }

    private static ByteBuffer numbersHeader(long length, int kind, int size, boolean complex) {
        ByteBuffer header = v96(Matrix.checkedSize(length, 1), kind, ByteOrder.LITTLE_ENDIAN);
        int type = size == Short.BYTES ? 12 : 1000 + size;
        return header.putInt(V96_TYPE_AT, type)
                .putInt(V96_ELEMENT_SIZE_AT, size)
                .putInt(V96_COMPLEX_AT, complex ? 1 : 0)
                .putInt(V96_ORDER_AT, 1)
                .putInt(V96_DATA_START_AT, (int) length);
    }

    static long word(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    static long padded(long length) {
        return (length + 7) / 8 * 8;
    }
}
