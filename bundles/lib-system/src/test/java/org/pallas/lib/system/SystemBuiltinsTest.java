package org.pallas.lib.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pallas.testkit.TestWorkspace;

class SystemBuiltinsTest {
    @TempDir
    Path folder;

    @Test
    void quotesHoldAnArgumentTogether() {
        TestWorkspace gauss = new TestWorkspace(folder);
        assertEquals(
                "[--t=a b][it's][c d][]",
                gauss.run("call exec(\"printf\", \"[%s] --t=\\\"a b\\\" it's 'c d' \\\"\\\"\");"));
    }

    @Test
    void readsPipedNumbersAndLines() {
        TestWorkspace gauss = new TestWorkspace(folder, Map.of(), "1 2\n. 1d2\nsome text\n");
        gauss.run("wait; k = key; x = con(2, 2); s = cons;");
        gauss.assertValue("{ 1 2, . 100 }", "x + k");
        assertEquals("some text", gauss.text("s"));
        gauss.assertError("G0007", "x = con(1, 1);");
    }

    @Test
    void runsProgramsInTheWorkingDirectory() throws IOException {
        Files.createDirectory(folder.resolve("Sub"));
        TestWorkspace gauss = new TestWorkspace(folder);
        assertEquals("Sub\n", gauss.run("chdir sub; shell basename $PWD;"));
        gauss.assertValue("3|-1", "exec(\"sh\", \"-c 'exit 3'\") | exec(\"no-such-program\", \"\")");
        assertEquals("", gauss.text("changeDir(\"absent\")"));
    }

    @Test
    void columnsBecomeGlobalsAndBack() {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("makevars({ 1 2 3, 4 5 6 }, \"c a\", \"a b c\"); makevars(ones(1, 10), 0, 0);");
        gauss.assertValue("{ 3 1, 6 4 }", "mergevar(\"c\" $| \"a\")");
        gauss.assertValue("1", "varget(\"x01\")");
    }

    @Test
    void buffersReplaceAndRefuse() {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.run("b = vput(vput(vput(0, 1, \"a\"), \"text\", \"b\"), 2|error(7), \"A\");");
        gauss.assertValue("6|13|7", "vtypecv(b) | scalerr(trimr(vread(b, \"a\"), 1, 0))");
        gauss.assertError("G0470", "x = vread(b, \"c\");");
        gauss.assertError("G0117", "x = vread(b[1:4], \"a\");");
    }

    @Test
    void complexResultsCanBeSwitchedOff() {
        TestWorkspace gauss = new TestWorkspace(folder);
        gauss.assertValue("1|1", "sysstate(8, 0) | scalmiss(sqrt(-1))");
    }
}
