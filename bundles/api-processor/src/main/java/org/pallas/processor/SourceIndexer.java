package org.pallas.processor;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Indexes the GAUSS sources of a bundle: each {@code proc}, {@code keyword}, {@code fn}, {@code declare} and structure
 * definition that starts a line. The {@code //} lines just above one are its help. A procedure whose name starts with
 * an underscore needs none, and is not listed for users.
 */
public final class SourceIndexer {
    private static final Pattern DEFINITION = Pattern.compile("(?dim)^((?://.*\\n)*)(?:"
            + "(?<routine>proc|keyword|fn)\\b\\s*(?:\\([^)]*\\)\\s*=|\\d+\\s*=)?\\s*(?<name>\\w+)"
            + "(?<parameters>[^;]*);"
            + "|declare\\s+(?:(?:matrix|string|array|sparse|struct\\s+\\w+)\\s+)*(?<global>\\w+)"
            + "|struct\\s+(?<struct>\\w+)\\s*\\{)");

    /** A byte to each character, so that source in any encoding passes through. */
    private static final Charset BYTES = StandardCharsets.ISO_8859_1;

    private final StringBuilder index = new StringBuilder();
    private final StringBuilder help = new StringBuilder();

    private SourceIndexer() {}

    /** Takes the folder of sources, and the bundle's output folder. */
    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        SourceIndexer indexer = new SourceIndexer();
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                indexer.add(new String(path.getBytes(StandardCharsets.UTF_8), BYTES), Files.readString(file, BYTES));
            }
        }
        Path folder = Files.createDirectories(Path.of(args[1], "META-INF", "pallas"));
        writeIfChanged(folder.resolve("sources.idx"), indexer.index.toString());
        writeIfChanged(folder.resolve("sources.help"), indexer.help.toString());
    }

    private void add(String path, String text) {
        index.append("file\t").append(path).append('\n');
        Matcher found = DEFINITION.matcher(text);
        while (found.find()) {
            String comment = found.group(1).replaceAll("(?dm)^//", "").strip().replaceAll("\\s+", " ");
            if (found.group("global") != null) {
                index.append("global\t").append(found.group("global")).append('\n');
            } else if (found.group("struct") != null) {
                index.append("struct\t").append(found.group("struct")).append('\n');
            } else {
                addRoutine(path, found, comment);
            }
        }
    }

    private void addRoutine(String path, Matcher found, String comment) {
        String name = found.group("name");
        String routine = found.group("routine").toLowerCase(Locale.ROOT);
        index.append(routine.equals("keyword") ? "keyword\t" : "proc\t")
                .append(name)
                .append('\n');
        if (comment.isEmpty() && !name.startsWith("_")) {
            throw new IllegalArgumentException(path + ": '" + name + "' needs a // comment above it, as its help");
        }
        if (!name.startsWith("_")) {
            String parameters = found.group("parameters").replaceAll("\\s+", " ");
            String signature = name + (routine.equals("fn") ? parameters.replaceAll(" ?=.*", "") : parameters);
            help.append(String.join("\t", name, signature, comment)).append('\n');
        }
    }

    /** An untouched file lets Maven skip the modules that depend on this one. */
    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file, BYTES).equals(text)) {
            Files.writeString(file, text, BYTES);
        }
    }
}
