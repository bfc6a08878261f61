package org.pallas.io.stat.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Labels;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;

/** The attributes in which a .gdat dataset keeps its columns' names, types, labels and date formats. */
final class ColumnAttributes {
    /** The types in the order of their numbers. */
    private static final List<Column.Type> TYPES =
            List.of(Column.Type.STRING, Column.Type.NUMBER, Column.Type.CATEGORY, Column.Type.DATE);

    /**
     * An attribute holds at most 64 KB. A longer one is a dataset in this group beside the data, in version 1 of a
     * layout of our own.
     */
    private static final String OVERFLOW = "_pallas_attributes_1/";

    private static final String VERSION = "gdat_version";

    private ColumnAttributes() {}

    static boolean isDataframe(Dataset dataset) {
        return dataset.getAttribute(VERSION) != null;
    }

    /** The metadata of each column. A dataset without the attributes has numbers named X1, X2 and so on. */
    static List<Column> read(Hdf5Reader reader, Dataset dataset, int cols) {
        String[] names = Arguments.texts(attribute(reader, dataset, "headers"), "the attribute headers");
        Value stored = attribute(reader, dataset, "types");
        double[] types = isDataframe(dataset) && stored instanceof Matrix numbers ? numbers.re() : new double[0];
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < cols; j++) {
            String name = j < names.length ? names[j] : "X" + (j + 1);
            Column.Type type = j < types.length ? TYPES.get((int) types[j]) : Column.Type.NUMBER;
            Map<Integer, String> labels = new HashMap<>();
            if (type == Column.Type.STRING || type == Column.Type.CATEGORY) {
                int[] keys = Arguments.integers(attribute(reader, dataset, name + "-keys"), "the keys of " + name);
                String[] texts = Arguments.texts(attribute(reader, dataset, name + "-labels"), "the labels of " + name);
                for (int i = 0; i < keys.length; i++) {
                    labels.put(keys[i], texts[i]);
                }
            }
            String format = type == Column.Type.DATE
                    ? String.join(
                            "", Arguments.texts(attribute(reader, dataset, name + "-date_format"), "a date format"))
                    : "";
            columns.add(
                    new Column(name, type, Labels.of(labels), format.isEmpty() ? Column.DEFAULT_DATE_FORMAT : format));
        }
        return columns;
    }

    static void write(Hdf5Editor editor, String path, List<Column> given) throws IOException {
        List<Column> columns = Frames.uniquelyNamed(given);
        Map<String, Value> attributes = new LinkedHashMap<>();
        attributes.put(VERSION, Matrix.scalar(1));
        attributes.put(
                "headers", StringArray.column(columns.stream().map(Column::name).toList()));
        attributes.put(
                "types",
                Matrix.column(columns.stream()
                        .mapToDouble(column -> TYPES.indexOf(column.type()))
                        .toArray()));
        for (Column column : columns) {
            Labels labels = column.labels();
            if (column.isLabelled() && labels.size() > 0) {
                attributes.put(
                        column.name() + "-keys",
                        Matrix.column(IntStream.range(0, labels.size())
                                .mapToDouble(labels::keyAt)
                                .toArray()));
                attributes.put(column.name() + "-labels", StringArray.column(labels.texts()));
            } else if (column.type() == Column.Type.DATE) {
                attributes.put(column.name() + "-date_format", Text.of(column.dateFormat()));
            }
        }
        Map<String, Content> small = new LinkedHashMap<>();
        for (Map.Entry<String, Value> attribute : attributes.entrySet()) {
            Content content = Content.of(attribute.getValue());
            if (content.fitsAttribute(attribute.getKey())) {
                small.put(attribute.getKey(), content);
            } else {
                editor.createDataset(overflowPath(path, attribute.getKey()), content.inUtf8());
            }
        }
        editor.setAttributes(path, small);
    }

    /** An attribute's elements; none if it is not there. */
    private static Value attribute(Hdf5Reader reader, Dataset dataset, String name) {
        Attribute attribute = dataset.getAttribute(Text.decode(name));
        if (attribute != null) {
            return reader.read(attribute);
        }
        return reader.find(overflowPath(Text.encode(dataset.getPath()), name)) instanceof Dataset large
                ? reader.read(large, new long[2], large.getDimensions())
                : Matrix.empty();
    }

    private static String overflowPath(String dataset, String attribute) {
        return dataset + OVERFLOW + HexFormat.of().formatHex(Text.toBytes(attribute));
    }
}
