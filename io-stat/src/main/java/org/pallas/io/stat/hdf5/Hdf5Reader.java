package org.pallas.io.stat.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.links.ExternalLink;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.message.DataLayout;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.SafeFiles;
import org.pallas.support.Shapes;
import org.pallas.support.table.Formats;

/** An HDF5 file open for reading, through jHDF. Its failures become errors that name the file. */
final class Hdf5Reader implements Closeable {
    /** The HDF5 library's own limit, which also ends a circle of links. */
    private static final int MAX_LINKS = 16;

    private final Path path;
    private final HdfFile file;
    /** The other files that links have led to. */
    private final Map<Path, Hdf5Reader> linked = new HashMap<>();

    /** The datasets that are known to fit in the file: adding up their chunks for every block would be slow. */
    private final Set<Dataset> measured = new HashSet<>();

    Hdf5Reader(Path path) throws IOException {
        this.path = path;
        try {
            file = CheckedStorage.open(path);
        } catch (RuntimeException failure) {
            throw described(failure);
        }
    }

    /** Runs work on the file. */
    <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError failure) {
            throw described(failure);
        }
    }

    /** jHDF reports damage by any kind of unchecked exception, and follows a tree that holds itself without end. */
    private GaussException described(Throwable failure) {
        if (failure instanceof GaussException known) {
            return known;
        }
        return failure instanceof UnsupportedHdfException || failure instanceof HdfFilterException
                ? ErrorCode.READ_FAILED.exception(SafeFiles.quoted(path) + ": " + failure.getMessage())
                : Formats.corrupt(path, "its HDF5 structure cannot be read");
    }

    /** The group or dataset at a path, or null. */
    @Nullable
    Node find(String name) {
        return find(file, name, MAX_LINKS);
    }

    private @Nullable Node find(Node start, String name, int linksLeft) {
        Node node = start;
        for (String part : Hdf5Editor.parts(name)) {
            node = node instanceof Group group ? group.getChild(Text.decode(part)) : null;
            node = node instanceof Link link ? follow(link, linksLeft) : node;
        }
        return node;
    }

    /** jHDF would open the file of an external link without a {@link CheckedStorage}. */
    private @Nullable Node follow(Link link, int linksLeft) {
        if (linksLeft == 0) {
            throw Formats.corrupt(path, "its links lead in a circle");
        }
        String target = link.getTargetPath();
        Hdf5Reader owner = ownerOf(link);
        if (!(link instanceof ExternalLink)) {
            return find(target.startsWith("/") ? owner.file : link.getParent(), Text.encode(target), linksLeft - 1);
        }
        int colon = target.lastIndexOf(':');
        Hdf5Reader other =
                linked.computeIfAbsent(owner.path.resolveSibling(target.substring(0, colon)), Hdf5Reader::openLinked);
        return find(other.file, Text.encode(target.substring(colon + 1)), linksLeft - 1);
    }

    /** Whether an external link has led to it. */
    boolean isInOtherFile(Node node) {
        return !ownerOf(node).equals(this);
    }

    private Hdf5Reader ownerOf(Node node) {
        return linked.values().stream()
                .filter(other -> other.file.equals(node.getHdfFile()))
                .findFirst()
                .orElse(this);
    }

    private static Hdf5Reader openLinked(Path other) {
        try {
            return new Hdf5Reader(other);
        } catch (IOException failure) {
            throw SafeFiles.readFailure(other, failure);
        }
    }

    Node node(String name) {
        Node node = find(name);
        if (node == null) {
            throw ErrorCode.INVALID_NAME.exception("no dataset '" + name + "' in " + SafeFiles.quoted(path));
        }
        return node;
    }

    /** The dataset at a path; with no path, the only one at the top of the file. */
    Dataset dataset(String name) {
        Node node = node(name);
        if (node instanceof Dataset dataset) {
            return dataset;
        }
        List<Node> datasets = ((Group) node)
                .getChildren().values().stream()
                        .filter(Dataset.class::isInstance)
                        .toList();
        if (!name.isEmpty() || datasets.size() != 1) {
            throw ErrorCode.INVALID_NAME.exception("name a dataset of " + SafeFiles.quoted(path)
                    + ", as in h5://FILE/DATASET; '" + node.getPath() + "' is a group that holds "
                    + Text.encode(((Group) node).getChildren().keySet().toString()));
        }
        return (Dataset) datasets.get(0);
    }

    /** A block of a dataset, as a column of numbers or of strings. */
    Value read(Dataset dataset, long[] offset, int[] shape) {
        int size = Arrays.stream(shape).reduce(1, Matrix::checkedSize);
        if (size == 0 || dataset.isEmpty()) {
            // A dataset that was never written has no storage, and stands for its fill value.
            return Matrix.filled(
                    size, 1, size > 0 && dataset.getFillValue() instanceof Number fill ? fill.doubleValue() : 0);
        }
        if (!measured.contains(dataset)) {
            long claimed =
                    dataset instanceof ContiguousDataset ? dataset.getSizeInBytes() : dataset.getStorageInBytes();
            if (claimed > dataset.getHdfFile().size()) {
                throw Formats.corrupt(path, "a dataset is larger than the file");
            }
            measured.add(dataset);
        }
        if (size == dataset.getSize()) {
            return flattened(dataset.isScalar() ? dataset.getData() : dataset.getDataFlat(), size);
        }
        if (dataset.getDataLayout() != DataLayout.COMPACT) {
            return flattened(dataset.getData(offset, shape), size);
        }
        int[] whole = dataset.getDimensions();
        return Shapes.gather(read(dataset, new long[whole.length], whole), size, 1, at -> {
            int source = 0;
            for (int d = shape.length - 1, rest = at, stride = 1; d >= 0; rest /= shape[d], stride *= whole[d], d--) {
                source += ((int) offset[d] + rest % shape[d]) * stride;
            }
            return source;
        });
    }

    /** The elements of an attribute, as a column of numbers or of strings. */
    Value read(Attribute attribute) {
        int size = attribute.isEmpty() ? 0 : Matrix.checkedSize(attribute.getSize(), 1);
        if (size > 0
                && (attribute.getDataType().getSize() < 1
                        || (long) size * attribute.getDataType().getSize()
                                > attribute.getBuffer().capacity())) {
            throw Formats.corrupt(path, "an attribute is larger than its place");
        }
        if (size > 0 && attribute.getDataType() instanceof StringData type) {
            // GAUSS marks its strings as ASCII whatever they hold, and jHDF would believe it.
            ByteBuffer bytes = attribute.getBuffer().duplicate().rewind();
            String[] texts = new String[size];
            byte[] field = new byte[type.getSize()];
            for (int i = 0; i < size; i++) {
                bytes.get(field);
                String text = new String(field, StandardCharsets.ISO_8859_1);
                texts[i] = Text.encode(Text.decode(text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0))));
            }
            return StringArray.column(texts);
        }
        return size == 0 ? Matrix.empty() : flattened(attribute.getData(), size);
    }

    @Override
    public void close() {
        linked.values().forEach(Hdf5Reader::close);
        file.getHdfBackingStorage().close();
    }

    private Value flattened(Object data, int size) {
        if (data instanceof double[] numbers) {
            return Matrix.column(numbers);
        }
        Class<?> element = data.getClass();
        while (element.isArray()) {
            element = element.getComponentType();
        }
        if (element == String.class) {
            List<String> texts = new ArrayList<>();
            visit(data, leaf -> texts.add(Text.encode((String) leaf)));
            return StringArray.column(texts);
        }
        DoubleBuffer numbers = DoubleBuffer.allocate(size);
        visit(data, leaf -> {
            if (leaf instanceof double[] row) {
                numbers.put(row);
            } else if (leaf instanceof Number number && numbers.hasRemaining()) {
                numbers.put(number.doubleValue());
            } else {
                throw ErrorCode.TYPE_MISMATCH.exception(
                        "the HDF5 data in " + SafeFiles.quoted(path) + " are neither plain numbers nor strings");
            }
        });
        return Matrix.column(numbers.array());
    }

    /** Passes on each element of nested arrays, and each row of doubles whole. */
    private static void visit(Object data, Consumer<Object> take) {
        if (data instanceof double[] || !data.getClass().isArray()) {
            take.accept(data);
            return;
        }
        for (int i = 0; i < Array.getLength(data); i++) {
            visit(Array.get(data, i), take);
        }
    }
}
