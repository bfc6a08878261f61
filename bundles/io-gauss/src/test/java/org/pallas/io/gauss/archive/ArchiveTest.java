package org.pallas.io.gauss.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.value.Matrix;
import org.pallas.testkit.TestWorkspace;

/** The return codes are those of the manual. */
class ArchiveTest {
    @TempDir
    Path folder;

    private TestWorkspace gauss;

    @BeforeEach
    void start() {
        gauss = new TestWorkspace(folder);
        gauss.run("""
                f = "a.gda";
                x = (1~2)|(3~4);
                cube = areshape(seqa(1, 1, 8), 2|2|2);
                call gdaCreate(f, 1);
                call gdaWrite(f, complex(x, -x), "z");
                call gdaWrite(f, "text", "s");
                call gdaWrite(f, "p" $| "q", "sa");
                call gdaWrite(f, cube, "cube");
                call gdaWrite(f, x, "x");
                """);
    }

    @ParameterizedTest(name = "{0}{1}")
    @CsvSource(delimiterString = "=>", textBlock = """
            ;                                      => gdaRead(f, "Z")                  => complex(x, -x)
            ;                                      => gdaGetTypes(f)                   => 6|13|15|21|6
            ;                                      => gdaIsCplx(f, "z") | gdaIsCplx(f, "x") => 1|0
            ;                                      => gdaReadSome(f, "cube", 2|1|2, 3) => 6|7|8
            ;                                      => gdaReadSome(f, "s", 2, 2)        => "ex"
            gdaAppend(f, 5~6, "x");                => gdaRead(f, "x")                  => x|(5~6)
            gdaAppend(f, cube, "cube");            => gdaGetOrders(f, "cube")          => 4|2|2
            gdaAppend(f, "more", "s");             => gdaReadByIndex(f, 2)             => "textmore"
            gdaWriteSome(f, 8~9, "x", 1|2);        => gdaRead(f, "x")                  => (1~8)|(9~4)
            gdaWriteSome(f, "long", "sa", 2);      => gdaRead(f, "sa")                 => "p" $| "long"
            gdaUpdateAndPack(f, 7, "s");           => gdaRead(f, "s") | gdaGetIndex(f, "s") => 7|2
            gdaUpdate(f, 7, "z"); gdaPack(f);      => gdaRead(f, "cube")               => cube
            ; => gdaCreate(f, 0) | gdaWrite(f, 1, "x") | gdaUpdate(f, 1, "y") | gdaWrite("none", 1, "x")         => 6|11|8|2
            ; => gdaAppend(f, "t", "x") | gdaAppend(f, 1, "x") | gdaAppend(f, x, "z") | gdaWriteSome(f, x, "x", 2) => 17|18|20|15
            ; => scalerr(gdaRead("", "x")) | scalerr(gdaGetName(f, 9))                                           => 1|8
            """)
    void readsAndChanges(String change, String query, String expected) {
        gauss.run(change);
        gauss.assertValue(expected, query);
    }

    @Test
    void overwritesADataframeByItsLabels() {
        gauss.run(
                "call gdaWrite(f, asdf(\"a\" $| \"b\" $| \"a\"), \"d\"); call gdaWriteSome(f, asdf(\"b\" $| \"c\"), \"d\", 1);");
        gauss.assertValue("\"b\" $| \"c\" $| \"a\"", "getColLabelValues(gdaRead(f, \"d\"))");
    }

    @Test
    void refusesAnArrayWithNegativeOrders() throws IOException {
        gauss.run("call gdaCreate(f, 1); call gdaWrite(f, cube, \"cube\");");
        ByteBuffer bytes =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.gda"))).order(ByteOrder.LITTLE_ENDIAN);
        Files.write(
                folder.resolve("a.gda"),
                bytes.putDouble(128, -2).putDouble(136, -2).array());
        assertEquals(4, gauss.number("scalerr(gdaRead(f, \"cube\"))"));
    }

    @Test
    void copiesTheWorkspace() {
        gauss.run("k1 = 1; k2 = \"two\"; call gdaSave(\"w.gda\", \"k*\", 0, 1, 0); k1 = 5; k2 = 6;");
        assertEquals("Loaded k2 as k2_1\n", gauss.run("call gdaLoad(\"w.gda\", 1, 1, 1, 0, 0, 1);"));
        gauss.assertValue("1|6|24", "k1 | k2 | gdaLoad(\"w.gda\", 0, 0, 0, 0, 1, 0)");
        assertEquals("two", gauss.text("varget(\"k2_1\")"));
    }

    @Test
    void opensTheFirstVersionOfItsOwnTypes() {
        TestWorkspace stored = new TestWorkspace(Path.of("src/test/resources"));
        stored.run(
                "f = \"archive-v1.gda\"; struct pair { matrix m; string s; }; struct pair p; { p, code_ } = gdaReadStruct(f, \"p\", \"pair\");");
        stored.assertValue("0|1|2", "code_ | p.m");
        stored.assertValue("\"x\" $| \"y\"", "getColLabelValues(gdaRead(f, \"frame\"))");
        stored.assertValue("areshape(seqa(1, 1, 8), 2|2|2)", "gdaRead(f, \"cube\")");
    }

    @Test
    void staysWholeWhenAWriteStopsHalfWay() throws IOException, ArchiveError {
        try (Archive archive = Archive.open(folder.resolve("a.gda"), true)) {
            // A name that overruns its descriptor fails after the data were written, and before they take effect.
            assertThrows(IndexOutOfBoundsException.class, () -> archive.put("n".repeat(500), Matrix.zeros(100, 100)));
        }
        gauss.assertValue("5|0", "gdaVars(f) | gdaWrite(f, 1, \"next\")");
        gauss.assertValue("x", "gdaRead(f, \"x\")");
    }

    @Test
    void namesADamagedFile() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("a.gda"));
        Files.write(folder.resolve("a.gda"), Arrays.copyOf(whole, whole.length - 1));
        assertEquals(4, gauss.number("scalerr(gdaRead(f, \"x\"))"));
        assertTrue(gauss.errors().contains("a.gda"), gauss.errors());
    }
}
