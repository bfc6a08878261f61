package org.pallas.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cases in a module's reference-cases.tsv. Each has statements to run, an expression, its expected value and a
 * tolerance, and may use the module's sample.csv as the file f, the dataframe d and the matrices x and y.
 */
public final class ReferenceCases {
    private static final Path RESOURCES = Path.of("src/test/resources");

    private ReferenceCases() {}

    /** The fields of each case. */
    public static Stream<List<String>> all() throws IOException {
        return Files.readAllLines(RESOURCES.resolve("reference-cases.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t", -1)));
    }

    /** Runs one case in an empty directory, and fails unless it gives its expected value. */
    public static void check(List<String> fields, Path directory) throws IOException {
        Files.copy(RESOURCES.resolve("sample.csv"), directory.resolve("sample.csv"));
        TestWorkspace gauss = new TestWorkspace(directory);
        gauss.run("f = \"sample.csv\"; d = loadd(f); x = asMatrix(d[., \"a\" \"b\"]); y = asMatrix(d[., \"y\"]);");
        gauss.run(fields.get(0) + " expected = " + fields.get(2) + ";");
        gauss.assertValue("expected", fields.get(1), Double.parseDouble(fields.get(3)));
    }
}
