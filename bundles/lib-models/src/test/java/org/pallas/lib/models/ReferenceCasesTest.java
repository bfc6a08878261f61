package org.pallas.lib.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pallas.testkit.ReferenceCases;

/** Runs the cases of reference-cases.tsv, each of which names the source of its expected value. */
class ReferenceCasesTest {
    @ParameterizedTest
    @MethodSource("org.pallas.testkit.ReferenceCases#all")
    void agreesWithItsReference(List<String> fields, @TempDir Path directory) throws IOException {
        ReferenceCases.check(fields, directory);
    }
}
