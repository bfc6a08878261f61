package org.pallas.io.gauss.archive;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.Value;
import org.pallas.io.gauss.FileBytes;
import org.pallas.io.gauss.Headers;
import org.pallas.support.SafeFiles;

/**
 * An open archive: a header, the variables' data, then their descriptors. A change never overwrites what the header
 * points to, and takes effect by one small write to the header, so an interrupted one leaves the archive as it was.
 */
final class Archive implements Closeable {
    private static final int KIND = 0xABCDEF08;
    private static final int COUNT_AT = 56;
    private static final int HEADER_SIZE_AT = 64;
    private static final int TABLE_AT = 96;

    /** Updates leave gaps. They are packed away when they are larger than this and than the data. */
    private static final long TOLERATED_GAPS = 1 << 20;

    private final Path path;
    private final FileBytes file;
    private final List<Entry> entries = new ArrayList<>();
    private final long dataStart;
    private long tableOffset;

    private Archive(Path path, FileChannel channel) throws IOException, ArchiveError {
        this.path = path;
        ByteBuffer header =
                new FileBytes(channel, ByteOrder.LITTLE_ENDIAN).read(0, Math.min(Headers.FIXED, channel.size()));
        ByteOrder order = Headers.v96Order(header);
        if (order == null || header.order(order).getInt(Headers.KIND_AT) != KIND) {
            throw new ArchiveError(ArchiveError.WRONG_FILE_TYPE);
        }
        file = new FileBytes(channel, order);
        ArchiveError.unless(header.limit() == Headers.FIXED, ArchiveError.CANNOT_READ);
        long count = header.getLong(COUNT_AT);
        dataStart = header.getInt(HEADER_SIZE_AT);
        tableOffset = header.getLong(TABLE_AT);
        long size = channel.size();
        ArchiveError.unless(
                count >= 0
                        && count <= size / Entry.BYTES
                        && dataStart >= Headers.FIXED
                        && tableOffset >= 0
                        && tableOffset <= size,
                ArchiveError.CANNOT_READ);
        ByteBuffer table = file.read(dataStart + tableOffset, count * Entry.BYTES);
        for (int i = 0; i < count; i++) {
            Entry entry = Entry.read(table, i * Entry.BYTES);
            ArchiveError.unless(
                    (entry.offset() | entry.length() | entry.rows() | entry.cols()) >= 0
                            && entry.length() <= tableOffset - entry.offset(),
                    ArchiveError.CANNOT_READ);
            entries.add(entry);
        }
    }

