package org.pallas.lib.pgraph;

import org.junit.jupiter.api.Test;
import org.pallas.testkit.TestWorkspace;

/** The defaults of the globals stand both in pgraph.src, for programs, and in Java, for graphset. */
class GlobalsTest {
    @Test
    void graphsetRestoresWhatTheLibraryDeclares() {
        TestWorkspace gauss = new TestWorkspace();
        gauss.run("library pgraph;");
        for (String name : Globals.defaults().keySet()) {
            gauss.run("declared_" + name + " = " + name + ";");
        }
        gauss.run("graphset;");
        Globals.defaults().keySet().forEach(name -> gauss.assertValue("declared_" + name, name));
    }
}
