package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pallas.tests.Distribution.SHARED;
import static org.pallas.tests.Docs.CHECKOUT;
import static org.pallas.tests.Docs.blocks;
import static org.pallas.tests.Docs.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pallas.testkit.TestWorkspace;

/** The code in the docs, their links and the examples. Shell commands are in {@link DocumentedCommandsTest}. */
class DocumentationTest {

    @TempDir
    Path folder;

    @Test
    void theReferenceIsUpToDate() throws IOException {
        assertTrue(
                SHARED.run(folder, "reference").out().equals(Files.readString(CHECKOUT.resolve("docs/reference.md"))),
                "run ./pallas reference > docs/reference.md");
    }

    @Test
    void theFirstCommandPrintsWhatTheReadmeShows() throws IOException {
        String readme = Files.readString(CHECKOUT.resolve("README.md"));
        String program =
                blocks(readme, "sh").get(0).lines().findFirst().orElseThrow().split(" +")[1];
        String shown = blocks(readme, "text").get(0).strip().replaceAll("\\s+", " ");
        assertTrue(
                SHARED.run(folder, CHECKOUT.resolve(program).toString()).words().contains(shown));
    }

    /** The inverse and the determinant are worked by hand. */
    @Test
    void theEmbeddingExampleRuns() throws IOException {
        String example = blocks(Files.readString(CHECKOUT.resolve("docs/deployment.md")), "java")
                .get(0);
        String printed =
                SHARED.embed(folder, example + "System.out.print(Math.round(y[1][0] * 10) + \" \" + Math.round(d));");
        assertEquals("15 -2", printed);
    }

    /** The GAUSS blocks of a page run in order, in one workspace. */
    @TestFactory
    Stream<DynamicTest> everyGaussBlockRunsAndEveryLinkLeadsSomewhere() throws IOException {
        return Docs.pages().stream()
                .map(page -> DynamicTest.dynamicTest(page.getFileName().toString(), () -> {
                    String text = Files.readString(page);
                    TestWorkspace gauss = new TestWorkspace(Files.createTempDirectory(folder, "page"));
                    blocks(text, "gauss").forEach(gauss::run);
                    gauss.close();
                    Pattern.compile("(?<![`\\w])!?\\[[^]`]*]\\((?!http|#)([\\w./-]+)[^)]*\\)")
                            .matcher(text)
                            .results()
                            .forEach(
                                    link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group()));
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyExampleRuns() throws IOException {
        return files(SHARED.home.resolve("examples"), ".e").stream()
                .map(example -> DynamicTest.dynamicTest(example.getFileName().toString(), () -> {
                    Path directory = Files.createTempDirectory(folder, "example");
                    TestWorkspace gauss = new TestWorkspace(directory, Map.of("plots", directory.toString()));
                    String printed = gauss.runFile(example.toString());
                    gauss.close();
                    assertFalse(printed.isBlank() && files(directory, "").isEmpty(), "it prints and draws nothing");
                }));
    }
}
