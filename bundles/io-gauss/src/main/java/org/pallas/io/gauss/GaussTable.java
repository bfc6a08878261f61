package org.pallas.io.gauss;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.data.EditableTable;
import org.pallas.api.data.Field;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Labels;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.Value;
import org.pallas.support.NumberText;
import org.pallas.support.SafeFiles;
import org.pallas.support.Shapes;

/** An open dataset or matrix file. Only the rows that are asked for are read. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is a whole array.
final class GaussTable implements EditableTable {
    private static final int BLOCK_CELLS = 1 << 17;
    private static final long MAX_ROWS = 0xFFFFFFFFL;
    private static final int COMPLEX_TO_REAL = 45;

    private final FileBytes file;
    private final Layout layout;
    private final Map<Integer, Optional<Labels>> labelsByColumn = new HashMap<>();
    private long rows;

    private GaussTable(FileChannel channel, Layout layout) {
        this.file = new FileBytes(channel, layout.order());
        this.layout = layout;
        this.rows = layout.rows();
    }

    static GaussTable open(Path path, boolean writable) throws IOException {
        FileChannel channel = writable
                ? FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)
                : FileChannel.open(path);
        try {
            Layout layout = Headers.read(path, channel);
            if (writable && !layout.isDataset()) {
                throw new IOException("a matrix file can only be opened for reading");
            }
            return new GaussTable(channel, layout);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /** Writes a dataset with these rows, in place of any file of its name. */
    static void create(Path path, List<String> names, boolean[] character, int size, boolean complex, Matrix rows)
            throws IOException {
        ByteBuffer header = Headers.datasetHeader(names, character, size, complex);
        SafeFiles.replace(path, temporary -> {
            Files.write(temporary, header.array());
            try (GaussTable table = open(temporary, true)) {
                table.write(0, rows);
            }
        });
    }

    /** The whole file as a matrix, or as the array that it holds. */
    Value readAll() throws IOException {
        Matrix.checkedSize(rows, layout.cols());
        Matrix all = readRows(0, (int) rows);
        if (layout.orders().length > 2 && !all.isEmpty()) {
            return NdArray.of(
                    Arrays.stream(layout.orders())
                            .mapToInt(order -> (int) order)
                            .toArray(),
                    all.re(),
                    all.im());
        }
        return all;
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(layout.names());
        while (names.size() < layout.cols()) {
            names.add("X" + (names.size() + 1));
        }
        return names;
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public int elementSize() {
        return layout.elementSize();
    }

    @Override
    public boolean isComplex() {
        return layout.complex();
    }

    @Override
    public boolean isCharacter(int column) {
        return layout.isDataset() && layout.character()[column];
    }

    @Override
    public Matrix read(List<Field> fields, long first, int count) throws IOException {
        int available = (int) Math.max(0, Math.min(count, rows - first));
        int[] columns = new int[fields.size()];
        boolean whole = columns.length == layout.cols();
        boolean anyText = false;
        for (int k = 0; k < columns.length; k++) {
            columns[k] = fields.get(k).column();
            whole &= columns[k] == k;
            anyText |= fields.get(k).asText() && isCharacter(columns[k]);
        }
        Matrix block = whole ? readRows(first, available) : readColumns(columns, first, available);
        return anyText && !block.isEmpty() ? withLabels(block, fields) : block;
    }

    @Override
    public void write(long first, Matrix block) throws IOException {
        Matrix data = layout.complex() ? block : block.realIfPossible();
        if (data.isComplex() && !layout.complex()) {
            throw new GaussException(COMPLEX_TO_REAL, "Attempt to write complex data to real data set");
        }
        if (first + data.rows() > MAX_ROWS) {
            throw new IOException("a dataset holds at most " + MAX_ROWS + " rows");
        }

        double[] numbers = data.re();
        if (layout.complex()) {
            numbers = new double[Matrix.checkedSize(data.size(), 2)];
            double[] im = data.imOrZeros();
            for (int i = 0; i < im.length; i++) {
                numbers[2 * i] = data.re()[i];
                numbers[2 * i + 1] = im[i];
            }
        }
        for (int i = 0; layout.elementSize() == Short.BYTES && i < numbers.length; i++) {
            if (numbers[i] <= Short.MIN_VALUE - 0.5 || numbers[i] >= Short.MAX_VALUE + 0.5) {
                throw ErrorCode.OUT_OF_RANGE.exception(
                        NumberText.shortest(numbers[i]) + " does not fit a dataset of 2-byte integers");
            }
        }
        file.writeNumbers(layout.dataStart() + first * layout.rowBytes(), numbers, layout.elementSize());
        // The count follows the rows, so that an interrupted write leaves a valid file.
        if (first + data.rows() > rows) {
            rows = first + data.rows();
            if (layout.rowCountAt() >= 0) {
                file.write(
                        layout.rowCountAt(),
                        ByteBuffer.allocate(Integer.BYTES).order(layout.order()).putInt(0, (int) rows));
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.channel().close();
    }

    private Matrix readRows(long first, int count) throws IOException {
        int cols = layout.cols();
        int size = layout.elementSize();
        int cells = Matrix.checkedSize(count, cols);
        if (layout.complex() && layout.isDataset()) {
            double[] pairs = file.readNumbers(
                    layout.dataStart() + first * layout.rowBytes(), Matrix.checkedSize(cells, 2), size);
            double[] re = new double[cells];
            double[] im = new double[cells];
            for (int i = 0; i < cells; i++) {
                re[i] = pairs[2 * i];
                im[i] = pairs[2 * i + 1];
            }
            return Matrix.of(count, cols, re, im);
        }
        long at = layout.dataStart() + first * cols * size;
        double[] re = file.readNumbers(at, cells, size);
        return Matrix.of(
                count, cols, re, layout.complex() ? file.readNumbers(at + rows * cols * size, cells, size) : null);
    }

    /** Goes block by block, so that the other columns never fill the memory. */
    private Matrix readColumns(int[] columns, long first, int count) throws IOException {
        double[] re = new double[Matrix.checkedSize(count, columns.length)];
        double[] im = layout.complex() ? new double[re.length] : null;
        for (int done = 0, step; done < count; done += step) {
            step = Math.min(count - done, BLOCK_CELLS / layout.cols() + 1);
            Matrix part = Shapes.select(readRows(first + done, step), null, columns);
            System.arraycopy(part.re(), 0, re, done * columns.length, part.size());
            if (im != null) {
                System.arraycopy(part.imOrZeros(), 0, im, done * columns.length, part.size());
            }
        }
        return Matrix.of(count, columns.length, re, im);
    }

    private Matrix withLabels(Matrix block, List<Field> fields) throws IOException {
        List<Column> columns = new ArrayList<>();
        for (Field field : fields) {
            String name = layout.names().get(field.column());
            Labels labels = field.asText() && isCharacter(field.column())
                    ? labelsOf(field.column()).orElse(null)
                    : null;
            for (int at = columns.size(); labels != null && at < block.size(); at += fields.size()) {
                Integer key = Double.isNaN(block.re()[at]) ? null : labels.key(Cells.unpack(block.re()[at]));
                block.re()[at] = key == null ? Cells.MISSING : key;
            }
            columns.add(labels == null ? Column.number(name) : Column.string(name, labels));
        }
        return block.withColumns(columns);
    }

    /** The texts of a character column; none if it holds numbers, as many that are so marked do. */
    private Optional<Labels> labelsOf(int column) throws IOException {
        Optional<Labels> known = labelsByColumn.get(column);
        if (known == null) {
            known = readLabels(column);
            labelsByColumn.put(column, known);
        }
        return known;
    }

    private Optional<Labels> readLabels(int column) throws IOException {
        Set<String> texts = new TreeSet<>();
        for (double cell :
                readColumns(new int[] {column}, 0, Matrix.checkedSize(rows, 1)).re()) {
            String text = Cells.unpack(cell);
            boolean isText = Double.doubleToRawLongBits(Cells.pack(text)) == Double.doubleToRawLongBits(cell)
                    && text.chars().allMatch(c -> c >= ' ' && (c < 0x7F || text.length() < Double.BYTES));
            if (!isText && !Double.isNaN(cell)) {
                return Optional.empty();
            }
            texts.add(isText ? text : "");
        }
        texts.remove("");
        return texts.isEmpty() ? Optional.empty() : Optional.of(Labels.of(List.copyOf(texts)));
    }
}
