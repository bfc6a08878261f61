package org.pallas.io.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.pallas.api.ErrorCode;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.NumberText;

/** The parameters of a request, as GAUSS text. A program passes them as names and values, or as a set made earlier. */
final class Parameters {
    private final Map<String, String> values = new LinkedHashMap<>();

    /** Values given by name win over those in a set. */
    static Parameters of(Value... arguments) {
        Parameters parameters = new Parameters();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Matrix set && set.cols() == 2 && Frames.hasText(set)) {
                StringArray pairs = Arguments.stringArray(set, "a set of parameters");
                for (int row = 0; row < pairs.rows(); row++) {
                    parameters.values.putIfAbsent(pairs.get(row, 0), pairs.get(row, 1));
                }
            } else if (arguments[i] instanceof Matrix || i + 1 == arguments.length) {
                throw ErrorCode.INVALID_ARGUMENT.exception(
                        "parameters come as pairs of a name and a value, or as a set from fred_set or dbnomics_set");
            } else {
                parameters.with(Arguments.text(arguments[i], "the name of a parameter"), arguments[++i]);
            }
        }
        return parameters;
    }

    /** Sets a parameter. The elements of a vector are joined as the services expect a list. */
    Parameters with(String name, Value value) {
        List<String> items = value instanceof Matrix numbers && !numbers.isDataframe()
                ? Arrays.stream(numbers.re()).mapToObj(NumberText::shortest).toList()
                : List.of(Arguments.texts(value, "the parameter " + name));
        return with(name, String.join(name.endsWith("tag_names") ? ";" : ",", items));
    }

    Parameters with(String name, String value) {
        values.put(name, value);
        return this;
    }

    /** A parameter that is a count. */
    long count(String name, long otherwise) {
        String text = values.get(name);
        if (text != null && !text.matches("\\d{1,15}")) {
            throw ErrorCode.INVALID_ARGUMENT.exception(
                    "the parameter " + name + " must be a whole number, not '" + text + "'");
        }
        return text == null ? otherwise : Long.parseLong(text);
    }

    boolean is(String name, String value) {
        return value.equalsIgnoreCase(values.get(name));
    }

    boolean isOff(String name) {
        return is(name, "0") || is(name, "false");
    }

    Parameters copy() {
        Parameters copy = new Parameters();
        copy.values.putAll(values);
        return copy;
    }

    /** The query of a URL. */
    String query() {
        StringJoiner query = new StringJoiner("&");
        values.forEach((name, value) -> query.add(escaped(name) + "=" + escaped(value)));
        return query.toString();
    }

    static String escaped(String bytes) {
        return URLEncoder.encode(Text.decode(bytes), StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** A dataframe of the names and the values. */
    Matrix toSet() {
        String[] items = values.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toArray(String[]::new);
        Matrix set = Frames.fromStrings(StringArray.of(values.size(), 2, items));
        List<Column> columns = set.columnsOrDefault();
        return set.isEmpty()
                ? set
                : set.withColumns(List.of(
                        Column.string("key", columns.get(0).labels()),
                        Column.string("value", columns.get(1).labels())));
    }
}
