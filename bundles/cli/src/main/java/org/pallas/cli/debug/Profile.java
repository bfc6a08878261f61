package org.pallas.cli.debug;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Text;
import org.pallas.support.SafeFiles;
import org.pallas.syntax.tree.Source;

/** Times and counts by procedure and by line, and the {@code .gco} file that holds them. */
public final class Profile {
    private static final String HEADER = "Pallas profile 1";

    /** A procedure, which has line 0, or a line of a file. Times are in nanoseconds. */
    static final class Row {
        final String name;
        final int line;
        long count;
        long own;
        long total;

        Row(String name, int line) {
            this.name = name;
            this.line = line;
        }
    }

    private final Map<String, Map<Integer, Row>> rows = new HashMap<>();

    Profile() {}

    Row procedure(String name) {
        return line(name, 0);
    }

    Row line(String file, int line) {
        return rows.computeIfAbsent(file, key -> new HashMap<>()).computeIfAbsent(line, key -> new Row(file, line));
    }

    Stream<Row> rows() {
        return rows.values().stream().flatMap(byLine -> byLine.values().stream());
    }

    /** Writes the first free {@code gaussprof_NNN.gco} in a folder. */
    public Path writeIn(Path folder) {
        Path file = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(String.format(Locale.ROOT, "gaussprof_%03d.gco", number)))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
        String text = rows().map(
                        row -> row.line + "\t" + row.count + "\t" + row.own + "\t" + row.total + "\t" + row.name + "\n")
                .collect(Collectors.joining("", HEADER + "\n", ""));
        try {
            SafeFiles.replace(file, temporary -> Files.write(temporary, Text.toBytes(text)));
        } catch (IOException failure) {
            throw SafeFiles.writeFailure(file, failure);
        }
        return file;
    }

    /** The sum of the profiles in some files. */
    public static Profile read(List<Path> files) {
        Profile sum = new Profile();
        for (Path file : files) {
            List<String> lines = Source.read(file).text().lines().toList();
            if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
                throw ErrorCode.INVALID_FILE_TYPE.exception(
                        SafeFiles.quoted(file) + " is not a profile from pallas tcollect");
            }
            for (String line : lines.subList(1, lines.size())) {
                if (!line.matches("\\d{1,9}(\t\\d{1,18}){3}\t.*")) {
                    throw ErrorCode.CORRUPT_FILE.exception(SafeFiles.quoted(file));
                }
                String[] fields = line.split("\t", 5);
                Row row = sum.line(fields[4], Integer.parseInt(fields[0]));
                row.count += Long.parseLong(fields[1]);
                row.own += Long.parseLong(fields[2]);
                row.total += Long.parseLong(fields[3]);
            }
        }
        return sum;
    }
}
