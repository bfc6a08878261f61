package org.pallas.lib.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pallas.api.Builtin;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Column;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.support.Frames;

/** Built-ins that read numbers from text. */
public final class NumberParsing {
    private static final String NUMBER = "(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:[ed][-+]?\\d+)?|inf(?:inity)?)";
    private static final Pattern COMPLEX = Pattern.compile(
            "[\\s(]*(?<re>[-+]?" + NUMBER + ")(?:(?<pure>[ij])|(?:[\\s,]*(?<sign>[-+])\\s*|[\\s,]+)(?<im>" + NUMBER
                    + ")[ij]?)?[\\s)]*",
            Pattern.CASE_INSENSITIVE);

    private NumberParsing() {}

    @Builtin(
            help = "The numbers in the string x as a column, or in each element of a character matrix."
                    + " Words become character elements, a dot is missing, and empty text is 0.")
    public static Matrix stof(Value x) {
        String[] texts = Arguments.texts(x, "'x' of stof");
        List<String> tokens = texts.length == 1 ? TokenBuiltins.tokens(texts[0]) : List.of(texts);
        if (tokens.isEmpty()) {
            return Matrix.scalar(0);
        }
        double[] re = new double[tokens.size()];
        double[] im = new double[re.length];
        for (int i = 0; i < re.length; i++) {
            String token = tokens.get(i).strip();
            Complex number = read(token);
            if (number != null) {
                re[i] = number.re();
                im[i] = number.im();
            } else {
                re[i] = token.equals(".") ? Cells.MISSING : Cells.pack(EditBuiltins.upperCase(token));
            }
        }
        int cols = texts.length == 1 ? 1 : x.cols();
        return Matrix.of(re.length / cols, cols, re, im).realIfPossible();
    }

    @Builtin(
            help = "The number in each string of sa, or a missing value where there is none."
                    + " Two numbers in one string are the parts of a complex number.")
    public static Matrix strtof(Value sa) {
        return strtofcplx(sa).realIfPossible();
    }

    @Builtin(help = "The complex number in each string of sa, or a missing value where there is none.")
    public static Matrix strtofcplx(Value sa) {
        String[] texts = Arguments.texts(sa, "the text to convert");
        List<Column> columns = sa instanceof Matrix frame ? frame.columns() : null;
        double[] re = new double[texts.length];
        double[] im = new double[texts.length];
        for (int i = 0; i < re.length; i++) {
            if (sa instanceof Matrix frame
                    && columns != null
                    && !columns.get(i % sa.cols()).isLabelled()) {
                re[i] = frame.re()[i];
            } else {
                Complex number = read(texts[i]);
                re[i] = number == null ? Cells.MISSING : number.re();
                im[i] = number == null ? 0 : number.im();
            }
        }
        return Matrix.of(sa.rows(), sa.cols(), re, im).withColumns(Frames.computed(columns));
    }

    private static @Nullable Complex read(String text) {
        Matcher match = COMPLEX.matcher(text);
        if (!match.matches()) {
            return null;
        }
        double first = real(match.group("re"));
        if (match.group("pure") != null) {
            return new Complex(0, first);
        }
        double second = match.group("im") == null ? 0 : real(match.group("im"));
        return new Complex(first, "-".equals(match.group("sign")) ? -second : second);
    }

    private static double real(String number) {
        String lower = number.toLowerCase(Locale.ROOT);
        if (lower.contains("inf")) {
            return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.parseDouble(lower.replace('d', 'e'));
    }
}
