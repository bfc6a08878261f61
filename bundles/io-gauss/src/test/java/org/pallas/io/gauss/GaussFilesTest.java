package org.pallas.io.gauss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.testkit.TestWorkspace;

/** The bytes of the older layouts are built here from their description in GAUSS's user guide. */
class GaussFilesTest {
    @TempDir
    Path folder;

    private TestWorkspace gauss;

    @BeforeEach
    void start() {
        gauss = new TestWorkspace(folder);
        gauss.run("m = { . }; none = {}; x = (3~30)|(1~m)|(2~20); call saved(x, \"d\", \"id\" $| \"long_name_of_v\");");
    }

    @AfterEach
    void close() {
        gauss.close();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            x                              => load
            none                           => load
            complex(1~2, 3~4)              => load
            areshape(seqa(1, 1, 12), 2|3|2) => loadarray
            "some text"                    => loads
            "a" $~ ""                      => loads
            """)
    void loadsWhatItSaved(String value, String command) {
        gauss.run("v = " + value + "; save kept = v; " + command + " w = kept;");
        gauss.assertValue("v", "w");
    }

    @Test
    void opensTheFirstVersionOfADataBuffer() {
        TestWorkspace stored = new TestWorkspace(Path.of("src/test/resources"));
        stored.run("b = dataload(\"buffer-v1\");");
        stored.assertValue("1~2", "vread(b, \"m\")");
        assertEquals("text", stored.text("vread(b, \"s\")"));
    }

    @Test
    void sortsByATypedKeyType() {
        TestWorkspace typed = new TestWorkspace(folder, Map.of(), "-1\n");
        typed.run("sortd(\"d\", \"s\", \"id\", 0);");
        typed.assertValue("3|2|1", "loadd(\"s\", \"id\")");
    }

    @Test
    void aDataLoopThatFailsLeavesItsOutputAsItWas() throws IOException {
        // There are 2^20 cells in a block, so the second block has a different length.
        gauss.run("call saved(ones(1100000, 1), \"big\", \"v\"); first = ones(2^20, 1);");
        gauss.assertError("G0036", "dataloop big big; extern first; vector w = first; endata;");
        gauss.assertValue("1100000|1", "rows(loadd(\"big\")) | cols(loadd(\"big\"))");
        gauss.run("dataloop d d; make twice = 2 * id; endata;");
        gauss.assertValue("6|2|4", "loadd(\"d\", \"twice\")");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("big.dat", "d.dat"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void checksTheImaginaryPartsOfIntegers() {
        gauss.assertError("G0094", "writer(datacreatecomplex(\"z\", \"a\", 1, 2, 1), complex(1, 40000))");
    }

    @Test
    void opensTheFirstVersionOfItsOwnLayout() {
        new TestWorkspace(Path.of("src/test/resources"))
                .assertValue("(\"a\" $~ \"\") $| (\"long text\" $~ \"b\")", "dataload(\"strings-v1.fst\")");
    }

    @Test
    void writesTheV96Layout() throws IOException {
        ByteBuffer file =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("d.dat"))).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(
                List.of(0xABCDEF02, 1008, 200, 3, 2),
                IntStream.of(28, 44, 72, 80, 84).mapToObj(file::getInt).toList());
        assertEquals(200 + 6 * 8, file.limit());
        assertEquals(0x7FFFFFFF00000000L, file.getLong(200 + 3 * 8));
    }

    @Test
    void readsOlderLayouts() throws IOException {
        Files.write(
                folder.resolve("v92.fmt"),
                ByteBuffer.allocate(152)
                        .putInt(4, 0xEECDCDCD)
                        .putInt(24, 1)
                        .putInt(28, 136)
                        .putInt(128, 2)
                        .putDouble(136, 1.5)
                        .putDouble(144, 2)
                        .array());
        Files.write(
                folder.resolve("V89.FMT"),
                little(32)
                        .putChar((char) 0xDDDD)
                        .putChar((char) 2)
                        .putChar((char) 1)
                        .putDouble(16, 7)
                        .putDouble(24, 8)
                        .array());
        Files.write(
                folder.resolve("old.dht"),
                little(136)
                        .putChar((char) 0xDADA)
                        .putChar(6, (char) 1)
                        .putChar(12, (char) 4)
                        .put(128, (byte) 'A')
                        .array());
        Files.write(
                folder.resolve("old.dat"), little(8).putFloat(0.5f).putFloat(4).array());
        gauss.run("load v92, v89;");
        gauss.assertValue("1.5|2|7|8|0.5|4", "v92' | v89 | loadd(\"old\", \"A\")");
    }

    @Test
    void loadsTextAndFollowsPaths() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("n.asc"), "1, 2.5D1\r\n. word\u001A9");
        gauss.run("load path = sub v[] = n.asc; load w[2, 1] = n.asc; save path = sub x; load y = x;");
        gauss.assertValue("1|25|m|\"word\"", "v");
        gauss.assertValue("(1|25) | x[., 1]", "w | y[., 1]");
        assertEquals("sub", gauss.text("sysstate(5, 0)"));
    }

    @Test
    void streamsRows() {
        gauss.run(
                "open f = d for append; call writer(f, 4~40); closeall f; open f = d for update varindxi 10; call seekr(f, 2); call writer(f, 9~90);");
        gauss.assertValue("(2~20)|(4~40)", "readr(f, 99)");
        gauss.assertValue("1|4|11", "eof(f) | rowsf(f) | iid");
        gauss.assertValue("30|90|20|40", "loadd(\"d\", \"long_name_of_v\")");
        gauss.assertError("G0125", "readr(f, 1)");
        gauss.assertError("G0046", "writer(f, 1)");
        gauss.assertError("G0045", "writer(f, complex(1~1, 1~1))");
        gauss.assertError("G0128", "open f = d;");
        gauss.assertError("G0127", "writer(dataopen(\"d\", \"read\"), 1~2)");
        gauss.assertValue("5", "saved(5, \"wave1.5.dat\") * loadd(\"wave1.5\")");
        gauss.assertValue("-1", "dataopen(\"absent\", \"read\")");
    }

    @Test
    void createsDatasetsOfEachKind() throws IOException {
        Files.writeString(folder.resolve("c.gcf"), "numvar 10 v; outtyp i;");
        gauss.run(
                "create f = whole using c; call writer(f, 2.5 ~ m ~ ones(1, 8)); z = datacreatecomplex(\"z\", \"a\", 1, 4, 1); call writer(z, complex(1, 2));");
        gauss.assertValue("3~-32768", "loadd(\"whole\", \"V01 + V02\")");
        gauss.assertError("G0094", "writer(f, 40000 * ones(1, 10))");
        gauss.assertValue("complex(1, 2)", "loadd(\"z\")");
        gauss.run("t = datacreate(\"t\", \"who\" $| \"age\", 0, 8, 0|1); call writer(t, (\"bo\" ~ 5) | (\"al\" ~ 7));");
        gauss.assertValue("(\"bo\" $~ \"5\") $| (\"al\" $~ \"7\")", "loaddSA(\"t\")");
    }

    @Test
    void sortsMergesAndSamples() {
        gauss.run(
                "sortd(\"d\", \"s\", \"id\", -1); intrleav(\"s\", \"s\", \"i\", \"id\", 1); call saved(2~7, \"e\"); mergeby(\"d\", \"e\", \"j\", 1);");
        gauss.assertValue("3|2|1", "loadd(\"s\", \"id\")");
        gauss.assertValue("1|1|2|2|3|3", "loadd(\"i\", \"id\")");
        gauss.assertValue("2~20~7", "loadd(\"j\")");
        gauss.assertValue("3|3", "exctsmpl(\"i\", \"r\", 50) | rows(loadd(\"r\"))");
        assertTrue(gauss.run("datalist d id;").matches("(?s).*3\\.000.*1\\.000.*2\\.000\\s*"), gauss.printed());
    }

    @Test
    void findsVariables() {
        gauss.run(
                "{ n1, i1, n2, i2 } = indices2(\"d\", 0, 0); { n, i } = indices(\"d\", \"long_name_of_v\" | 1); { fn_, fi } = indicesfn(\"d\", \"\", 9);");
        gauss.assertValue("2|1|2|1|3", "i1 | i2 | i | scalerr(fi)");
        gauss.assertValue("\"id\" | \"long_nam\"", "setvars(\"d\")");
        gauss.assertError("G0472", "indices(\"d\", \"absent\")");
    }

    @Test
    void namesATruncatedOrForeignFile() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("d.dat"));
        for (int length : new int[] {40, 130, whole.length - 1}) {
            Files.write(folder.resolve("cut.dat"), Arrays.copyOf(whole, length));
            gauss.assertError("G0302", "loadd(\"cut\")");
        }
        Files.write(
                folder.resolve("huge.dat"),
                ByteBuffer.wrap(whole).putInt(84, -1).array());
        gauss.assertError("G0302", "open f = huge;");
        Files.writeString(folder.resolve("words.fmt"), "not a matrix");
        gauss.assertError("G0085", "load words;");
    }

    private static ByteBuffer little(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
