package org.pallas.io.stat;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;

/** Reads a binary file through a buffer. Reading past its end is an {@link EOFException}, and allocates nothing. */
final class Input implements Closeable {
    private final FileChannel channel;
    private final long size;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);

    /** The offset in the file of the buffer's first byte. */
    private long start;

    Input(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    ByteOrder order() {
        return buffer.order();
    }

    void order(ByteOrder order) {
        buffer.order(order);
    }

    long position() {
        return start + buffer.position();
    }

    long remaining() {
        return size - position();
    }

    void seek(long position) throws IOException {
        if (position < 0 || position > size) {
            throw new EOFException();
        }
        if (position >= start && position <= start + buffer.limit()) {
            buffer.position((int) (position - start));
        } else {
            start = position;
            buffer.limit(0);
        }
    }

    void skip(long count) throws IOException {
        require(count, 1);
        seek(position() + count);
    }

    /** Fails unless the rest of the file can hold so many items of a size. */
    void require(long count, long itemBytes) throws EOFException {
        if (count < 0 || (itemBytes > 0 && count > remaining() / itemBytes)) {
            throw new EOFException();
        }
    }

    /** The buffer, with at least so many bytes to be read from it. */
    ByteBuffer next(int count) throws IOException {
        if (buffer.remaining() < count) {
            start += buffer.position();
            buffer.compact();
            while (buffer.position() < count) {
                if (channel.read(buffer, start + buffer.position()) < 0) {
                    throw new EOFException();
                }
            }
            buffer.flip();
        }
        return buffer;
    }

    int int32() throws IOException {
        return next(Integer.BYTES).getInt();
    }

    /** An unsigned number of up to 8 bytes. */
    long unsigned(int count) throws IOException {
        ByteBuffer bytes = next(count);
        long value = 0;
        for (int i = 0; i < count; i++) {
            long b = bytes.get() & 0xFF;
            value = order().equals(ByteOrder.BIG_ENDIAN) ? value << 8 | b : value | b << 8 * i;
        }
        return value;
    }

    byte[] bytes(long count) throws IOException {
        require(count, 1);
        byte[] bytes = new byte[Matrix.checkedSize(count, 1)];
        for (int done = 0, step; done < bytes.length; done += step) {
            step = Math.min(bytes.length - done, buffer.capacity());
            next(step).get(bytes, done, step);
        }
        return bytes;
    }

    /** The bytes of a field, one to a character, up to the first zero. */
    String text(long count) throws IOException {
        return text(bytes(count), 0);
    }

    static String text(byte[] bytes, int from) {
        int end = from;
        while (end < bytes.length && bytes[end] != 0) {
            end++;
        }
        return new String(bytes, from, end - from, StandardCharsets.ISO_8859_1);
    }

    /** Text whose encoding is not stated, as UTF-8. If it is not that already, it is most often Windows-1252. */
    static String utf8(String bytes) {
        return Text.encode(Text.decode(bytes));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