    static Archive open(Path path, boolean writable) throws IOException, ArchiveError {
        FileChannel channel;
        try {
            channel = writable
                    ? FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)
                    : FileChannel.open(path);
        } catch (IOException failure) {
            throw new ArchiveError(ArchiveError.CANNOT_OPEN);
        }
        try {
            return new Archive(path, channel);
        } catch (IOException | ArchiveError failure) {
            channel.close();
            throw failure instanceof ArchiveError known ? known : new ArchiveError(ArchiveError.CANNOT_READ);
        }
    }

    /** Writes an archive with no variables. */
    static void create(Path path) throws IOException {
        Files.write(path, header(ByteOrder.LITTLE_ENDIAN, Headers.FIXED, 0, 0).array());
    }

    List<Entry> entries() {
        return entries;
    }

    /** The position of a variable, from 0, or -1. */
    int indexOf(String name) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).name().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    Entry named(String name) throws ArchiveError {
        return numbered(indexOf(name) + 1);
    }

    Entry numbered(int number) throws ArchiveError {
        ArchiveError.unless(!entries.isEmpty(), ArchiveError.NO_VARIABLES);
        ArchiveError.unless(number >= 1 && number <= entries.size(), ArchiveError.NOT_FOUND);
        return entries.get(number - 1);
    }

    int[] orders(Entry entry) throws IOException {
        if (entry.type() != Entry.ARRAY) {
            return entry.type() == Entry.STRING
                    ? new int[] {(int) entry.cols() - 1}
                    : new int[] {(int) entry.rows(), (int) entry.cols()};
        }
        if (entry.dimensions() < 1 || entry.dimensions() > entry.length() / Double.BYTES) {
            throw new EOFException();
        }
        double[] orders = file.readNumbers(dataStart + entry.offset(), entry.dimensions(), Double.BYTES);
        if (!Arrays.stream(orders).allMatch(order -> order >= 1 && order == (int) order)) {
            throw new EOFException();
        }
        return Arrays.stream(orders).mapToInt(order -> (int) order).toArray();
    }

    /** The number of elements of a numeric variable, checked against the length of its data. */
    long size(Entry entry) throws IOException {
        double size = Arrays.stream(orders(entry)).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (size < 0 || size * Double.BYTES > (double) entry.length()) {
            throw new EOFException();
        }
        return (long) size;
    }

    boolean isComplex(Entry entry) throws IOException {
        return entry.isNumeric()
                && size(entry) > 0
                && elementAt(entry, 2 * size(entry)) <= dataStart + entry.offset() + entry.length();
    }

    Value read(Entry entry) throws IOException, ArchiveError {
        if (!entry.isNumeric()) {
            return Payload.decode(entry, file.read(dataStart + entry.offset(), entry.length()));
        }
        int[] orders = orders(entry);
        Matrix all = readElements(entry, 0, Matrix.checkedSize(size(entry), 1));
        return entry.type() == Entry.ARRAY
                ? NdArray.of(orders, all.re(), all.im())
                : Matrix.of(orders[0], orders[1], all.re(), all.im());
    }

    /** Consecutive elements of a numeric variable, as a column. */
    Matrix readElements(Entry entry, long first, int count) throws IOException {
        double[] re = file.readNumbers(elementAt(entry, first), count, Double.BYTES);
        return Matrix.of(
                count,
                1,
                re,
                isComplex(entry) ? file.readNumbers(elementAt(entry, size(entry) + first), count, Double.BYTES) : null);
    }

    /** Overwrites consecutive elements of a numeric variable where they are. */
    void writeElements(Entry entry, long first, NdArray elements) throws IOException {
        file.writeNumbers(elementAt(entry, first), elements.re(), Double.BYTES);
        if (elements.im() != null) {
            file.writeNumbers(elementAt(entry, size(entry) + first), elements.im(), Double.BYTES);
        }
    }

    /** Adds a variable, or replaces the one of its name. */
    void put(String name, Value value) throws IOException {
        Payload payload = Payload.of(value, file.order());
        int index = indexOf(name);
        commit(index, payload.entry(index < 0 ? name : entries.get(index).name(), tableOffset), payload);
    }

    /** Adds rows to a real matrix without copying it, if it is the last data in the file. Says whether it did. */
    boolean extend(Entry entry, Matrix rows) throws IOException {
        if (entry.type() != Entry.MATRIX || rows.isComplex() || entry.offset() + entry.length() != tableOffset) {
            return false;
        }
        Payload payload = Payload.of(rows.withColumns(null), file.order());
        commit(
                indexOf(entry.name()),
                new Entry(
                        entry.name(),
                        Entry.MATRIX,
                        0,
                        entry.pointerSize(),
                        entry.rows() + rows.rows(),
                        entry.cols(),
                        entry.offset(),
                        entry.length() + payload.length()),
                payload);
        return true;
    }

    boolean isWasteful() {
        long live = entries.stream().mapToLong(Entry::length).sum();
        return tableOffset - live > Math.max(live, TOLERATED_GAPS);
    }

    /** Replaces the file by one without gaps. This archive must not be used afterwards. */
    void pack() throws IOException {
        SafeFiles.replace(path, temporary -> {
            try (FileChannel out = FileChannel.open(temporary, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                List<Entry> packed = new ArrayList<>();
                out.position(Headers.FIXED);
                for (Entry entry : entries) {
                    packed.add(entry.at(out.position() - Headers.FIXED));
                    for (long done = 0, step; done < entry.length(); done += step) {
                        step = file.channel().transferTo(dataStart + entry.offset() + done, entry.length() - done, out);
                        if (step <= 0) {
                            throw new EOFException();
                        }
                    }
                }
                publish(new FileBytes(out, file.order()), Headers.FIXED, packed, out.position() - Headers.FIXED);
            }
            close();
        });
    }

    @Override
    public void close() throws IOException {
        file.channel().close();
    }

    private long elementAt(Entry entry, long index) {
        return dataStart
                + entry.offset()
                + (index + (entry.type() == Entry.ARRAY ? entry.dimensions() : 0)) * Double.BYTES;
    }

    /** The new data go where the descriptors are, so those first move out of the way. */
    private void commit(int index, Entry entry, Payload payload) throws IOException {
        long newTable = tableOffset + payload.length();
        long end = newTable + (entries.size() + 1L) * Entry.BYTES;
        publish(file, dataStart, entries, end);
        payload.write(file, dataStart + tableOffset);
        if (index < 0) {
            entries.add(entry);
        } else {
            entries.set(index, entry);
        }
        publish(file, dataStart, entries, newTable);
        tableOffset = newTable;
        file.channel().truncate(dataStart + newTable + (long) entries.size() * Entry.BYTES);
    }

    /** Writes the descriptors at an offset, and then points the header to them. */
    private static void publish(FileBytes out, long dataStart, List<Entry> entries, long offset) throws IOException {
        // An empty table still gets a byte, so that the file reaches the offset.
        ByteBuffer table =
                ByteBuffer.allocate(Math.max(1, entries.size() * Entry.BYTES)).order(out.order());
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).write(table, i);
        }
        out.write(dataStart + offset, table);
        out.write(0, header(out.order(), dataStart, entries.size(), offset));
    }

    private static ByteBuffer header(ByteOrder order, long length, int count, long tableOffset) {
        return Headers.v96(Headers.FIXED, KIND, order)
                .putLong(COUNT_AT, count)
                .putInt(HEADER_SIZE_AT, (int) length)
                .putLong(TABLE_AT, tableOffset);
    }
}
