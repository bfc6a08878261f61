package org.pallas.syntax.tree;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Text;
import org.pallas.support.SafeFiles;

/**
 * A source file, one byte to a {@code char}.
 *
 * @param name what messages call it
 * @param path where it is, unless it came from a bundle or the command line
 * @param shipped whether it is part of a bundle's function library
 */
public record Source(String name, @Nullable Path path, String text, boolean shipped) {
    /** Reads a file, in any encoding. */
    public static Source read(Path file) {
        Path full = file.toAbsolutePath().normalize();
        try {
            byte[] bytes = Files.readAllBytes(full);
            String plain = new String(bytes, StandardCharsets.ISO_8859_1);
            // The byte order mark of UTF-16, either way round.
            boolean utf16 = plain.startsWith("\u00FF\u00FE") || plain.startsWith("\u00FE\u00FF");
            String text = utf16 ? Text.encode(new String(bytes, StandardCharsets.UTF_16)) : plain;
            return new Source(Text.encode(full.toString()), full, text, false);
        } catch (IOException failure) {
            throw SafeFiles.readFailure(full, failure);
        }
    }

    /** Code that is in no file. */
    public static Source of(String name, String text) {
        return new Source(name, null, text, false);
    }
}
