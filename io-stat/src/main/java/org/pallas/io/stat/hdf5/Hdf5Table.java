package org.pallas.io.stat.hdf5;

import io.jhdf.api.Dataset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.data.EditableTable;
import org.pallas.api.data.Field;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.support.table.Formats;

/** A dataset of one or two dimensions as a table. Only the rows that are asked for are read. */
final class Hdf5Table implements EditableTable {
    private static final int BLOCK_CELLS = 1 << 20;

    private final Hdf5Reader reader;
    private final Dataset dataset;
    private final int rank;
    private final int cols;
    private final List<Column> columns;
    private final boolean typed;
    private @Nullable Hdf5Editor editor;
    private @Nullable StoredDataset stored;

    private Hdf5Table(Path file, Hdf5Reader reader, String name) {
        this.reader = reader;
        dataset = reader.dataset(name);
        long[] shape = dataset.getDimensionsAsLong();
        rank = shape.length;
        if (rank < 1 || rank > 2 || dataset.getJavaType() == String.class) {
            throw ErrorCode.TYPE_MISMATCH.exception(
                    "the HDF5 dataset '" + dataset.getPath() + "' is not a table of numbers; use h5read");
        }
        cols = rank == 1 ? 1 : Matrix.checkedSize(shape[1], 1);
        typed = ColumnAttributes.isDataframe(dataset);
        // Other datasets may be larger than their file, because parts that were never written take no room.
        if (typed
                && dataset.getFilters().isEmpty()
                && (double) Math.max(1, shape[0]) * cols * dataset.getDataType().getSize()
                        > (double) dataset.getHdfFile().size()) {
            throw Formats.corrupt(file, "its header gives more data than it holds");
        }
        columns = ColumnAttributes.read(reader, dataset, cols);
    }

    static Hdf5Table open(Path file, String name, boolean writable) throws IOException {
        Hdf5Reader reader = new Hdf5Reader(file);
        Hdf5Editor editor = null;
        try {
            Hdf5Table table = reader.guarded(() -> new Hdf5Table(file, reader, name));
            if (writable && reader.isInOtherFile(table.dataset)) {
                throw new IOException("'" + Text.decode(name) + "' is a link; open the file that it leads to");
            }
            if (writable) {
                editor = Hdf5Editor.open(file);
                table.editor = editor;
                table.stored = editor.dataset(Text.encode(table.dataset.getPath()));
            }
            return table;
        } catch (IOException | RuntimeException failure) {
            reader.close();
            if (editor != null) {
                editor.close();
            }
            throw failure;
        }
    }

    @Override
    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    @Override
    public long rows() {
        return stored == null ? dataset.getDimensionsAsLong()[0] : stored.shape()[0];
    }

    /** A copy of the data is made in this precision, and single precision would round integers of 4 bytes. */
    @Override
    public int elementSize() {
        return dataset.getJavaType() == float.class ? Float.BYTES : Double.BYTES;
    }

    @Override
    public Matrix read(List<Field> fields, long first, int count) throws IOException {
        int rows = (int) Math.max(0, Math.min(count, rows() - first));
        int[] chosen = fields.stream().mapToInt(Field::column).toArray();
        Matrix result = Matrix.zeros(rows, chosen.length);
        double[] cells = result.re();
        for (int done = 0, step, at = 0; done < rows; done += step) {
            step = Math.min(rows - done, BLOCK_CELLS / Math.max(1, cols) + 1);
            long[] offset = Arrays.copyOf(new long[] {first + done}, rank);
            int[] shape = Arrays.copyOf(new int[] {step, cols}, rank);
            double[] block = stored != null
                    ? stored.read(offset, shape)
                    : reader.guarded(() -> Arguments.numbers(reader.read(dataset, offset, shape), "an HDF5 table"));
            for (int start = 0; start < block.length; start += cols) {
                for (int j : chosen) {
                    cells[at++] = Double.isNaN(block[start + j]) ? Cells.MISSING : block[start + j];
                }
            }
        }
        return typed
                ? result.withColumns(
                        Arrays.stream(chosen).mapToObj(columns::get).toList())
                : result;
    }

    @Override
    public void write(long first, Matrix rows) throws IOException {
        Matrix block = Arguments.matrix(rows, "the rows of an HDF5 dataset").copy();
        List<Column> given = block.columnsOrDefault();
        for (int at = 0; block.isDataframe() && at < block.size(); at++) {
            Column column = columns.get(at % cols);
            String label = column.isLabelled() ? given.get(at % cols).labels().text(block.re()[at]) : null;
            if (label != null) {
                Integer key = column.labels().key(label);
                if (key == null) {
                    throw new IOException("its column '" + column.name() + "' has no label '" + label + "'");
                }
                block.re()[at] = key;
            }
        }
        Objects.requireNonNull(stored)
                .write(
                        Arrays.copyOf(new long[] {first}, rank),
                        Arrays.copyOf(new int[] {block.rows(), cols}, rank),
                        block.re());
    }

    @Override
    public void close() throws IOException {
        reader.close();
        if (editor != null && stored != null) {
            try {
                stored.commit();
            } finally {
                editor.close();
            }
        }
    }
}
