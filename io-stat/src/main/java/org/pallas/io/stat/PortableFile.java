package org.pallas.io.stat;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pallas.api.value.Cells;
import org.pallas.support.NumberText;

/** Reads an SPSS portable file: lines of 80 characters that hold tagged records and numbers in base 30. */
final class PortableFile implements StatTable.Source {
    private static final int LINE = 80;
    private static final int SIGNATURE_AT = 456;
    private static final String SIGNATURE = "SPSSPORT";
    private static final int BASE = 30;
    private static final int MAX_EXPONENT = 400;

    /** Newer versions add this to the number of a date format. */
    private static final int FORMAT_SHIFT = 82;

    private final String text;
    private final List<SpssVariable> stored = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final int dataStart;
    private int at = SIGNATURE_AT + SIGNATURE.length() + 1;

    PortableFile(Input in) throws IOException {
        in.seek(0);
        text = unwrapped(in.bytes(in.remaining()));
        in.close();
        skipStrings(2);
        for (char tag = text.charAt(at++); tag != 'F'; tag = text.charAt(at++)) {
            switch (tag) {
                case '1', '2', '3', '6', 'C' -> skipStrings(1);
                case '4', '5' -> number();
                case '7' -> readVariable();
                case '8' -> readMissingValue();
                case '9' -> last().missing(Double.NEGATIVE_INFINITY, number());
                case 'A' -> last().missing(number(), Double.POSITIVE_INFINITY);
                case 'B' -> last().missing(number(), number());
                case 'D' -> readLabels();
                case 'E' -> skipStrings((int) number());
                default -> throw new EOFException();
            }
        }
        dataStart = at;
        stored.forEach(variable -> variables.add(variable.describe(variable.name(), Input::utf8)));
    }

    static boolean recognizes(byte[] start) {
        return unwrapped(start).startsWith(SIGNATURE, SIGNATURE_AT);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public void read(FrameBuilder builder) throws IOException {
        at = dataStart;
        while (!stored.isEmpty() && peek() != 'Z') {
            builder.startRow();
            for (int j = 0; j < stored.size(); j++) {
                SpssVariable variable = stored.get(j);
                if (variable.width() == 0) {
                    builder.number(j, variable.number(number()));
                } else {
                    builder.text(j, Input.utf8(variable.text(string())));
                }
            }
        }
    }

    @Override
    public void close() {}

    /** The lines joined, with the spaces that short ones have lost. */
    private static String unwrapped(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        new String(bytes, StandardCharsets.ISO_8859_1)
                .lines()
                .forEach(line -> text.append(NumberText.pad(line, LINE, true)));
        return text.toString();
    }

    private SpssVariable last() {
        return stored.get(stored.size() - 1);
    }

    private void readVariable() throws IOException {
        int width = (int) number();
        String name = string();
        int format = (int) number();
        for (int k = 0; k < 5; k++) {
            number();
        }
        stored.add(new SpssVariable(name, width, format > FORMAT_SHIFT ? format - FORMAT_SHIFT : format));
    }

    private void readMissingValue() throws IOException {
        if (last().width() > 0) {
            last().missing(string());
        } else {
            double value = number();
            last().missing(value, value);
        }
    }

    private void readLabels() throws IOException {
        List<SpssVariable> labelled = new ArrayList<>();
        for (int count = (int) number(); count > 0; count--) {
            String name = string();
            stored.stream().filter(variable -> variable.name().equals(name)).forEach(labelled::add);
        }
        for (int count = (int) number(); count > 0; count--) {
            if (labelled.get(0).width() > 0) {
                skipStrings(2);
            } else {
                double value = number();
                String label = string();
                labelled.forEach(variable -> variable.label(value, label));
            }
        }
    }

    private void skipStrings(int count) throws IOException {
        for (int k = 0; k < count; k++) {
            string();
        }
    }

    private String string() throws IOException {
        int length = (int) number();
        at += length;
        return text.substring(at - length, at);
    }

    private char peek() {
        while (text.charAt(at) == ' ') {
            at++;
        }
        return text.charAt(at);
    }

    private double number() throws IOException {
        if (peek() == '*') {
            at += 2;
            return Cells.MISSING;
        }
        String token = text.substring(at, text.indexOf('/', at));
        at += token.length() + 1;
        int sign = Math.max(token.lastIndexOf('+'), token.lastIndexOf('-'));
        String digits = sign > 0 ? token.substring(0, sign) : token;
        int exponent = (sign > 0 ? Integer.parseInt(token.substring(sign), BASE) : 0)
                - (digits.contains(".") ? digits.length() - digits.indexOf('.') - 1 : 0);
        if (Math.abs(exponent) > MAX_EXPONENT) {
            throw new EOFException();
        }
        BigDecimal whole = new BigDecimal(new BigInteger(digits.replace(".", ""), BASE));
        BigDecimal power = BigDecimal.valueOf(BASE).pow(Math.abs(exponent));
        return (exponent < 0 ? whole.divide(power, MathContext.DECIMAL128) : whole.multiply(power)).doubleValue();
    }
}
