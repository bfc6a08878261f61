package org.pallas.io.csv;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The lines of a file from some offset on, in chunks that any thread may read. A line belongs where it starts. */
final class Chunks {
    /** Takes whole lines, of which the last too ends in a line feed. The bytes are only lent. */
    interface Reader<T> {
        T read(byte[] bytes, int from, int to);
    }

    /** How far past its end a chunk is read, to find the end of its last line. */
    private static final int MAX_LINE_BYTES = 1 << 16;

    private static final long LINE_FEEDS = 0x0A0A0A0A0A0A0A0AL;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    private final FileChannel channel;
    private final long start;
    private final long size;
    private final int chunkBytes;
    private final Queue<byte[]> spares = new ConcurrentLinkedQueue<>();

    Chunks(FileChannel channel, long start, int chunkBytes) throws IOException {
        this.channel = channel;
        this.start = start;
        this.size = channel.size();
        this.chunkBytes = chunkBytes;
    }

    long bytes() {
        return size - start;
    }

    int count() {
        return (int) ((bytes() + chunkBytes - 1) / chunkBytes);
    }

    /** What the reader makes of one chunk, or null if its last line is too long. */
    <T> @Nullable T read(int chunk, Reader<T> reader) {
        long from = start + (long) chunk * chunkBytes;
        // The byte before the chunk tells whether a line starts right at it.
        long position = chunk == 0 ? from : from - 1;
        int own = (int) (Math.min(size, from + chunkBytes) - position);
        int available = (int) Math.min(size - position, (long) own + MAX_LINE_BYTES);
        byte[] spare = spares.poll();
        byte[] bytes = spare != null ? spare : new byte[chunkBytes + MAX_LINE_BYTES + 2];
        fill(ByteBuffer.wrap(bytes, 0, available), position);
        bytes[available] = '\n';
        int end = lineEnd(bytes, own - 1);
        T result = end == available && position + available < size
                ? null
                : reader.read(bytes, chunk == 0 ? 0 : lineEnd(bytes, 0) + 1, end + 1);
        spares.add(bytes);
        return result;
    }

    /** A reader that counts line feeds, eight bytes at a time. */
    static int countLines(byte[] bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        int lines = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = words.getLong(at) ^ LINE_FEEDS;
            lines += Long.bitCount(~((word & LOW_BITS) + LOW_BITS | word | LOW_BITS));
        }
        for (; at < to; at++) {
            lines += bytes[at] == '\n' ? 1 : 0;
        }
        return lines;
    }

    private void fill(ByteBuffer buffer, long position) {
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static int lineEnd(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] != '\n') {
            at++;
        }
        return at;
    }
}
