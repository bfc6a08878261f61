package org.pallas.lib.foreign;

import com.sun.jna.NativeLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.pallas.api.GaussException;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Text;
import org.pallas.support.SafeFiles;

/** The shared libraries that a workspace has linked, in the order of search. */
final class LinkedLibraries {
    private static final int CANNOT_LINK = 432;
    private static final int NO_FUNCTION = 433;

    /** JNA shares a library among all who ask with equal options, and closing it would close it for them all. */
    private final Map<String, String> ownOptions =
            Map.of("owner", UUID.randomUUID().toString());

    private final Map<Path, NativeLibrary> libraries = new LinkedHashMap<>();

    /** Where a library that is named without a folder is looked for; empty for the default. */
    private String folder = "";

    static LinkedLibraries of(Workspace workspace) {
        return workspace.state(LinkedLibraries.class, LinkedLibraries::new);
    }

    Set<Path> files() {
        return libraries.keySet();
    }

    void setFolder(String name) {
        folder = name;
    }

    String folder(Workspace workspace) {
        String chosen =
                folder.isEmpty() ? Text.encode(workspace.setting("dlib_path").orElse("")) : folder;
        return chosen.isEmpty()
                ? Arguments.text(workspace.function("getGAUSSHome").call(workspace, Text.of("dlib")), "the home folder")
                : chosen;
    }

    void link(Workspace workspace, String name) {
        Path file = workspace.resolve(name);
        if (!name.contains("/") && !name.contains("\\")) {
            String suffix = System.mapLibraryName("x").replaceFirst(".*\\.", ".");
            String fileName = name.endsWith(suffix) ? name : name + suffix;
            file = workspace.resolve(folder(workspace) + "/" + fileName);
            file = Files.exists(file) ? file : workspace.resolve(fileName);
        }
        if (!Files.isRegularFile(file)) {
            throw new GaussException(
                    CANNOT_LINK, "Error opening dynamic library: there is no " + SafeFiles.quoted(file));
        }
        try {
            libraries.put(file, NativeLibrary.getInstance(file.toString(), ownOptions));
        } catch (UnsatisfiedLinkError failure) {
            String reason = String.valueOf(failure.getMessage())
                    .lines()
                    .skip(1)
                    .findFirst()
                    .orElse("it does not load");
            throw new GaussException(
                    CANNOT_LINK, "Error opening dynamic library " + SafeFiles.quoted(file) + ": " + reason);
        }
    }

    void unlinkAll() {
        libraries.values().forEach(NativeLibrary::close);
        libraries.clear();
    }

    com.sun.jna.Function function(String name) {
        List<String> searched = new ArrayList<>();
        for (Map.Entry<Path, NativeLibrary> library : libraries.entrySet()) {
            try {
                return library.getValue().getFunction(name);
            } catch (UnsatisfiedLinkError notHere) {
                searched.add(SafeFiles.quoted(library.getKey()));
            }
        }
        throw new GaussException(
                NO_FUNCTION,
                "Cannot find DLL function '" + name + "'"
                        + (searched.isEmpty()
                                ? ": link its library with dlibrary"
                                : " in " + String.join(", ", searched)));
    }
}
