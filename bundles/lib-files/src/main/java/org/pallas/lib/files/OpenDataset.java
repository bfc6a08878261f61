package org.pallas.lib.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.data.DataFormat;
import org.pallas.api.data.EditableTable;
import org.pallas.api.data.Field;
import org.pallas.api.data.Table;
import org.pallas.api.data.TableSource;
import org.pallas.api.value.Matrix;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.Formats;

/** A table of any format, and the row at which a handle is. */
final class OpenDataset implements OpenFile {
    private static final int NOT_WRITABLE = 127;

    private final Path path;
    private final Table table;
    private final List<Field> fields;
    private final boolean readable;
    private final boolean writable;
    private long rows;
    private long next;

    /** The mode is read, append or update. */
    OpenDataset(Workspace workspace, TableSource source, String mode) throws IOException {
        path = source.file();
        readable = !mode.equals("append");
        writable = !mode.equals("read");
        DataFormat format = Formats.forReading(workspace, source);
        table = writable ? format.edit(workspace, source) : format.open(workspace, source);
        fields = List.copyOf(Field.all(table.names().size()));
        try {
            rows = table.rows();
        } catch (IOException | RuntimeException failure) {
            table.close();
            throw failure;
        }
        next = readable ? 0 : rows;
    }

    @Override
    public Path path() {
        return path;
    }

    Table table() {
        return table;
    }

    int cols() {
        return fields.size();
    }

    synchronized long rows() {
        return rows;
    }

    /** The next row, from 0. */
    synchronized long position() {
        return next;
    }

    synchronized void seek(long row) {
        if (row < 0 || row > rows) {
            throw ErrorCode.OUT_OF_RANGE.exception(
                    "row " + (row + 1) + " of the " + rows + " in " + SafeFiles.quoted(path));
        }
        next = row;
    }

    synchronized Matrix read(long count) {
        if (!readable) {
            throw notReadable();
        }
        if (next >= rows) {
            throw ErrorCode.READ_PAST_END.exception(SafeFiles.quoted(path));
        }
        int wanted = Matrix.checkedSize(Math.min(count, rows - next), 1);
        try {
            Matrix block = table.read(fields, next, wanted);
            next += wanted;
            return block;
        } catch (IOException failure) {
            throw SafeFiles.readFailure(path, failure);
        }
    }

    synchronized void write(Matrix block) {
        if (!writable || !(table instanceof EditableTable editable)) {
            throw new GaussException(NOT_WRITABLE, "File not open for write: " + SafeFiles.quoted(path));
        }
        if (block.isEmpty()) {
            return;
        }
        if (block.cols() != cols()) {
            throw ErrorCode.COLUMNS_DIFFER.exception(
                    "a " + block.describe() + " for the " + cols() + " columns of " + SafeFiles.quoted(path));
        }
        try {
            editable.write(next, block);
        } catch (IOException failure) {
            throw SafeFiles.writeFailure(path, failure);
        }
        next += block.rows();
        rows = Math.max(rows, next);
    }

    @Override
    public synchronized void close() throws IOException {
        table.close();
    }
}
