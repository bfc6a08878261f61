package org.pallas.io.gauss.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.SparseMatrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Concatenation;
import org.pallas.support.Frames;
import org.pallas.support.SafeFiles;

/** Built-ins that change an archive. Each returns 0 or the code of its failure. */
public final class WriteBuiltins {
    private WriteBuiltins() {}

    @Builtin(help = "Creates an empty archive, over an existing file only if overwrite is set.")
    public static int gdaCreate(Workspace workspace, String filename, boolean overwrite) {
        if (filename.isEmpty()) {
            return ArchiveError.NULL_NAME;
        }
        Path file = workspace.resolve(filename);
        if (!overwrite && Files.exists(file)) {
            return ArchiveError.FILE_EXISTS;
        }
        try {
            SafeFiles.replace(file, Archive::create);
            return 0;
        } catch (IOException failure) {
            return ArchiveError.CANNOT_CREATE;
        }
    }

    @Builtin(
            name = {"gdaWrite", "gdaWrite32"},
            help = "Adds x to an archive under a new name.")
    public static int gdaWrite(Workspace workspace, String filename, Value x, String varname) {
        return Archives.change(workspace, filename, false, archive -> {
            ArchiveError.unless(varname.length() < Entry.NAME_BYTES, ArchiveError.NAME_TOO_LONG);
            ArchiveError.unless(archive.indexOf(varname) < 0, ArchiveError.NAME_TAKEN);
            archive.put(varname, x);
        });
    }

    @Builtin(help = "Replaces a variable of an archive by x.")
    public static int gdaUpdate(Workspace workspace, String filename, Value x, String varname) {
        return Archives.change(
                workspace,
                filename,
                false,
                archive -> archive.put(archive.named(varname).name(), x));
    }

    @Builtin(help = "Replaces a variable of an archive by x, and removes the file's gaps.")
    public static int gdaUpdateAndPack(Workspace workspace, String filename, Value x, String varname) {
        return Archives.change(
                workspace,
                filename,
                true,
                archive -> archive.put(archive.named(varname).name(), x));
    }

    @Builtin(help = "Removes the gaps that updates have left in an archive.")
    public static int gdaPack(Workspace workspace, String filename) {
        return Archives.change(
                workspace,
                filename,
                true,
                archive -> ArchiveError.unless(!archive.entries().isEmpty(), ArchiveError.NO_VARIABLES));
    }

    @Builtin(
            help =
                    "Adds x to the end of a variable of an archive: below a matrix, after a string, or along an array's first dimension.")
    public static int gdaAppend(Workspace workspace, String filename, Value x, String varname) {
        return Archives.change(workspace, filename, false, archive -> {
            Entry entry = archive.named(varname);
            ArchiveError.unless(
                    entry.typeCode() == x.typeCode() && !(x instanceof SparseMatrix), ArchiveError.TYPE_MISMATCH);
            ArchiveError.unless(
                    x instanceof Text || x instanceof NdArray || x.cols() == entry.cols(), ArchiveError.WRONG_SIZE);
            checkComplex(archive, entry, x);
            if (!(x instanceof Matrix rows && archive.extend(entry, rows))) {
                archive.put(varname, appended(archive.read(entry), x));
            }
        });
    }

    @Builtin(
            help =
                    "Overwrites consecutive elements of a variable of an archive with those of x, from the element index on.")
    public static int gdaWriteSome(Workspace workspace, String filename, Value x, String varname, double[] index) {
        return Archives.change(workspace, filename, false, archive -> {
            Entry entry = archive.named(varname);
            int[] orders = archive.orders(entry);
            if (entry.isNumeric() && (x instanceof Matrix || x instanceof NdArray)) {
                checkComplex(archive, entry, x);
                NdArray elements = Arguments.complexArray(x, "'x' of gdaWriteSome");
                archive.writeElements(entry, ReadBuiltins.position(orders, index, elements.re().length), elements);
                return;
            }
            Value whole = archive.read(entry);
            if (whole instanceof Text old && x instanceof Text part) {
                int first =
                        (int) ReadBuiltins.position(orders, index, part.value().length());
                whole = Text.of(new StringBuilder(old.value())
                        .replace(first, first + part.value().length(), part.value())
                        .toString());
            } else if (whole instanceof StringArray old && (x instanceof StringArray || x instanceof Text)) {
                String[] part = Arguments.texts(x, "'x' of gdaWriteSome");
                System.arraycopy(
                        part, 0, old.items(), (int) ReadBuiltins.position(orders, index, part.length), part.length);
            } else if (whole instanceof Matrix old && x instanceof Matrix part && !part.isComplex()) {
                whole = overwritten(old, part, (int) ReadBuiltins.position(orders, index, part.size()));
            } else {
                throw new ArchiveError(ArchiveError.TYPE_MISMATCH);
            }
            archive.put(varname, whole);
        });
    }

    /** A stored dataframe with new cells. Those that have labels keep them, whatever their keys were. */
    private static Matrix overwritten(Matrix old, Matrix part, int first) {
        List<Column> columns = new ArrayList<>(old.columnsOrDefault());
        List<Column> sources = part.columnsOrDefault();
        for (int k = 0; k < part.size(); k++) {
            int j = (first + k) % old.cols();
            Column source = sources.get(k % part.cols());
            String label = source.isLabelled() ? source.labels().text(part.re()[k]) : null;
            if (label != null && columns.get(j).labels().key(label) == null) {
                columns.set(j, Frames.merged(columns.get(j), source));
            }
            old.re()[first + k] = Frames.rekey(part.re()[k], source, columns.get(j));
        }
        return old.withColumns(columns);
    }

    private static void checkComplex(Archive archive, Entry entry, Value x) throws IOException, ArchiveError {
        boolean complex =
                x instanceof Matrix matrix ? matrix.isComplex() : x instanceof NdArray array && array.im() != null;
        ArchiveError.unless(
                complex == archive.isComplex(entry),
                complex ? ArchiveError.MUST_BE_REAL : ArchiveError.MUST_BE_COMPLEX);
    }

    private static Value appended(Value old, Value more) throws ArchiveError {
        if (old instanceof Text first && more instanceof Text second) {
            return Text.of(first.value() + second.value());
        }
        if (!(old instanceof NdArray first && more instanceof NdArray second)) {
            return old instanceof StringArray
                    ? Concatenation.strings(new Value[] {old, more}, true)
                    : Concatenation.vertical(old, more);
        }
        int[] orders = first.orders().clone();
        ArchiveError.unless(
                Arrays.equals(orders, 1, orders.length, second.orders(), 1, second.orders().length),
                ArchiveError.WRONG_SIZE);
        orders[0] += second.orders()[0];
        Matrix both = (Matrix) Concatenation.vertical(
                Matrix.of(first.re().length, 1, first.re(), first.im()),
                Matrix.of(second.re().length, 1, second.re(), second.im()));
        return NdArray.of(orders, both.re(), both.im());
    }
}
