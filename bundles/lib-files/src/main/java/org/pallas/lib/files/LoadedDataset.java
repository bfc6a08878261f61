package org.pallas.lib.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.data.Field;
import org.pallas.api.data.Table;
import org.pallas.api.data.TableSource;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.Formats;

/**
 * A dataset in memory, with what is needed to write one like it.
 *
 * @param numeric for each column, 1 if it is numeric and 0 if it holds characters
 */
record LoadedDataset(List<String> names, double[] numeric, int elementSize, Matrix rows) {
    static LoadedDataset load(Workspace workspace, Value name) {
        TableSource source = Formats.source(workspace, name);
        try (Table table = Formats.open(workspace, source)) {
            int cols = table.names().size();
            double[] numeric = IntStream.range(0, cols)
                    .mapToDouble(j -> table.isCharacter(j) ? 0 : 1)
                    .toArray();
            return new LoadedDataset(
                    table.names(), numeric, table.elementSize(), table.read(Field.all(cols), 0, Integer.MAX_VALUE));
        } catch (IOException failure) {
            throw SafeFiles.readFailure(source.file(), failure);
        }
    }

    LoadedDataset with(Matrix other) {
        return new LoadedDataset(names, numeric, elementSize, other);
    }

    void save(Workspace workspace, Value name) {
        TableSource target = Formats.target(workspace, name);
        try {
            if (Formats.extension(target.file()).equals("dat") && !rows.isDataframe()) {
                SafeFiles.replace(target.file(), temporary -> create(workspace, temporary));
                return;
            }
            if (rows.isEmpty()) {
                throw ErrorCode.EMPTY_MATRIX.exception("no row is left for " + SafeFiles.quoted(target.file())
                        + ", and only a .dat file can have none");
            }
            List<Column> columns = new ArrayList<>(rows.columnsOrDefault());
            for (int j = 0; j < columns.size(); j++) {
                columns.set(j, columns.get(j).named(names.get(j)));
            }
            Formats.forWriting(workspace, target)
                    .save(workspace, target, rows.withColumns(Frames.uniquelyNamed(columns)));
        } catch (IOException failure) {
            throw SafeFiles.writeFailure(target.file(), failure);
        }
    }

    /** Unlike the data format, {@code datacreate} keeps the precision and the character columns. */
    private void create(Workspace workspace, Path file) throws IOException {
        Value handle = workspace
                .function(rows.isComplex() ? "datacreatecomplex" : "datacreate")
                .call(
                        workspace,
                        Text.of(Text.encode(file.toString())),
                        StringArray.column(names),
                        Matrix.scalar(0),
                        Matrix.scalar(elementSize),
                        Matrix.column(numeric));
        double number = Arguments.number(handle, "a file handle");
        if (number < 0) {
            throw new IOException("it cannot be created");
        }
        try {
            Handles.of(workspace).dataset(number).write(rows);
        } finally {
            Handles.of(workspace).close(number);
        }
    }
}
