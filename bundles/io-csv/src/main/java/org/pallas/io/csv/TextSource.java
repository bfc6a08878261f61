package org.pallas.io.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Text;
import org.pallas.support.table.Formats;

/** A text file as GAUSS text, one byte to a character: unzipped, without a byte-order mark, and UTF-8 if it was wider. */
final class TextSource {
    private static final int START_BYTES = 1 << 16;
    private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final Path file;
    private final @Nullable String content;
    private boolean zipped;
    private @Nullable Charset wide;
    private int markLength;
    private String start;

    private TextSource(Path file, @Nullable String content) {
        this.file = file;
        this.content = content;
        this.start = content == null ? "" : content.substring(0, Math.min(content.length(), START_BYTES));
    }

    /** Text in memory, with a name for messages. */
    static TextSource of(Path name, String content) {
        return new TextSource(name, content);
    }

    static TextSource of(Path file) throws IOException {
        TextSource source = new TextSource(file, null);
        byte[] first = source.firstBytes();
        if (isGzip(first)) {
            source.zipped = true;
            first = source.firstBytes();
        }
        source.wide = wideCharset(first);
        if (source.wide == null && startsWith(first, UTF8_MARK)) {
            source.markLength = UTF8_MARK.length;
        }
        source.start = source.wide == null
                ? new String(first, source.markLength, first.length - source.markLength, StandardCharsets.ISO_8859_1)
                : Text.encode(new String(first, source.wide));
        if ((source.wide == null && isBinary(first)) || isMarkup(source.start.strip())) {
            throw Formats.foreign(file, "delimited text, nor in any other installed format");
        }
        return source;
    }

    static boolean isGzip(byte[] start) {
        return startsWith(start, new byte[] {0x1F, (byte) 0x8B});
    }

    /** UTF-16 or UTF-32, by a byte-order mark or by the zero bytes of its first letters; else null. */
    static @Nullable Charset wideCharset(byte[] start) {
        if (startsWith(start, new byte[] {-1, -2, 0, 0}) || startsWith(start, new byte[] {0, 0, -2, -1})) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(start, new byte[] {-1, -2}) || startsWith(start, new byte[] {-2, -1})) {
            return StandardCharsets.UTF_16;
        }
        for (int letter = 0; letter < 2; letter++) {
            int at = 0;
            while (at + 1 < start.length && start[at + letter] >= '\t' && start[at + 1 - letter] == 0) {
                at += 2;
            }
            if (at >= 16) {
                return letter == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            }
        }
        return null;
    }

    /** Whether there are more control bytes than stray ones in text would explain. */
    static boolean isBinary(byte[] start) {
        int controls = 0;
        for (byte b : start) {
            controls += b >= 0 && (b < '\t' || (b > '\r' && b < 0x1A)) ? 1 : 0;
        }
        return controls > 2 && controls * 20 > start.length;
    }

    /** Whether it is a web page or XML, as a failed download often is. */
    static boolean isMarkup(String start) {
        return start.regionMatches(true, 0, "<!doctype", 0, 9)
                || start.regionMatches(true, 0, "<html", 0, 5)
                || start.startsWith("<?xml");
    }

    Path file() {
        return file;
    }

    /** The first lines. The last may be cut short. */
    String start() {
        return start;
    }

    /** Where the text starts in the file, or -1 if the file's bytes are not the text. */
    int rawOffset() {
        return content != null || zipped || wide != null ? -1 : markLength;
    }

    /** Whether each field has still to be encoded, because {@link #open} gives Unicode. */
    boolean isUnicode() {
        return wide != null;
    }

    Reader open() throws IOException {
        if (content != null) {
            return new StringReader(content);
        }
        InputStream in = bytes();
        in.skipNBytes(markLength);
        return new InputStreamReader(in, wide == null ? StandardCharsets.ISO_8859_1 : wide);
    }

    private byte[] firstBytes() throws IOException {
        try (InputStream in = bytes()) {
            return in.readNBytes(START_BYTES);
        }
    }

    private InputStream bytes() throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return zipped ? new GZIPInputStream(in, START_BYTES) : in;
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
