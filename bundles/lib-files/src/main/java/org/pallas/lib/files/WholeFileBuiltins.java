package org.pallas.lib.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;

/** Built-ins that read, write, rename and delete a file by its name. */
public final class WholeFileBuiltins {
    private static final int PUTF_TRAP_BIT = 4;
    private static final int APPENDED_TO_NEW_FILE = 16;
    private static final int NO_SUCH_FILE = 2;
    private static final int IO_ERROR = 5;
    private static final int PERMISSION_DENIED = 13;
    private static final int IS_A_DIRECTORY = 21;
    private static final int NAME_ATTEMPTS = 100;

    private WholeFileBuiltins() {}

    @Builtin(help = "The bytes of a file as a string. Mode 0 stops at the first Ctrl-Z; mode 1 reads all.")
    public static String getf(Workspace workspace, String filename, int mode) {
        if (mode != 0 && mode != 1) {
            throw ErrorCode.OUT_OF_RANGE.exception("'mode' of getf must be 0 or 1");
        }
        Path file = workspace.resolve(filename);
        try {
            if (Files.size(file) > Matrix.MAX_SIZE) {
                throw ErrorCode.RESULT_TOO_LARGE.exception(SafeFiles.quoted(file) + " does not fit in a string");
            }
            String text = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
            return mode == 0 ? beforeEndMark(text) : text;
        } catch (IOException failure) {
            throw SafeFiles.readFailure(file, failure);
        }
    }

    @Builtin(
            help =
                    "Writes len bytes of str from position start to a file, or appends them; mode 0 stops at a Ctrl-Z. Returns 0, 16 if it appended to a new file, or under trap 4 the code of an error.")
    public static int putf(Workspace workspace, String filename, String str, int start, int len, int mode, int append) {
        if (filename.isEmpty()) {
            return refuse(workspace, 1, ErrorCode.INVALID_ARGUMENT.exception("putf was given no file name"));
        }
        if (str.isEmpty() || start < 1 || start > str.length() || len < 1 || (mode != 0 && mode != 1)) {
            return refuse(
                    workspace,
                    5,
                    ErrorCode.INVALID_ARGUMENT.exception("putf needs some text to write, and a mode of 0 or 1"));
        }
        if (len > str.length() - start + 1) {
            return refuse(
                    workspace,
                    4,
                    ErrorCode.OUT_OF_RANGE.exception(
                            "putf was asked for " + len + " bytes from position " + start + " of " + str.length()));
        }
        if (append != 0 && append != 1) {
            return refuse(workspace, 6, ErrorCode.INVALID_ARGUMENT.exception("'append' of putf must be 0 or 1"));
        }
        String part = str.substring(start - 1, start - 1 + len);
        byte[] bytes = Text.toBytes(mode == 0 ? beforeEndMark(part) : part);
        Path file = workspace.resolve(filename);
        boolean existed = Files.exists(file);
        try {
            if (append == 1) {
                Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } else {
                SafeFiles.replace(file, temporary -> Files.write(temporary, bytes));
            }
        } catch (IOException failure) {
            return refuse(
                    workspace, failure instanceof FileSystemException ? 2 : 3, SafeFiles.writeFailure(file, failure));
        }
        return append == 1 && !existed ? APPENDED_TO_NEW_FILE : 0;
    }

    @Builtin(help = "Deletes each named file. For each it returns 0, or the C library's number for the failure.")
    public static Matrix deleteFile(Workspace workspace, Value name) {
        StringArray names = Arguments.stringArray(name, "'name' of deleteFile");
        Matrix codes = Matrix.zeros(names.rows(), names.cols());
        for (int i = 0; i < names.size(); i++) {
            Path file = workspace.resolve(names.items()[i]);
            try {
                if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                    codes.re()[i] = IS_A_DIRECTORY;
                } else {
                    Files.delete(file);
                }
            } catch (IOException failure) {
                codes.re()[i] = errno(failure);
            }
        }
        return codes;
    }

    @Builtin(help = "Renames a file, over any of the new name. Returns 0, or the C library's number for the failure.")
    public static int renamefile(Workspace workspace, String oldname, String newname) {
        if (oldname.isEmpty() || newname.isEmpty()) {
            // It would resolve to the working directory.
            return NO_SUCH_FILE;
        }
        Path from = workspace.resolve(oldname);
        Path to = workspace.resolve(newname);
        // The new name is meant as it is spelled, even if it differs from an existing one only in case.
        String spelled = newname.substring(Math.max(newname.lastIndexOf('/'), newname.lastIndexOf('\\')) + 1);
        try {
            if (Files.isDirectory(to)) {
                return IS_A_DIRECTORY;
            }
            boolean otherCase = !Text.encode(String.valueOf(to.getFileName())).equals(spelled) && Files.exists(to);
            move(from, otherCase ? to.resolveSibling(Text.decode(spelled)) : to);
            return 0;
        } catch (IOException failure) {
            return errno(failure);
        }
    }

    @Builtin(
            help =
                    "Creates an empty file with a new name that starts with pre and ends in suf, in the folder path, and returns that name; empty if it cannot.")
    public static String tempname(Workspace workspace, String path, String pre, String suf) {
        Random random = new Random();
        for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
            StringBuilder name = new StringBuilder(path.isEmpty() ? "" : path + "/").append(pre);
            random.ints(4, 'A', 'Z' + 1).forEach(name::appendCodePoint);
            Path file = workspace.resolve(
                    name.append(ProcessHandle.current().pid()).append(suf).toString());
            try {
                if (!Files.exists(file)) {
                    return Text.encode(Files.createFile(file).normalize().toString());
                }
            } catch (IOException failure) {
                return "";
            }
        }
        return "";
    }

    @Builtin(help = "The full path of a file name.")
    public static String getpath(Workspace workspace, String pfname) {
        return Text.encode(
                workspace.resolve(pfname).toAbsolutePath().normalize().toString());
    }

    /** A plain move would delete the target first, and lose it if the move then failed. */
    private static void move(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherDisk) {
            if (!Files.isRegularFile(from)) {
                throw otherDisk;
            }
            SafeFiles.replace(to, temporary -> Files.copy(from, temporary, StandardCopyOption.COPY_ATTRIBUTES));
            Files.delete(from);
        }
    }

    private static String beforeEndMark(String text) {
        int end = text.indexOf(SafeFiles.END_OF_FILE_MARK);
        return end < 0 ? text : text.substring(0, end);
    }

    private static int refuse(Workspace workspace, int code, GaussException error) {
        if ((workspace.trap() & PUTF_TRAP_BIT) == 0) {
            throw error;
        }
        return code;
    }

    private static int errno(IOException failure) {
        return failure instanceof NoSuchFileException
                ? NO_SUCH_FILE
                : failure instanceof AccessDeniedException ? PERMISSION_DENIED : IO_ERROR;
    }
}
