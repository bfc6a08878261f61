package org.pallas.lib.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.Default;
import org.pallas.api.ErrorCode;
import org.pallas.api.MayBeComplex;
import org.pallas.api.Workspace;
import org.pallas.api.data.TableSource;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;
import org.pallas.support.table.Formats;
import org.pallas.support.table.StandardInput;
import org.pallas.support.table.StandardStreams;

/** Built-ins for handles of datasets, and for closing any handle. */
public final class DatasetBuiltins {
    private DatasetBuiltins() {}

    @Builtin(
            help =
                    "Opens a data file of any format to \"read\", or a dataset to \"append\" or \"update\". Returns its handle, or -1 if it cannot be opened.")
    public static int dataopen(Workspace workspace, Value filename, @Default("read") String mode) {
        String how = mode.strip().toLowerCase(Locale.ROOT);
        if (!how.equals("read") && !how.equals("append") && !how.equals("update")) {
            throw ErrorCode.INVALID_ARGUMENT.exception("the mode '" + mode + "' is not read, append or update");
        }
        TableSource source =
                how.equals("read") ? Formats.source(workspace, filename) : Formats.target(workspace, filename);
        try {
            return Handles.of(workspace).add(new OpenDataset(workspace, source, how));
        } catch (FileSystemException unavailable) {
            Handles.of(workspace).failed(unavailable);
            return -1;
        } catch (IOException failure) {
            throw SafeFiles.readFailure(source.file(), failure);
        }
    }

    @Builtin(
            name = "$open",
            help = "Opens a dataset. With an offset, it sets a global i<name> to the number of each column.")
    public static int open(Workspace workspace, Value old, Value filename, String mode, @Nullable Value offset) {
        checkClosed(workspace, old);
        int handle = dataopen(workspace, filename, mode);
        if (offset != null && handle > 0) {
            double number = Arguments.number(offset, "the offset of varindxi");
            for (String name : Handles.of(workspace).dataset(handle).table().names()) {
                workspace.setGlobal("i" + name, Matrix.scalar(++number));
            }
        }
        return handle;
    }

    @Builtin(name = "$checkClosed", help = "Fails if a variable that is to get a new handle holds an open one.")
    public static void checkClosed(Workspace workspace, Value old) {
        Handles.of(workspace).checkClosed(old);
    }

    @Builtin(help = "Closes a file. Returns 0, or -1 if that fails.")
    public static int close(Workspace workspace, double handle) {
        return Handles.of(workspace).close(handle) ? 0 : -1;
    }

    @Builtin(name = "$closeall", help = "Closes the given files, or all.")
    public static void closeall(Workspace workspace, Value... handles) {
        if (handles.length == 0) {
            Handles.of(workspace).close();
        }
        for (Value handle : handles) {
            Handles.of(workspace).close(Arguments.number(handle, "a file handle"));
        }
    }

    @Builtin(help = "Whether a dataset or a file from fopen has been read to its end.")
    public static boolean eof(Workspace workspace, double fh) {
        if (fh == StandardStreams.IN) {
            return StandardInput.of(workspace).atEnd();
        }
        if (Handles.of(workspace).get(fh) instanceof OpenDataset dataset) {
            return dataset.position() >= dataset.rows();
        }
        OpenStream stream = Handles.of(workspace).stream(fh);
        try {
            return stream.atEnd();
        } catch (IOException failure) {
            throw SafeFiles.readFailure(stream.path(), failure);
        }
    }

    @Builtin(help = "The next r rows of a dataset, or as many as are left.")
    public static Matrix readr(Workspace workspace, double fh, long r) {
        if (r < 1) {
            throw ErrorCode.NOT_POSITIVE.exception("'r' of readr");
        }
        return Handles.of(workspace).dataset(fh).read(r);
    }

    @Builtin(help = "Writes the rows of x to a dataset at its present row, and returns their number.")
    public static int writer(Workspace workspace, double fh, @MayBeComplex Matrix x) {
        Handles.of(workspace).dataset(fh).write(x);
        return x.rows();
    }

    @Builtin(
            help =
                    "Moves to row r of a dataset, or past its last row if r is 0, and returns the row it is at. An r of -1 does not move.")
    public static double seekr(Workspace workspace, double fh, long r) {
        OpenDataset dataset = Handles.of(workspace).dataset(fh);
        if (r != -1) {
            dataset.seek(r == 0 ? dataset.rows() : r - 1);
        }
        return dataset.position() + 1.0;
    }

    @Builtin(help = "The number of rows in an open dataset.")
    public static double rowsf(Workspace workspace, double fh) {
        return (double) Handles.of(workspace).dataset(fh).rows();
    }

    @Builtin(help = "The number of columns in an open dataset.")
    public static int colsf(Workspace workspace, double fh) {
        return Handles.of(workspace).dataset(fh).cols();
    }

    @Builtin(help = "The bytes in which an open dataset stores a number: 2, 4 or 8.")
    public static int typef(Workspace workspace, double fh) {
        return Handles.of(workspace).dataset(fh).table().elementSize();
    }

    @Builtin(help = "Whether an open dataset is complex.")
    public static boolean iscplxf(Workspace workspace, double fh) {
        return Handles.of(workspace).dataset(fh).table().isComplex();
    }

    @Builtin(help = "The names of the columns of an open dataset.")
    public static StringArray getnamef(Workspace workspace, double fh) {
        return StringArray.column(Handles.of(workspace).dataset(fh).table().names());
    }

    @Builtin(help = "For each column of an open dataset, 1 if it is numeric and 0 if it holds characters.")
    public static Matrix vartypef(Workspace workspace, double fh) {
        OpenDataset dataset = Handles.of(workspace).dataset(fh);
        double[] numeric = new double[dataset.cols()];
        for (int j = 0; j < numeric.length; j++) {
            numeric[j] = dataset.table().isCharacter(j) ? 0 : 1;
        }
        return Matrix.column(numeric);
    }
}
