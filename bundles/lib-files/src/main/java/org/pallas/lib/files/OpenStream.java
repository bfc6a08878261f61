package org.pallas.lib.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;
import org.pallas.api.value.Text;
import org.pallas.support.SafeFiles;

/** A file opened by {@code fopen}. One buffer serves reading and writing in turn. */
final class OpenStream implements OpenFile {

    private final Path path;
    private final FileChannel channel;
    private final boolean readable;
    private final boolean writable;
    private final boolean appending;
    private final boolean binary;
    private final byte[] buffer = new byte[1 << 16];

    /** The offset in the file of the buffer's first byte. */
    private long start;

    private int at;
    private int length;
    private boolean unwritten;
    private boolean failed;

    /** The mode is C's: r, w or a, with + and b. */
    OpenStream(Path path, String mode) throws IOException {
        this.path = path;
        char kind = mode.charAt(0);
        readable = kind == 'r' || mode.contains("+");
        writable = kind != 'r' || mode.contains("+");
        appending = kind == 'a';
        binary = mode.contains("b");
        if (Files.isDirectory(path)) {
            throw new IOException("Is a directory");
        }
        Set<StandardOpenOption> options = EnumSet.of(writable ? StandardOpenOption.WRITE : StandardOpenOption.READ);
        if (readable) {
            options.add(StandardOpenOption.READ);
        }
        if (kind != 'r') {
            options.add(StandardOpenOption.CREATE);
        }
        if (kind == 'w') {
            options.add(StandardOpenOption.TRUNCATE_EXISTING);
        }
        channel = FileChannel.open(path, options);
        start = appending && !readable ? channel.size() : 0;
    }

    @Override
    public Path path() {
        return path;
    }

    boolean isReadable() {
        return readable;
    }

    synchronized boolean hasFailed() {
        return failed;
    }

    synchronized void setFailed(boolean flag) {
        failed = flag;
    }

    synchronized long position() {
        return start + at;
    }

    synchronized boolean atEnd() throws IOException {
        return !readable || peek() < 0;
    }

    /** Up to so many bytes of the next line, with its line feed. In text mode a carriage return before that is dropped. */
    synchronized String readLine(int most) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = peek(); c >= 0 && line.length() < most; c = peek()) {
            at++;
            if (c != '\r' || binary || peek() != '\n') {
                line.append((char) c);
            }
            if (c == '\n') {
                break;
            }
        }
        return line.toString();
    }

    synchronized void write(String text) throws IOException {
        if (!writable) {
            throw new IOException("The file is not open for writing");
        }
        if (!unwritten) {
            moveTo(appending ? channel.size() : position());
        }
        byte[] bytes = Text.toBytes(
                binary || System.lineSeparator().length() == 1 ? text : text.replace("\n", System.lineSeparator()));
        for (int done = 0, step; done < bytes.length; done += step) {
            if (at == buffer.length) {
                flush();
            }
            step = Math.min(bytes.length - done, buffer.length - at);
            System.arraycopy(bytes, done, buffer, at, step);
            at += step;
            unwritten = true;
        }
    }

    /** Moves by an offset from the start (0), the present position (1) or the end (2). */
    synchronized void seek(long offset, int base) throws IOException {
        flush();
        long target = offset + (base == 0 ? 0 : base == 1 ? position() : channel.size());
        if (target < 0 || base < 0 || base > 2) {
            throw new IOException("Invalid argument");
        }
        moveTo(target);
    }

    synchronized void flush() throws IOException {
        if (unwritten) {
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, at);
            long from = appending ? channel.size() : start;
            moveTo(from + at);
            while (bytes.hasRemaining()) {
                channel.write(bytes, from + bytes.position());
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (channel) {
            flush();
        }
    }

    private void moveTo(long position) {
        start = position;
        at = 0;
        length = 0;
        unwritten = false;
    }

    /** The next byte, or -1 at the end. In text mode Ctrl-Z is the end. */
    private int peek() throws IOException {
        if (at >= length) {
            flush();
            moveTo(position());
            length = Math.max(0, channel.read(ByteBuffer.wrap(buffer), start));
        }
        return at >= length || (!binary && buffer[at] == SafeFiles.END_OF_FILE_MARK) ? -1 : buffer[at] & 0xFF;
    }
}
