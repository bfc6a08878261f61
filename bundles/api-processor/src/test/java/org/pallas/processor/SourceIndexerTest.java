package org.pallas.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sources of an extension are written by others, on other systems. */
class SourceIndexerTest {
    @TempDir
    Path folder;

    @Test
    void takesCapitalsWindowsLineEndsAndLatin1() throws IOException {
        Path sources = Files.createDirectory(folder.resolve("gauss"));
        String text =
                "// Größe\r\n// of x.\r\nPROC (1) = size(x);\r\nENDP;\r\n// Says.\r\nKeyword say(s);\r\nendp;\r\n";
        Files.writeString(sources.resolve("a.src"), text, ISO_8859_1);
        assertEquals("file\ta.src\nproc\tsize\nkeyword\tsay\n", indexed("sources.idx"));
        assertEquals("size\tsize(x)\tGröße of x.\nsay\tsay(s)\tSays.\n", indexed("sources.help"));
    }

    @Test
    void needsNoSources() throws IOException {
        assertEquals("", indexed("sources.idx"));
    }

    private String indexed(String file) throws IOException {
        SourceIndexer.main(new String[] {folder.resolve("gauss").toString(), folder.toString()});
        return Files.readString(folder.resolve("META-INF/pallas").resolve(file), ISO_8859_1);
    }
}
