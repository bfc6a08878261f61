package org.pallas.io.stat.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.pallas.api.Services;
import org.pallas.api.Workspace;
import org.pallas.api.data.DataFormat;
import org.pallas.api.data.EditableTable;
import org.pallas.api.data.Table;
import org.pallas.api.data.TableSource;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.support.SafeFiles;

/** Two-dimensional HDF5 datasets as a data format. A .gdat file has one, /x, whose attributes describe its columns. */
@Component(
        service = DataFormat.class,
        property = {Services.KEY + "=gdat", Services.KEY + "=h5", Services.KEY + "=hdf5"})
public final class Hdf5Format implements DataFormat {
    private static final String DEFAULT_DATASET = "/x";

    /** GAUSS puts about this many numbers in a chunk. */
    private static final int CHUNK_CELLS = 512;

    @Override
    public boolean recognizes(Path file, byte[] start) {
        return signatureAt(start) >= 0;
    }

    /** Where the signature is, or -1. It may follow a block of the user's, whose length is a power of two. */
    static int signatureAt(byte[] start) {
        for (int at = 0; at + Long.BYTES <= start.length; at = Math.max(512, 2 * at)) {
            if (ByteBuffer.wrap(start).getLong(at) == Hdf5Space.SIGNATURE) {
                return at;
            }
        }
        return -1;
    }

    @Override
    public Table open(Workspace workspace, TableSource source) throws IOException {
        return Hdf5Table.open(source.file(), source.text(TableSource.DATASET, ""), false);
    }

    @Override
    public EditableTable edit(Workspace workspace, TableSource source) throws IOException {
        return Hdf5Table.open(source.file(), source.text(TableSource.DATASET, ""), true);
    }

    @Override
    public void save(Workspace workspace, TableSource target, Matrix table) throws IOException {
        Matrix real = Arguments.matrix(table, "the data of an HDF5 file");
        String named = target.text(TableSource.DATASET, "");
        String path = named.isEmpty() ? DEFAULT_DATASET : named;
        SafeFiles.replace(target.file(), temporary -> {
            // A dataset that is named joins the others in its file.
            if (!named.isEmpty() && Files.exists(target.file())) {
                Files.copy(target.file(), temporary);
            }
            try (Hdf5Editor editor = Hdf5Editor.openOrCreate(temporary)) {
                long[] chunk = {Math.max(1, CHUNK_CELLS / real.cols()), real.cols()};
                editor.createDataset(path, new long[] {Hdf5Space.UNDEFINED, real.cols()}, NumberType.DOUBLE, chunk);
                StoredDataset dataset = editor.dataset(path);
                dataset.write(new long[2], new int[] {real.rows(), real.cols()}, real.re());
                dataset.commit();
                ColumnAttributes.write(editor, path, real.columnsOrDefault());
            }
        });
    }
}
