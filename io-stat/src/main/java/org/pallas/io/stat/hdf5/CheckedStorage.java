package org.pallas.io.stat.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pallas.support.table.Formats;

/** The bytes of a file for jHDF, which by itself allocates whatever length a damaged file states. */
final class CheckedStorage extends HdfFileChannel {
    /** How far into a file its signature is looked for. */
    private static final int START_BYTES = 1 << 16;

    private CheckedStorage(FileChannel channel, Superblock superblock) {
        super(channel, superblock);
    }

    /** Opens a file for reading. It is closed through its storage. Damage gives an unchecked exception. */
    static HdfFile open(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path);
        boolean opened = false;
        try {
            HdfFile file = fileOver(new CheckedStorage(channel, superblock(path, channel)));
            opened = true;
            return file;
        } finally {
            if (!opened) {
                channel.close();
            }
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        check(address + getUserBlockSize(), length);
        return super.readBufferFromAddress(address, length);
    }

    /** The other ways of mapping all come here. */
    @Override
    public ByteBuffer mapNoOffset(long address, long length, FileChannel.MapMode mode) {
        check(address, length);
        return super.mapNoOffset(address, length, mode);
    }

    private void check(long position, long length) {
        if (position < 0 || length < 0 || length > size() - position) {
            throw new HdfException("a part lies outside the file");
        }
    }

    private static Superblock superblock(Path path, FileChannel channel) throws IOException {
        int at;
        try (InputStream in = Files.newInputStream(path)) {
            at = Hdf5Format.signatureAt(in.readNBytes(START_BYTES));
        }
        if (at < 0) {
            throw Formats.foreign(path, "an HDF5 file");
        }
        Superblock superblock = Superblock.readSuperblock(channel, at);
        if (superblock.getBaseAddressByte() != at || superblock.getEndOfFileAddress() > channel.size()) {
            throw Formats.corrupt(path, "its header does not fit its length");
        }
        return superblock;
    }

    /** The only constructor that takes a storage is private. jHDF is inside this bundle, so its version is known. */
    private static HdfFile fileOver(HdfBackingStorage storage) {
        try {
            Constructor<HdfFile> constructor = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            constructor.setAccessible(true);
            return constructor.newInstance(storage);
        } catch (InvocationTargetException damaged) {
            throw new HdfException("the root group cannot be read", damaged.getCause());
        } catch (ReflectiveOperationException changed) {
            throw new LinkageError("this version of jHDF takes no storage", changed);
        }
    }
}
