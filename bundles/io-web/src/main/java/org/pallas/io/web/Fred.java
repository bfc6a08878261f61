package org.pallas.io.web;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Text;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;
import org.pallas.support.Shapes;

/** Version 1 of the API of FRED, the economic data of the Federal Reserve Bank of St. Louis. */
final class Fred {
    private static final String DEFAULT_ADDRESS = "https://api.stlouisfed.org/fred";
    private static final int PAGE_SIZE = 1000;
    private static final int OBSERVATIONS_PAGE_SIZE = 100_000;
    private static final Set<String> DATE_MEMBERS = Set.of("date", "realtime_start", "realtime_end");

    /** A quoted argument, or a word and whether a bracket follows it. */
    private static final Pattern FORMULA_PART = Pattern.compile("'[^']*'|(\\w+)\\s*(\\(?)");

    private Fred() {}

    /** The list of a name in the replies of an endpoint, from all of its pages. */
    static Matrix list(Workspace workspace, String endpoint, String list, Parameters parameters) {
        String key = Settings.get(workspace, "fred_api_key", "");
        if (key.isEmpty()) {
            throw ErrorCode.MISSING_ARGUMENT.exception(
                    "FRED needs an API key: set the variable FRED_API_KEY in the program or the environment, or fred_api_key in the configuration");
        }
        String address =
                Settings.get(workspace, "fred_api_url", DEFAULT_ADDRESS).replaceFirst("/$", "") + "/" + endpoint + "?";
        boolean observations = list.equals("observations");
        List<JsonElement> items =
                Pages.collect(parameters, "", observations ? OBSERVATIONS_PAGE_SIZE : PAGE_SIZE, page -> {
                    Http request = new Http(
                            workspace,
                            address
                                    + page.with("api_key", key)
                                            .with("file_type", "json")
                                            .query(),
                            key);
                    return Pages.page(request, request.json(), list, "count");
                });
        return Records.toFrame(items, list + "_1", name -> observations && !DATE_MEMBERS.contains(name));
    }

    static Matrix observations(Workspace workspace, Parameters parameters) {
        return list(workspace, "series/observations", "observations", parameters);
    }

    /** The series that a formula names, side by side, with its transformations. */
    static Value load(Workspace workspace, String formula, Parameters parameters) {
        Set<String> ids = new TreeSet<>();
        for (Matcher part = FORMULA_PART.matcher(formula); part.find(); ) {
            if (part.group(1) != null
                    && part.group(2).isEmpty()
                    && !part.group(1).equalsIgnoreCase("date")) {
                ids.add(part.group(1));
            }
        }
        if (ids.isEmpty()) {
            throw ErrorCode.INVALID_ARGUMENT.exception("the formula \"" + formula + "\" names no series");
        }
        SeriesTable table = new SeriesTable("date");
        for (String id : ids) {
            Matrix series = observations(workspace, parameters.copy().with("series_id", id));
            List<Column> columns = series.columnsOrDefault();
            int date = Frames.find(columns, "date");
            if (series.isEmpty()) {
                table.add(id, new double[0], new double[0]);
            }
            for (int j = 0; j < columns.size() && date >= 0; j++) {
                String name = columns.get(j).name();
                if (!DATE_MEMBERS.contains(name)) {
                    table.add(name.equals("value") ? id : name, series.columnValues(date), series.columnValues(j));
                }
            }
        }
        Matrix frame = table.toFrame();
        if (frame.isEmpty()) {
            return frame;
        }
        Value result = formula.matches("[\\w\\s+]*")
                ? frame
                : workspace.function("loadd").call(workspace, frame, Text.of("date + " + formula));
        return parameters.is("sort_order", "desc")
                ? Shapes.select(
                        result,
                        IntStream.range(0, frame.rows())
                                .map(i -> frame.rows() - 1 - i)
                                .toArray(),
                        null)
                : result;
    }
}
