package org.pallas.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pallas.tests.Distribution.SHARED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pallas.tests.Distribution.Result;

/** The built archives, as someone who deploys them meets them. */
class DeploymentTest {
    @TempDir
    Path folder;

    @Test
    void theTarballRunsReadOnlyThroughALink() {
        String script = "mkdir 'a b' && tar -xzf \"$0\" -C 'a b' && chmod -R a-w 'a b' && ln -s 'a b'/*/bin/pallas link"
                + " && touch mark && ./link -e 'print 6*7;' && find 'a b' -newer mark; chmod -R u+w 'a b'";
        List<String> command = List.of("sh", "-c", script, System.getProperty("pallas.archive") + ".tar.gz");
        assertEquals(
                "42.000000", Distribution.execute(folder, Map.of(), "", command).words());
    }

    @Test
    void twentyRunsAtOnceDoNotCollide() {
        List<CompletableFuture<Result>> runs = IntStream.range(10, 30)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> SHARED.run(folder, "-e", "print " + n + ";"), task -> new Thread(task).start()))
                .toList();
        for (int i = 0; i < runs.size(); i++) {
            assertEquals((10 + i) + ".000000", runs.get(i).join().words());
        }
    }

    @Test
    void settingsComeFromFilesTheEnvironmentAndFlags() throws IOException {
        Path file = Files.createDirectories(folder.resolve("config/pallas")).resolve("pallas.cfg");
        Files.writeString(file, "threads = 3\nengine = compile\nplots = off\nmemory = 300m\n");
        Map<String, String> environment = Map.of("PALLAS_ENGINE", "interpret", "PALLAS_PLOTS", "there");
        String shown =
                SHARED.run(folder, environment, "", "--plots", "here", "config").words();
        assertTrue(shown.contains("threads = 3 " + file + ", line 1"), shown);
        assertTrue(shown.contains("engine = interpret environment variable PALLAS_ENGINE"), shown);
        assertTrue(shown.contains("plots = here flag --plots"), shown);
        assertEquals(
                "1.0000000", SHARED.run(folder, "-e", "print coreleft < 4e8;").words());
        Files.writeString(file, "bakend = jblas\n");
        assertTrue(SHARED.run(folder, "-e", "1;").err().contains("the nearest known one is 'backend'"));
    }

    @Test
    void largeTemporariesAreReclaimedBeforeTheHeapGrows() throws IOException {
        Map<String, String> logged = Map.of("PALLAS_JAVA_OPTIONS", "-Xms64m -Xlog:gc:file=gc.txt");
        String program = "x = ones(2500, 2500); for i (1, 30, 1); y = rev(x); endfor; print sumc(sumc(y));";
        assertEquals("6250000.0", SHARED.run(folder, logged, "", "-e", program).words());
        // The thirty results take 1,500 MB together.
        int largest = Pattern.compile("\\((\\d+)M\\)")
                .matcher(Files.readString(folder.resolve("gc.txt")))
                .results()
                .mapToInt(size -> Integer.parseInt(size.group(1)))
                .max()
                .orElseThrow();
        assertTrue(largest < 600, largest + " MB");
    }

    @Test
    void anotherCollectorCanBeChosen() {
        Map<String, String> chosen = Map.of("PALLAS_JAVA_OPTIONS", "-XX:+UseParallelGC");
        assertEquals(
                "1.0000000", SHARED.run(folder, chosen, "", "-e", "print 1;").words());
    }

    @Test
    void aSmallerDistributionWorksAndNamesWhatItLacks() throws IOException {
        Distribution small = Distribution.unpack();
        for (String bundle : List.of("backend-jblas", "io-excel", "graphics-svg")) {
            Files.delete(small.home.resolve("bundles/pallas-" + bundle + ".jar"));
        }
        Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});
        assertEquals(
                "-2.0000000", small.run(folder, "-e", "print det({1 2, 3 4});").words());
        assertTrue(small.run(folder, "--backend", "jblas", "-e", "1;").err().contains("pallas-backend-jblas.jar"));
        assertTrue(small.run(folder, "-e", "x = loadd(\"a.xlsx\");").err().contains("io-excel"));
        assertTrue(small.run(folder, "-e", "plotXY(1|2, 3|4); plotSave(\"a.svg\", 8|6);")
                .err()
                .contains("graphics-svg"));
        assertFalse(small.run(folder, "--bundles", "* -io-sql", "--list-functions")
                .words()
                .contains("dbOpen"));
    }

    @Test
    void aBundleThatIsNotUsedLoadsNoClass() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "x,y\n1,2\n");
        Map<String, String> logged = Map.of("PALLAS_JAVA_OPTIONS", "-Xlog:class+load:file=classes.txt");
        SHARED.run(folder, logged, "", "-e", "print loadd(\"a.csv\");").words();
        String classes = Files.readString(folder.resolve("classes.txt"));
        assertTrue(classes.contains("org.pallas.io.csv"));
        for (String unused :
                List.of("org.apache.poi", "org.pallas.io.excel", "org.pallas.lib.plot", "org.jblas", "org.jline")) {
            assertFalse(classes.contains(unused), unused);
        }
    }

    @Test
    void aJavaProgramEmbedsIndependentWorkspaces() throws IOException {
        Files.writeString(folder.resolve("Embed.java"), """
                import javax.script.*;
                public class Embed {
                    public static void main(String[] args) throws Exception {
                        ScriptEngineManager manager = new ScriptEngineManager();
                        ScriptEngine a = manager.getEngineByName("pallas"), b = manager.getEngineByName("gauss");
                        a.put("x", new double[][] {{1, 2}, {3, 4}});
                        a.eval("y = x'x; fn twice(v) = 2 * v; print \\"hello\\";");
                        b.eval("y = 5;");
                        System.out.println(java.util.Arrays.deepToString((double[][]) a.get("y")) + " " + b.eval("y + 1")
                                + " " + ((Invocable) a).invokeFunction("twice", 4) + " " + b.get("x"));
                        try { b.eval("\\nz = inv(0);"); } catch (ScriptException e) { System.out.println(e.getLineNumber()); }
                    }
                }
                """);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = List.of(java, "-cp", SHARED.home + "/lib/pallas-script.jar", "Embed.java");
        assertEquals(
                "hello [[10.0, 14.0], [14.0, 20.0]] 6.0 8.0 null 2",
                Distribution.execute(folder, Map.of(), "", command).words());
    }
}
