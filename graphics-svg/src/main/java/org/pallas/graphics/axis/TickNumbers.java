package org.pallas.graphics.axis;

import static org.pallas.api.plot.Attribute.DECIMALS;
import static org.pallas.api.plot.Attribute.FORMAT;
import static org.pallas.api.plot.Attribute.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pallas.api.plot.Attribute.Scale;
import org.pallas.api.plot.Part;
import org.pallas.support.NumberText;
import org.pallas.support.NumberText.Conversion;

/** Writes the numbers along an axis, as HTML. */
public final class TickNumbers {
    private static final Pattern CONVERSION =
            Pattern.compile("%%|%([-+ #0]*)(\\d{0,2})(?:\\.(\\d{1,2}))?l?([diefgEFG])");
    private static final double LARGEST_PLAIN = 1e7;
    private static final double SMALLEST_PLAIN = 1e-4;

    private TickNumbers() {}

    /** The values in the part's format, or else all with the fewest decimals that show each exactly. */
    public static List<String> of(double[] values, Part part) {
        if (!part.get(FORMAT).isEmpty()) {
            return Arrays.stream(values)
                    .mapToObj(value -> formatted(value, part.get(FORMAT)))
                    .toList();
        }
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (part.get(SCALE) == Scale.LOG && values.length > 1 && largest >= 10 * values[0]) {
            boolean plain = largest < LARGEST_PLAIN / 10 && values[0] >= SMALLEST_PLAIN;
            return Arrays.stream(values)
                    .mapToObj(value -> plain ? NumberText.significant(value, 7) : power(value))
                    .toList();
        }
        boolean plain = largest == 0 || (largest < LARGEST_PLAIN && largest >= SMALLEST_PLAIN);
        int exponent = plain ? 0 : (int) Math.floor(Math.log10(largest));
        double[] scaled = Arrays.stream(values)
                .map(value -> value / Math.pow(10, exponent))
                .toArray();
        int decimals = Math.min(Math.max(0, part.get(DECIMALS)), decimals(scaled));
        String factor = plain ? "" : "×10<sup>" + minus(Integer.toString(exponent)) + "</sup>";
        return Arrays.stream(scaled)
                .mapToObj(value -> value == 0 && !plain ? "0" : minus(NumberText.fixed(value, decimals)) + factor)
                .toList();
    }

    /** Enough decimals to be within a thousandth of the distance between neighbours. */
    private static int decimals(double[] values) {
        double gap = values.length == 1 ? Math.abs(values[0]) : Double.POSITIVE_INFINITY;
        for (int k = 1; k < values.length; k++) {
            gap = values[k] == values[k - 1] ? gap : Math.min(gap, Math.abs(values[k] - values[k - 1]));
        }
        int decimals = 0;
        for (double value : values) {
            while (decimals < 15
                    && Math.abs(value - Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals))
                            > gap / 1000) {
                decimals++;
            }
        }
        return decimals;
    }

    private static String power(double value) {
        int exponent = (int) Math.floor(Math.log10(value) + 1e-9);
        String digit = NumberText.significant(value / Math.pow(10, exponent), 3);
        return (digit.equals("1") ? "" : digit + "×") + "10<sup>" + minus(Integer.toString(exponent)) + "</sup>";
    }

    private static String formatted(double value, String format) {
        return CONVERSION.matcher(format).replaceAll(match -> {
            if (match.group(4) == null) {
                return "%";
            }
            char letter = match.group(4).charAt(0);
            int width = match.group(2).isEmpty() ? 0 : Integer.parseInt(match.group(2));
            int precision = match.group(3) == null ? -1 : Integer.parseInt(match.group(3));
            double shown = letter == 'd' || letter == 'i' ? Math.rint(value) : value;
            return minus(NumberText.format(shown, new Conversion(match.group(1), width, precision, letter)));
        });
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }
}
