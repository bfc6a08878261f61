package org.pallas.cli.script;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.NdArray;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Struct;
import org.pallas.api.value.StructArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;

/** Copies values between GAUSS and the JDK's own types, which is all that an embedding program can see. */
final class Conversions {
    private Conversions() {}

    static Value toGauss(Object value) {
        if (value instanceof Number number) {
            return Matrix.scalar(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            return Matrix.truth(truth);
        } else if (value instanceof CharSequence text) {
            return Text.of(Text.encode(text.toString()));
        } else if (value instanceof double[] column) {
            return Matrix.column(column.clone());
        } else if (value instanceof double[][] rows) {
            int width = width(Arrays.stream(rows).mapToInt(row -> row.length));
            return Matrix.of(
                    rows.length,
                    width,
                    Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
        } else if (value instanceof String[] column) {
            return StringArray.column(Arrays.stream(column).map(Text::encode).toList());
        } else if (value instanceof String[][] rows) {
            int width = width(Arrays.stream(rows).mapToInt(row -> row.length));
            return StringArray.of(
                    rows.length,
                    width,
                    Arrays.stream(rows)
                            .flatMap(Arrays::stream)
                            .map(Text::encode)
                            .toArray(String[]::new));
        }
        throw new IllegalArgumentException("Pallas takes numbers, strings, and double or String arrays of one or two "
                + "dimensions, not " + value);
    }

    private static int width(IntStream lengths) {
        int[] distinct = lengths.distinct().toArray();
        if (distinct.length > 1) {
            throw new IllegalArgumentException("the rows of a matrix must have one length");
        }
        return distinct.length == 0 ? 0 : distinct[0];
    }

    static Object toJava(Value value) {
        if (value instanceof Text text) {
            return Text.decode(text.value());
        } else if (value instanceof Matrix matrix) {
            double[] im = matrix.im();
            if (im != null) {
                return Map.of("real", rows(matrix.re(), matrix), "imaginary", rows(im, matrix));
            }
            return matrix.isScalar() ? (Object) matrix.re()[0] : rows(matrix.re(), matrix);
        } else if (value instanceof StringArray strings) {
            String[][] rows = new String[strings.rows()][strings.cols()];
            for (int k = 0; k < strings.size(); k++) {
                rows[k / strings.cols()][k % strings.cols()] = Text.decode(strings.items()[k]);
            }
            return rows;
        } else if (value instanceof Struct struct) {
            Map<String, Object> members = new LinkedHashMap<>();
            struct.type().members().forEach(member -> members.put(member.name(), toJava(struct.get(member.name()))));
            return members;
        } else if (value instanceof StructArray array) {
            return Arrays.stream(array.items()).map(Conversions::toJava).toList();
        } else if (value instanceof NdArray array) {
            return IntStream.range(0, array.planes())
                    .mapToObj(p -> toJava(array.plane(p)))
                    .toList();
        }
        return value.describe();
    }

    /** Whether two results of {@link #toJava} have the same content. */
    static boolean same(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Map<?, ?> first && b instanceof Map<?, ?> second) {
            return first.keySet().equals(second.keySet())
                    && first.entrySet().stream().allMatch(entry -> same(entry.getValue(), second.get(entry.getKey())));
        }
        if (a instanceof List<?> first && b instanceof List<?> second) {
            return first.size() == second.size()
                    && IntStream.range(0, first.size()).allMatch(k -> same(first.get(k), second.get(k)));
        }
        return Objects.deepEquals(a, b);
    }

    private static double[][] rows(double[] cells, Matrix shape) {
        double[][] rows = new double[shape.rows()][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(cells, i * shape.cols(), (i + 1) * shape.cols()));
        return rows;
    }
}
