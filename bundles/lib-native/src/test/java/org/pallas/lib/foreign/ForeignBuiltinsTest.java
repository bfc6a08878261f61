package org.pallas.lib.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pallas.testkit.TestWorkspace;

class ForeignBuiltinsTest {
    @TempDir
    static Path folder;

    private final TestWorkspace gauss = new TestWorkspace(folder);

    @BeforeAll
    static void compileTheLibrary() throws InterruptedException {
        try {
            Process cc = new ProcessBuilder(
                            "cc",
                            "-shared",
                            "-fPIC",
                            "-o",
                            folder.resolve("sample.so").toString(),
                            "src/test/resources/sample.c")
                    .inheritIO()
                    .start();
            assertEquals(0, cc.waitFor());
        } catch (IOException noCompiler) {
            abort("no C compiler is installed");
        }
    }

    @BeforeEach
    void link() {
        gauss.run("dlibrary ./sample.so; x = 1|2|3; kept = x; n = 3; k = 10;");
    }

    @Test
    void findsALibraryInTheConfiguredFolder() throws IOException {
        Path other = Files.createDirectories(folder.resolve("my libs"));
        Files.copy(folder.resolve("sample.so"), other.resolve(System.mapLibraryName("own")));
        TestWorkspace configured = new TestWorkspace(folder, Map.of("dlib_path", "my libs"));
        String name = System.mapLibraryName("own");
        configured.run("x = 2; n = 1; dlibrary " + name + "; dllcall scale(x, n, x);");

        assertEquals(other.resolve(name) + "\n", configured.run("dlibrary;"));
        assertEquals(other.resolve(name) + "\n", gauss.run("dlibrary \"my libs/" + name + "\"; dlibrary;"));
    }

    @Test
    void unlinkingLeavesOtherWorkspacesAlone() {
        new TestWorkspace(folder).run("dlibrary ./sample.so; dlibrary -d;");
        gauss.run("dllcall scale(x, n, k);");
        gauss.assertValue("10|20|30", "x");
    }

    @Test
    void changesOnlyTheVariablesThatArePassed() {
        gauss.run("dllcall scale(x, n, k);");
        gauss.assertValue("10|20|30", "x");
        gauss.assertValue("1|2|3", "kept");
    }

    @Test
    void passesAVectorOfPointersAndStrings() {
        gauss.run("dllcall -v total(n, k, x); s = \"abc\"; dllcall shout(s);");
        gauss.assertValue("14", "n");
        assertEquals("ABC", gauss.text("s"));
    }

    @Test
    void readOnlyCallsChangeNothing() {
        gauss.run("dllcall -ro scale(x, n, k);");
        gauss.assertValue("1|2|3", "x");
    }

    @Test
    void reportsFailures() {
        gauss.run("dllcall refuse();");
        gauss.assertError("G0434", "dllcall -r refuse();");
        gauss.assertError("G0433", "dllcall absent(x);");
        gauss.assertError("G0432", "dlibrary -a nowhere;");
        gauss.assertError("G0433", "dlibrary -d; dllcall scale(x, n, k);");
    }
}
