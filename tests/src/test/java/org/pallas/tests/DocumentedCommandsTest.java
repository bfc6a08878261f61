package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.pallas.tests.Distribution.SHARED;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pallas.tests.Distribution.Result;

/**
 * Runs the shell commands that the docs show, from their own text. Those of a page run in order, in a copy of
 * {@code src/test/resources/documented}, where {@code pallas}, {@code ./pallas} and {@code bin/pallas} are the built
 * distribution's.
 */
class DocumentedCommandsTest {
    /** A pattern for the commands that cannot run in a test, and why. */
    private static final Map<String, String> NOT_RUN = Map.of(
            "mvn (?!.*demo/).*", "it is the build that runs this test",
            "\\.ci/run.*", "it installs system packages, and then is the build that runs this test",
            "(sudo )?apt(-get)? .*", "it installs system packages",
            "(\\.\\./shared/tools/\\S+|run-cases|run-programs|manual-examples|check-formats|nist|bench)( .*)?",
                    "the measuring tools and their data are outside the checkout",
            "tests/bench/run.*", "a benchmark takes minutes, and needs NumPy, R and Octave");

    /** What stands for each placeholder, in the order of replacement. */
    private static final List<Map.Entry<String, String>> PLACEHOLDERS = List.of(
            Map.entry("help NAME", "help trimr"),
            Map.entry("--backend NAME", "--backend pure-java"),
            Map.entry("install NAME", "install geo"),
            Map.entry("DIR|ZIP", "geo"),
            Map.entry("FOLDER", "geo"),
            Map.entry("FILE", "a.e"));

    /** No command runs long enough to gain from the JVM's second compiler. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    /** Every command gets this on standard input. */
    private static final String TYPED = "1\n100\n";

    /**
     * A pattern for some commands, and one for all that they print, with blanks folded. The first that fits counts.
     *
     * @param then a command that shows what the first one did, if that prints nothing
     */
    private record Outcome(String command, String then, String printed) {
        Outcome(String command, String printed) {
            this(command, "true", printed);
        }
    }

    private static final List<Outcome> OUTCOMES = List.of(
            new Outcome("(\\S*/)?pallas", "1.0000000 100.00000"),
            new Outcome(".*okun.e", "Change in unemployment.* R-squared 0.471.*"),
            new Outcome(".*pallas --help", "Usage: pallas .*"),
            new Outcome(".*pallas --version", "Pallas \\d.*"),
            new Outcome(".*pallas help trimr", "trimr\\(x, top, bottom\\) Drops .*"),
            new Outcome(".*pallas reference > docs/reference.md", "head -n 1 docs/reference.md", "# Reference"),
            new Outcome(".*pallas config", ".*backend = .* threads = .*"),
            new Outcome(".*pallas bundles", "(?!.* failed ).*org.pallas.engine \\S+ active.*"),
            new Outcome(".*pallas --check .*", ""),
            new Outcome(".*pallas -e 'print 1;'", "1.0000000"),
            new Outcome(".*pallas a.e b.e", "42.000000 43.000000"),
            new Outcome(".*pallas debug a.e", "Type \\? .*a.e, line 2 in <main> .*"),
            new Outcome(".*pallas --profile a.e", "42.000000 Procedure Calls .* twice 1 .*"),
            new Outcome(".*tcollect a.e", "42.000000 pallas: the profile is in gaussprof_001.gco"),
            new Outcome(".*gaussprof .*gco", "Procedure Calls .* twice 1 .*"),
            new Outcome(
                    ".*pallas atog JOB.cmd",
                    "pallas -e 'print sumc(asmatrix(loadd(\"job.dat\")));'",
                    ".*4.0000000 6.0000000"),
            new Outcome(
                    ".*pallas install geo",
                    "pallas -e 'library geo; print square(3);'",
                    "Installed geo 1.2 .* 9.0000000"),
            new Outcome(".*pallas packages", "geo 1.2 .*"),
            new Outcome(".*pallas uninstall geo", "pallas packages", ""),
            new Outcome(".*pallas new-extension demo", "Wrote demo\\..*"),
            new Outcome("mvn .*demo/pom.xml package", "ls demo/target/demo.jar", ".*demo/target/demo.jar"),
            new Outcome(".*demo_clamp.*", "2.0000000 5.0000000 8.0000000"),
            new Outcome(".*pallas .*a\\.e", "42.000000"),
            new Outcome(".*pallas .*main.prg", "101.00000"));

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicContainer> everyCommandRunsOrIsListed() throws IOException {
        List<DynamicContainer> pages = new ArrayList<>();
        for (Path page : Docs.pages()) {
            Path directory = prepare();
            pages.add(DynamicContainer.dynamicContainer(
                    page.getFileName().toString(),
                    Docs.commands(Files.readString(page)).stream()
                            .filter(command -> NOT_RUN.keySet().stream().noneMatch(command::matches))
                            .map(command -> dynamicTest(command, () -> check(command, directory)))));
        }
        return pages;
    }

    @Test
    void commandsAreFoundInBlocksTablesAndText() {
        String page = """
            ```sh
            anything at all
            ```
            ```
            x = 1;
            ../shared/tools/nist
            ```
            | `printf 1 \\| pallas` | `.ci/run`, `pallas
            config`, `pallas.cfg`, `~/.cache/pallas`, `docs/limits.md` |
            """;
        assertEquals(
                List.of("anything at all", "../shared/tools/nist", "printf 1 | pallas", ".ci/run", "pallas config"),
                Docs.commands(page));
    }

    private Path prepare() throws IOException {
        Path directory = Files.createTempDirectory(folder, "page");
        Distribution.copy(Path.of("src/test/resources/documented"), directory);
        Distribution.copy(SHARED.home.resolve("examples"), directory.resolve("assembly/src/dist/examples"));
        Files.createDirectory(directory.resolve("docs"));
        Files.createDirectory(directory.resolve("bin"));
        for (String name : List.of("pallas", "bin/pallas")) {
            Path launcher = Files.writeString(directory.resolve(name), "#!/bin/sh\nexec pallas \"$@\"\n");
            assertTrue(launcher.toFile().setExecutable(true));
        }
        return directory;
    }

    private static void check(String shown, Path directory) {
        String command = withoutPlaceholders(shown);
        Outcome outcome = OUTCOMES.stream()
                .filter(candidate -> command.matches(candidate.command()))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("add '" + command + "' to OUTCOMES, or to NOT_RUN with a reason"));
        String script = "exec 2>&1; " + command + "\n[ $? = 0 ] && " + outcome.then();
        String path = SHARED.home.resolve("bin") + File.pathSeparator + System.getenv("PATH");
        Map<String, String> environment = Map.of(
                "PATH",
                path,
                "PALLAS_JAVA_OPTIONS",
                QUICK_START,
                "MAVEN_OPTS",
                QUICK_START + " " + System.getenv().getOrDefault("MAVEN_OPTS", ""));
        Result result = Distribution.execute(directory, environment, TYPED, List.of("sh", "-c", script));
        String printed = result.words();
        assertTrue(printed.matches(outcome.printed()), command + " printed: " + printed);
    }

    private static String withoutPlaceholders(String shown) {
        String command = shown;
        for (Map.Entry<String, String> placeholder : PLACEHOLDERS) {
            command = command.replace(placeholder.getKey(), placeholder.getValue());
        }
        return command;
    }
}
