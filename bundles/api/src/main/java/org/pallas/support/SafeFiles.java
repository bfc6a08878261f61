package org.pallas.support;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.value.Text;

/** Replaces files so that a failed or killed write leaves the old one whole, and words the failures of files. */
public final class SafeFiles {
    /** Ctrl-Z, with which DOS ended a text file. */
    public static final char END_OF_FILE_MARK = 0x1A;

    /** Writes a file's new content to another place. */
    public interface Content {
        /** Creates and fills the file. */
        void writeTo(Path temporary) throws IOException;
    }

    private SafeFiles() {}

    /** Writes a temporary file beside the target, then renames it over the target. */
    public static void replace(Path target, Content content) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            // A device or a pipe cannot be renamed over.
            content.writeTo(target);
            return;
        }
        Path temporary = temporaryFor(target);
        try {
            content.writeTo(temporary);
            commit(temporary, target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** An unused name in the target's folder, for a writer that stays open across calls. */
    public static Path temporaryFor(Path target) throws IOException {
        Path real = followLinks(target);
        if (Files.exists(real) && !Files.isWritable(real)) {
            throw new AccessDeniedException(target.toString());
        }
        return real.resolveSibling("." + real.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".tmp");
    }

    /** Renames a finished temporary file over its target, whose permissions it takes. */
    public static void commit(Path temporary, Path target) throws IOException {
        Path real = followLinks(target);
        if (Files.exists(real)
                && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
        }
        Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** The GAUSS error for a failed read. */
    public static GaussException readFailure(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return ErrorCode.FILE_NOT_FOUND.exception(quoted(file));
        }
        if (cause instanceof EOFException) {
            return ErrorCode.CORRUPT_FILE.exception(quoted(file));
        }
        return ErrorCode.READ_FAILED.exception(quoted(file) + ": " + reason(cause));
    }

    /** The GAUSS error for a failed write. */
    public static GaussException writeFailure(Path file, IOException cause) {
        return ErrorCode.WRITE_FAILED.exception(quoted(file) + ": " + reason(cause));
    }

    /** A path in quotes, as GAUSS text for a message. */
    public static String quoted(Path file) {
        return "'" + Text.encode(file.toString()) + "'";
    }

    private static String reason(IOException cause) {
        if (cause.getCause() instanceof IOException inner) {
            return reason(inner);
        }
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "the system refused" : Text.encode(reason);
    }

    private static Path followLinks(Path target) throws IOException {
        return Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    }
}
