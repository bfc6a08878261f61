package org.pallas.lib.dataloop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.SafeFiles;
import org.pallas.support.Shapes;
import org.pallas.support.table.Formats;

/**
 * The two files of a running data loop. They are read and written through the dataset built-ins. The output has a
 * temporary name until the loop ends, so one that fails loses nothing, even if it writes to its own input.
 */
final class DataLoop {
    private static final int BLOCK_CELLS = 1 << 20;

    private static final int NO_VARIABLES = 130;

    private record Lag(String name, int column, int periods) {}

    private final Workspace workspace;
    private final Path target;
    private final Path temporary;
    private final Value input;
    private final String[] names;
    private final double[] numeric;
    private final long rows;
    private final List<Lag> lags = new ArrayList<>();
    private int precision;
    private boolean dropOnRead;
    private boolean dropOnWrite;
    private long done;
    private @Nullable Block block;
    private @Nullable Value output;

    DataLoop(Workspace workspace, String inputName, String outputName) {
        this.workspace = workspace;
        target = Formats.withExtension(workspace, outputName, "dat");
        try {
            temporary = SafeFiles.temporaryFor(target);
        } catch (IOException failure) {
            throw ErrorCode.CANNOT_OPEN_OUTPUT.exception(SafeFiles.quoted(target));
        }
        input = call(workspace, "dataopen", Text.of(inputName), Text.of("read"));
        if (Arguments.number(input, "the handle") < 0) {
            throw ErrorCode.FILE_NOT_FOUND.exception("'" + inputName + "'");
        }
        names = Arguments.texts(call(workspace, "getnamef", input), "the names");
        numeric = Arguments.numbers(call(workspace, "vartypef", input), "the types");
        rows = Arguments.longInteger(call(workspace, "rowsf", input), "the rows");
        precision = Arguments.integer(call(workspace, "typef", input), "the precision");
    }

    private static Value call(Workspace workspace, String function, Value... arguments) {
        return workspace.function(function).call(workspace, arguments);
    }

    void setPrecision(int bytes) {
        precision = bytes;
    }

    void dropMissing(boolean onRead) {
        dropOnRead |= onRead;
        dropOnWrite |= !onRead;
    }

    void addLag(String name, String source, int periods) {
        int column = Frames.find(Arrays.stream(names).map(Column::number).toList(), source);
        if (column < 0) {
            throw ErrorCode.UNDEFINED_SYMBOL.exception("'" + source + "' is not in the input dataset");
        }
        lags.add(new Lag(name, column, periods));
    }

    Block block() {
        return Objects.requireNonNull(block);
    }

    /** An empty input still gives one block, from which the output gets its variables. */
    boolean read() {
        if (done >= rows && block != null) {
            return false;
        }
        int count = (int) Math.min(rows - done, Math.max(1, BLOCK_CELLS / Math.max(1, names.length)));
        Block next = new Block(count);
        Matrix data = window(done, count);
        for (int j = 0; j < names.length; j++) {
            next.set(
                    names[j],
                    count == 0 ? Matrix.missing() : Shapes.select(data, null, new int[] {j}),
                    numeric[j] == 0);
        }
        for (Lag lag : lags) {
            next.set(lag.name(), lagged(lag, count), numeric[lag.column()] == 0);
        }
        if (dropOnRead) {
            next.dropMissing(next.names());
        }
        done += count;
        block = next;
        return true;
    }

    private Matrix lagged(Lag lag, int count) {
        Matrix values = Matrix.filled(Math.max(1, count), 1, Cells.MISSING);
        long first = done - lag.periods();
        long from = Math.max(0, first);
        Matrix source = window(from, (int) Math.max(0, Math.min(rows, first + count) - from));
        for (int i = 0; i < source.rows(); i++) {
            values.re()[(int) (from - first) + i] = source.get(i, lag.column());
        }
        return values;
    }

    private Matrix window(long from, int count) {
        if (count == 0) {
            return Matrix.empty();
        }
        call(workspace, "seekr", input, Matrix.scalar(from + 1.0));
        return Arguments.matrix(call(workspace, "readr", input, Matrix.scalar(count)), "the data");
    }

    void write() {
        Block rowsToWrite = block();
        List<String> kept = rowsToWrite.outputNames();
        if (kept.isEmpty()) {
            throw new GaussException(NO_VARIABLES, "No output variables specified");
        }
        if (dropOnWrite) {
            rowsToWrite.dropMissing(kept);
        }
        if (output == null) {
            double[] types = kept.stream()
                    .mapToDouble(name -> rowsToWrite.isText(name) ? 0 : 1)
                    .toArray();
            output = call(
                    workspace,
                    "$create",
                    Matrix.scalar(0),
                    Text.of(""),
                    Text.of(Text.encode(temporary.toString())),
                    StringArray.column(kept),
                    Matrix.scalar(0),
                    Matrix.scalar(Arrays.stream(types).allMatch(type -> type == 1) ? precision : Double.BYTES),
                    Matrix.column(types));
            if (Arguments.number(output, "the handle") < 0) {
                throw ErrorCode.CANNOT_OPEN_OUTPUT.exception(SafeFiles.quoted(target));
            }
        }
        if (!rowsToWrite.isEmpty()) {
            call(workspace, "writer", output, rowsToWrite.matrix(kept).withColumns(null));
        }
    }

    /** Puts the output in its place. */
    void finish() {
        closeFiles();
        try {
            SafeFiles.commit(temporary, target);
        } catch (IOException failure) {
            throw SafeFiles.writeFailure(target, failure);
        }
    }

    /** Closes the files and deletes an output that was not finished. */
    void abandon() {
        closeFiles();
        deleteOutput();
    }

    void deleteOutput() {
        temporary.toFile().delete();
    }

    private void closeFiles() {
        call(workspace, "close", input);
        if (output != null) {
            call(workspace, "close", output);
        }
    }
}
