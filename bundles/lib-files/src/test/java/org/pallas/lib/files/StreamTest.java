package org.pallas.lib.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** The expected values are what C's stdio gives for the same calls. */
class StreamTest {
    @TempDir
    Path folder;

    private TestWorkspace gauss;

    @BeforeEach
    void start() {
        gauss = new TestWorkspace(folder, Map.of(), "typed\nmore\n");
    }

    @AfterEach
    void close() {
        gauss.close();
    }

    @Test
    void reportsWhatClosingCouldNotWrite() {
        assumeTrue(Files.isWritable(Path.of("/dev/full")));
        gauss.run("f = fopen(\"/dev/full\", \"w\"); call fputs(f, \"x\"); closeall;");
        assertTrue(gauss.errors().contains("'/dev/full': its last data could not be written"), gauss.errors());
    }

    @Test
    void aRenameThatFailsLosesNothing() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.writeString(folder.resolve("kept"), "data");
        assertNotEquals(0, gauss.number("renamefile(\"sub\", \"kept\")"));
        assertEquals("data", Files.readString(folder.resolve("kept")));
        assertEquals(2, new TestWorkspace(folder.resolve("sub")).number("renamefile(\"\", \"../moved\")"));
    }

    @Test
    void readsLinesInTextAndBinaryMode() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "one\r\ntwo\n\u001Arest");
        gauss.run("t = fopen(\"a.txt\", \"r\"); b = fopen(\"a.txt\", \"rb\");");
        assertEquals("on", gauss.text("fgets(t, 3)"));
        gauss.assertValue("\"e\" $| \"two\"", "fgetsat(t, 9)");
        assertEquals(1, gauss.number("eof(t)"));
        gauss.assertError("G0125", "fgets(t, 9)");
        gauss.assertValue("5|4|5", "strlen(fgetsa(b, 9))");
    }

    @Test
    void mixesReadingWritingAndSeeking() {
        gauss.run(
                "f = fopen(\"b\", \"w+\"); call fputs(f, \"abcdef\"); call fseek(f, 1, 0); s = fgets(f, 3); call fputs(f, \"X\"); f = close(f);");
        gauss.run("f = fopen(\"b\", \"a+\"); s = s $+ fgets(f, 2); call fputst(f, \"Y\"); closeall f, unopened;");
        gauss.assertValue("0|0", "f|unopened");
        assertEquals("bca abcXefY\n", gauss.text("s $+ \" \" $+ getf(\"b\", 1)"));
    }

    @Test
    void seeksPastTwoGigabytes() {
        gauss.run(
                "f = fopen(\"sparse\", \"w+b\"); call fseek(f, 3e9, 0); call fputst(f, \"far\"); call fseek(f, -4, 2);");
        assertEquals(3e9, gauss.number("ftell(f)"));
        assertEquals("far", gauss.text("fgetsat(f, 1)"));
    }

    @Test
    void keepsTheStateOfFailures() {
        gauss.assertValue("0", "fopen(\"absent\", \"r\")");
        assertEquals("No such file or directory", gauss.text("fstrerror"));
        assertEquals("", gauss.text("fstrerror"));
        gauss.run("call putf(\"c\", \"x\", 1, 1, 0, 0); f = fopen(\"c\", \"r\");");
        gauss.assertValue(
                "0|1|1|0|1", "fputs(f, \"y\") | fcheckerr(f) | fclearerr(f) | fcheckerr(f) | fseek(f, -9, 0)");
        gauss.assertError("G0122", "readr(f, 1)");
        gauss.assertError("G0123", "call close(f); call ftell(f);");
    }

    @Test
    void usesTheStandardStreams() {
        assertEquals("typed", gauss.run("call fputs(__STDOUT, fgetst(__STDIN, 99));"));
        gauss.run("call fputs(__STDERR, fgetsa(__STDIN, 5));");
        assertEquals("more\n", gauss.errors());
        assertEquals(1, gauss.number("eof(__STDIN)"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            putf("", "ab", 1, 2, 0, 0)       => 1
            putf("no/such", "ab", 1, 2, 0, 0) => 2
            putf("p", "ab", 2, 2, 0, 0)      => 4
            putf("p", "ab", 1, 2, 7, 0)      => 5
            putf("p", "ab", 1, 2, 0, 7)      => 6
            putf("p", "ab", 1, 2, 0, 1)      => 16
            """)
    void returnsTheCodesOfPutf(String call, double code) {
        gauss.run("trap 4;");
        assertEquals(code, gauss.number(call));
    }

    @Test
    void listsRenamesAndDeletesFiles() throws IOException {
        Files.writeString(folder.resolve("b.e"), "12345");
        gauss.run(
                "name = tempname(0, \"t\", \".e\"); call renamefile(name, \"a.e\"); { names, facts } = fileinfo(\"*.e\");");
        gauss.assertValue("\"a.e\" $| \"b.e\"", "names");
        gauss.assertValue("0|5", "facts[., 8]");
        gauss.assertValue("\"b\" ~ \".e\"", "files(\"B.?\", 0)");
        gauss.assertValue("0|2", "deleteFile(\"a.e\" $| \"a.e\")");
        assertEquals("b.e", gauss.text("filesa(\"*\")"));
        assertEquals(folder.resolve("x").toString(), gauss.text("getpath(\"d/../x\")"));
    }

    @Test
    void sizesBlocks() {
        gauss.run("setBlockSize(\"8K\");");
        gauss.assertValue(
                "64|32|7|5",
                "getnr(2, 8) | getnrmt(2, 8, 0, 0.5, 1e6) | getnrmt(2, 8, 7, 1, 1e6) | getnrmt(2, 8, 0, 1, 40)");
        gauss.assertError("G0117", "setBlockSize(\"much\");");
    }
}
