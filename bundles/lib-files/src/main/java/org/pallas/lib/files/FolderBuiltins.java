package org.pallas.lib.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pallas.api.Builtin;
import org.pallas.api.Workspace;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;

/** Built-ins that list the files whose names match a pattern with * and ?. */
public final class FolderBuiltins {
    /** The names of some files, and a row of facts about each. */
    public record Listing(Value names, Matrix facts) {}

    private static final List<String> UNIX_FACTS = List.of(
            "dev", "ino", "mode", "nlink", "uid", "gid", "rdev", "size", "lastAccessTime", "lastModifiedTime", "ctime");

    private static final int FACTS = 13;
    private static final int SECTOR = 512;
    // What stat gives where files have no Unix mode: the kind of file, and all permissions that apply.
    private static final int FOLDER_MODE = 0x41FF;
    private static final int FILE_MODE = 0x81B6;
    private static final int HIDDEN_ATTRIBUTE = 2;
    private static final int FOLDER_ATTRIBUTE = 16;

    private FolderBuiltins() {}

    @Builtin(help = "The names, without their folder, of the files that match fspec; an empty string if none does.")
    public static Value filesa(Workspace workspace, String fspec) {
        return names(matching(workspace, fspec, false));
    }

    @Builtin(
            help =
                    "The names of the files that match fspec, and for each the 13 numbers of C's stat, with its size in column 8 and its times in 9 to 11.")
    public static Listing fileinfo(Workspace workspace, String fspec) {
        List<Path> files = matching(workspace, fspec, false);
        Matrix facts = files.isEmpty() ? Matrix.scalar(0) : Matrix.zeros(files.size(), FACTS);
        for (int i = 0; i < files.size(); i++) {
            try {
                describe(files.get(i), facts.re(), i * FACTS);
            } catch (IOException failure) {
                throw SafeFiles.readFailure(files.get(i), failure);
            }
        }
        return new Listing(names(files), facts);
    }

    @Builtin(
            help =
                    "A character matrix of the name and the extension of each file that matches fspec, or 0. In attributes, 2 adds hidden files and 16 folders.")
    public static Matrix files(Workspace workspace, String fspec, int attributes) {
        List<Path> files = matching(workspace, fspec, (attributes & HIDDEN_ATTRIBUTE) != 0);
        files.removeIf(file -> (attributes & FOLDER_ATTRIBUTE) == 0 && Files.isDirectory(file));
        Matrix result = files.isEmpty() ? Matrix.scalar(0) : Matrix.zeros(files.size(), 2);
        for (int i = 0; i < files.size(); i++) {
            String name = name(files.get(i));
            int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
            result.re()[2 * i] = Cells.pack(name.substring(0, dot));
            result.re()[2 * i + 1] = Cells.pack(name.substring(dot));
        }
        return result;
    }

    private static void describe(Path file, double[] facts, int at) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> attributes = new HashMap<>(Files.readAttributes(file, unix ? "unix:*" : "basic:*"));
        attributes.putIfAbsent("mode", Files.isDirectory(file) ? FOLDER_MODE : FILE_MODE);
        attributes.putIfAbsent("nlink", 1);
        attributes.putIfAbsent("ctime", attributes.getOrDefault("creationTime", 0));
        for (int k = 0; k < UNIX_FACTS.size(); k++) {
            Object fact = attributes.getOrDefault(UNIX_FACTS.get(k), 0);
            facts[at + k] =
                    fact instanceof FileTime time ? (double) time.to(TimeUnit.SECONDS) : ((Number) fact).doubleValue();
        }
        if (unix) {
            double block = (double) Files.getFileStore(file).getBlockSize();
            facts[at + FACTS - 2] = block;
            facts[at + FACTS - 1] = Math.ceil((double) Files.size(file) / block) * block / SECTOR;
        }
    }

    private static Value names(List<Path> files) {
        return files.isEmpty()
                ? Text.of("")
                : StringArray.column(files.stream().map(FolderBuiltins::name).toList())
                        .simplified();
    }

    private static String name(Path file) {
        return Text.encode(String.valueOf(file.getFileName()));
    }

    /** The matches in order of name. Case is ignored if nothing matches otherwise. */
    private static List<Path> matching(Workspace workspace, String pattern, boolean hidden) {
        int split = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf('\\')) + 1;
        String last = pattern.substring(split);
        if (last.indexOf('*') < 0 && last.indexOf('?') < 0) {
            Path file = workspace.resolve(pattern);
            return new ArrayList<>(!pattern.isEmpty() && Files.exists(file) ? List.of(file) : List.of());
        }
        String expression = "\\Q" + last.replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q") + "\\E";
        List<Path> all;
        try (Stream<Path> entries = Files.list(workspace.resolve(split == 0 ? "." : pattern.substring(0, split)))) {
            all = entries.filter(file ->
                            hidden || last.startsWith(".") || !name(file).startsWith("."))
                    .filter(Files::exists)
                    .sorted()
                    .toList();
        } catch (IOException absent) {
            return new ArrayList<>();
        }
        List<Path> found = new ArrayList<>();
        for (int flags : new int[] {0, Pattern.CASE_INSENSITIVE}) {
            Pattern compiled = Pattern.compile(expression, flags);
            if (found.isEmpty()) {
                all.stream()
                        .filter(file -> compiled.matcher(name(file)).matches())
                        .forEach(found::add);
            }
        }
        return found;
    }
}
