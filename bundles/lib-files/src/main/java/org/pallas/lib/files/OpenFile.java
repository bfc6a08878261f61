package org.pallas.lib.files;

import java.io.Closeable;
import java.nio.file.Path;
import org.pallas.api.GaussException;
import org.pallas.support.SafeFiles;

/** What a handle stands for. */
sealed interface OpenFile extends Closeable permits OpenDataset, OpenStream {
    Path path();

    /** The error for reading a file that was opened only for writing. */
    default GaussException notReadable() {
        return new GaussException(129, "File not open for read: " + SafeFiles.quoted(path()));
    }
}
