package org.pallas.lib.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.NumberText;
import org.pallas.support.table.Formats;

/** A workspace's open files, by the number that the program holds. */
final class Handles implements AutoCloseable {
    private static final int NOT_OPEN = 123;
    private static final int ALREADY_OPEN = 128;

    private final Workspace workspace;
    private final Map<Integer, OpenFile> open = new HashMap<>();
    private String lastError = "";

    /** Numbers are not used again, so that a stale handle can never reach another file. */
    private int last;

    private Handles(Workspace workspace) {
        this.workspace = workspace;
    }

    static Handles of(Workspace workspace) {
        return workspace.state(Handles.class, () -> new Handles(workspace));
    }

    synchronized int add(OpenFile file) {
        open.put(++last, file);
        return last;
    }

    synchronized OpenFile get(double handle) {
        OpenFile file = handle == (int) handle ? open.get((int) handle) : null;
        if (file == null) {
            String cause = handle == -1 || handle == 0
                    ? "the file could not be opened, or was closed"
                    : "no open file has the handle " + NumberText.shortest(handle);
            throw handle >= 1 && handle <= last
                    ? new GaussException(NOT_OPEN, "File handle not open: " + cause)
                    : ErrorCode.BAD_HANDLE.exception(cause);
        }
        return file;
    }

    OpenDataset dataset(double handle) {
        if (get(handle) instanceof OpenDataset dataset) {
            return dataset;
        }
        throw ErrorCode.BAD_HANDLE.exception("a file from fopen is not a dataset; use open or dataopen");
    }

    OpenStream stream(double handle) {
        if (get(handle) instanceof OpenStream stream) {
            return stream;
        }
        throw ErrorCode.BAD_HANDLE.exception("this function needs a file from fopen, not a dataset");
    }

    synchronized void checkClosed(Value variable) {
        if (variable instanceof Matrix handle
                && handle.isScalar()
                && open.containsKey((int) handle.re()[0])
                && handle.re()[0] % 1 == 0) {
            throw new GaussException(ALREADY_OPEN, "File already open: close the handle before it is used again");
        }
    }

    /** Closes a file, and says whether that worked. Few programs test that, so a loss is also reported. */
    synchronized boolean close(double handle) {
        OpenFile file = handle == (int) handle ? open.remove((int) handle) : null;
        if (file == null) {
            return false;
        }
        try {
            file.close();
            return true;
        } catch (IOException failure) {
            failed(failure);
            Formats.warn(workspace, file.path(), "its last data could not be written: " + lastError);
            return false;
        }
    }

    synchronized void failed(IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        lastError = failure instanceof NoSuchFileException
                ? "No such file or directory"
                : failure instanceof AccessDeniedException
                        ? "Permission denied"
                        : Text.encode(Objects.requireNonNullElse(reason, "Input/output error"));
    }

    synchronized String takeLastError() {
        String error = lastError;
        lastError = "";
        return error;
    }

    /** Closes every file. */
    @Override
    public synchronized void close() {
        for (int handle : new ArrayList<>(open.keySet())) {
            close(handle);
        }
    }
}
