package org.pallas.io.stat.hdf5;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pallas.api.GaussException;
import org.pallas.testkit.TestWorkspace;

/** What is written here is read back by jHDF. The sample file was written by h5py. */
class Hdf5Test {
    @TempDir
    Path folder;

    private TestWorkspace gauss;

    @BeforeEach
    void start() throws IOException {
        Files.copy(Path.of("src/test/resources/h5py.h5"), folder.resolve("h5py.h5"));
        gauss = new TestWorkspace(folder);
        gauss.run("f = \"new.h5\"; g = \"h5py.h5\"; grows = 1e308 * 10; x = reshape(seqa(0, 1, 60), 20, 3);");
    }

    @ParameterizedTest(name = "{0}{1}")
    @CsvSource(delimiterString = "=>", textBlock = """
            ;                                                  => h5read(g, "/g/packed")            => x
            ;                                                  => h5read(g, "g/packed", 9|2, 6|1)   => x[7:15, 2:3]
            ;                                                  => h5read(g, "/unwritten")           => zeros(2, 2)
            ;                                                  => loadd("h5://h5py.h5/g/open", "right") => 1|3
            h5write(g, "/g/open", x[1:3, 1:2], 2|0);           => h5read(g, "/g/open")              => (0~1)|(2~3)|x[1:3, 1:2]
            h5write(g, "/unwritten", 5, 1|1);                  => h5read(g, "/unwritten")           => (0~0)|(0~5)
            h5create(g, "/g/a/b", 2); h5write(g, "/g/a/b", 4|5); => h5read(g, "/g/a/b") | h5read(g, "/g/open", 1|1) => 4|5|0
            h5create(f, "/x", grows|3);                        => rows(h5read(f, "/x"))             => 0
            h5create(f, "/x", 4|4, "float", 3|3); h5write(f, "/x", 7, 3|3); => h5read(f, "/x", 2|2, 2|2) => (0~0)|(0~7)
            h5create(f, "/x", 4|4, "int32", 3|3);              => h5read(f, "/x")                   => zeros(4, 4)
            h5create(f, "/x", 1|2, "uint32"); h5write(f, "/x", 4e9~1.9); => h5read(f, "/x")         => 4e9~1
            h5create(f, "/x", 2|grows|3, "int64", 1|4|2); h5write(f, "/x", areshape(x, 2|10|3)); => h5read(f, "/x") => areshape(x, 2|10|3)
            h5writeAttribute(g, "/g", "a", 1); h5writeAttribute(g, "/g", "a", x); => h5readAttribute(g, "/g", "a") => x
            """)
    void readsAndWrites(String change, String query, String expected) {
        gauss.run(change);
        gauss.assertValue(expected, query);
    }

    /** Each size in turn: that of a heap of names, of an object's header, of a chunk, and so on. */
    @Test
    void allocatesNothingForADamagedSize() throws IOException {
        gauss.run("call saved(asdf(\"a\" $| \"b\", \"t\") ~ asdf(1|2, \"n\"), \"whole.gdat\");");
        byte[] whole = Files.readAllBytes(folder.resolve("whole.gdat"));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int refused = 0;
        for (int at = 0; at + Integer.BYTES <= whole.length; at++) {
            // Sizes are small numbers, and the long runs of zeros are unused.
            int stored = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
            if (stored <= 0 || stored > whole.length || whole[at] == 0) {
                continue;
            }
            Files.write(
                    folder.resolve("bad.gdat"),
                    ByteBuffer.wrap(whole.clone()).putInt(at, 0x1F1F1F1F).array());
            long before = threads.getCurrentThreadAllocatedBytes();
            try {
                gauss.eval("loadd(\"bad.gdat\")");
            } catch (GaussException error) {
                assertFalse(List.of("G0030", "G0100").contains(error.code()), "byte " + at + ": " + error);
                refused += error.code().equals("G0302") ? 1 : 0;
            }
            assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 64 << 20, "byte " + at);
        }
        assertTrue(refused > 10, refused + " refused");
    }

    /** In the sample from h5py, each name is a link to /g/open of the other sample, to itself, or to nothing. */
    @Test
    void followsLinks() throws IOException {
        Files.copy(Path.of("src/test/resources/h5py-links.h5"), folder.resolve("links.h5"));
        for (String name : List.of("external", "soft", "group/relative", "other/open")) {
            gauss.assertValue("(0~1)|(2~3)", "h5read(\"links.h5\", \"" + name + "\")");
        }
        gauss.assertError("G0302", "h5read(\"links.h5\", \"circle\")");
        gauss.assertError("G0014", "h5read(\"links.h5\", \"lost\")");

        GaussException refusal =
                assertThrows(GaussException.class, () -> gauss.eval("h5open(\"links.h5\", \"external\", \"update\")"));
        assertTrue(String.valueOf(refusal.getMessage()).contains("is a link"), refusal.getMessage());
    }

    @Test
    void aCopyOfIntegersKeepsTheirDigits() {
        gauss.run("""
                call h5create(f, "/x", 2|1, "int32");
                call h5write(f, "/x", 16777217|3);
                sortd("h5://new.h5/x", "sorted.dat", "X1", 1);
                """);
        gauss.assertValue("3|16777217", "loadd(\"sorted.dat\")");
    }

    @Test
    void growsTreesOfSeveralLevels() {
        gauss.run("""
                for i(1, 300, 1);
                    call h5create(f, "/many/d" $+ ntos(i), 1);
                endfor;
                call h5create(f, "/rows", grows|3, "double", 1|3);
                h = h5open(f, "/rows", "append");
                for i(1, 250, 1);
                    call writer(h, x);
                endfor;
                h = close(h);
                """);
        gauss.assertValue("ones(250, 1) .*. x", "h5read(f, \"/rows\")");
        gauss.assertValue("0|0", "h5read(f, \"/many/d1\") | h5read(f, \"/many/d99\")");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            h5read(g, "/absent")                 => G0472
            h5read(g, "/g")                      => G0472
            h5read(g, "/g/open", 3|1)            => G0058
            h5write(g, "/unwritten", x)          => G0058
            h5write(g, "/g/packed", x)           => G0360
            h5create(g, "/g", 1)                 => G0360
            h5create(f, "/x", 0|1)               => G0094
            h5create(f, "/x", 1, "text")         => G0117
            h5read(f, "/x")                      => G0014
            """)
    void refuses(String call, String code) {
        gauss.assertError(code, call);
    }
}
