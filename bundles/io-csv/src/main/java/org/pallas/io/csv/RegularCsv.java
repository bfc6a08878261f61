package org.pallas.io.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Console;
import org.pallas.api.data.Field;
import org.pallas.support.Parallel;
import org.pallas.support.table.CellBlock;
import org.pallas.support.table.GridLayout;
import org.pallas.support.table.Progress;

/**
 * Reads a large file in which every line is one row, straight from its bytes and on all threads. It gives up on
 * anything else, such as a line break inside quotes, and Commons CSV then reads the file.
 */
final class RegularCsv {
    static final int CHUNK_BYTES = 1 << 20;

    private final TextSource text;
    private final Dialect dialect;
    private final GridLayout layout;
    private final List<Field> fields;
    private volatile boolean irregular;

    RegularCsv(TextSource text, Dialect dialect, GridLayout layout, List<Field> fields) {
        this.text = text;
        this.dialect = dialect;
        this.layout = layout;
        this.fields = fields;
    }

    /** The rows, or null if the file is irregular or smaller than a quarter of a chunk. */
    @Nullable
    List<CellBlock> read(Console console, int chunkBytes) throws IOException {
        int[] targets = targets();
        long start = dataStart();
        if (targets == null || start < 0 || layout.lastRow() != Long.MAX_VALUE) {
            return null;
        }
        try (FileChannel channel = FileChannel.open(text.file());
                Progress progress = new Progress(console, text.file())) {
            Chunks chunks = new Chunks(channel, start, chunkBytes);
            CellBlock first = new CellBlock(fields.size(), 0);
            // Most irregular files show it at once, and are then spared the counting.
            if (chunks.bytes() < chunkBytes / 4 || !parse(chunks, 0, targets, first)) {
                return null;
            }
            if (chunks.count() == 1) {
                return List.of(first);
            }
            List<CellBlock> blocks = emptyBlocks(chunks);
            if (blocks == null) {
                return null;
            }
            Parallel.forEach(blocks.size(), chunk -> {
                if (!irregular && !parse(chunks, chunk, targets, blocks.get(chunk))) {
                    irregular = true;
                }
                progress.update(chunk, blocks.size());
            });
            return irregular ? null : blocks;
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** Counting the lines first lets the rows go straight to their place, which halves the memory that a load takes. */
    private @Nullable List<CellBlock> emptyBlocks(Chunks chunks) {
        int[] lines = new int[chunks.count()];
        Parallel.forEach(lines.length, chunk -> {
            Integer count = chunks.read(chunk, Chunks::countLines);
            if (count == null) {
                irregular = true;
            } else {
                lines[chunk] = count;
            }
        });
        long total = 0;
        for (int count : lines) {
            total += count;
        }
        // Each cell of a row takes at least a byte.
        return irregular || total * fields.size() > chunks.bytes() ? null : CellBlock.adjacent(fields.size(), lines);
    }

    private boolean parse(Chunks chunks, int chunk, int[] targets, CellBlock block) {
        ChunkParser parser = new ChunkParser(dialect, layout, fields, targets);
        return Boolean.TRUE.equals(chunks.read(chunk, (bytes, from, to) -> parser.parse(bytes, from, to, block)));
    }

    /** For each column of the file, the field that it goes to or -1; null if the file or the fields do not suit. */
    private int @Nullable [] targets() {
        if (dialect.delimiter().length() != 1
                || dialect.isSpaced()
                || layout.firstColumn() != 0
                || layout.names().size() < 2) {
            return null;
        }
        int[] targets = new int[layout.names().size()];
        Arrays.fill(targets, -1);
        for (int k = 0; k < fields.size(); k++) {
            if (targets[fields.get(k).column()] >= 0) {
                return null;
            }
            targets[fields.get(k).column()] = k;
        }
        return targets;
    }

    /** The offset of the first row of data, or -1 if the lines before it are not plainly one row each. */
    private long dataStart() {
        String start = text.start();
        int at = 0;
        for (long row = 1; row < layout.firstRow(); row++) {
            int end = start.indexOf('\n', at);
            String line = end < 0 ? "" : start.substring(at, end).stripTrailing();
            int quotes = line.length()
                    - line.replace(String.valueOf(dialect.quote()), "").length();
            if (end < 0 || line.indexOf('\r') >= 0 || quotes % 2 != 0) {
                return -1;
            }
            at = end + 1;
        }
        return text.rawOffset() < 0 ? -1 : text.rawOffset() + at;
    }
}
