package org.pallas.lib.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Cells;
import org.pallas.support.NumberText;
import org.pallas.support.NumberText.Conversion;

/**
 * A printf format, split into its conversions and the text around them.
 *
 * @param literals the text before each conversion, and last the text after them all
 */
record Template(List<String> literals, List<Spec> specs) {
    static final int ABSENT = -1;
    static final int STAR = -2;

    /** One conversion. Its width and precision may be {@link #ABSENT} or {@link #STAR}. */
    record Spec(String flags, int width, int precision, char letter) {
        /** With these sizes wherever the format gives no number. A negative width aligns left, as in C. */
        Spec filled(int defaultWidth, int defaultPrecision) {
            return new Spec(
                    width < 0 && defaultWidth < 0 ? flags + "-" : flags,
                    width < 0 ? Math.abs(Fields.checked(defaultWidth)) : width,
                    precision < 0 ? Math.max(ABSENT, Fields.checked(defaultPrecision)) : precision,
                    letter);
        }

        boolean isText() {
            return letter == 's';
        }

        Conversion conversion() {
            return new Conversion(flags, width, precision, letter == 'u' ? 'd' : letter);
        }

        String text(String text) {
            int cut = letter == 'c' ? 1 : isText() ? precision : ABSENT;
            return Fields.text(text, width, cut, flags.indexOf('-') >= 0);
        }

        String number(double x) {
            return switch (letter) {
                case 's' -> text(Double.isNaN(x) || !isCharacters(x) ? NumberText.shortest(x) : Cells.unpack(x));
                case 'c' -> text(String.valueOf((char) ((int) x & 0xFF)));
                case 'b' -> radix(x, 2);
                case 'o' -> radix(x, 8);
                case 'x', 'X' -> radix(x, 16);
                default -> NumberText.format(x, conversion());
            };
        }

        private String radix(double x, int base) {
            if (!Double.isFinite(x)) {
                return NumberText.format(x, conversion());
            }
            String digits = Long.toUnsignedString((long) x, base);
            String prefix = flags.indexOf('#') < 0 ? "" : base == 8 ? "0" : "0" + letter;
            boolean left = flags.indexOf('-') >= 0;
            int least = precision < 0 && flags.indexOf('0') >= 0 && !left ? width - prefix.length() : precision;
            String text = prefix + "0".repeat(Math.max(0, least - digits.length())) + digits;
            return NumberText.pad(letter == 'X' ? text.toUpperCase(Locale.ROOT) : text, width, left);
        }
    }

    /** Whether every byte of an element is printable, up to the zeros that may end it. */
    private static boolean isCharacters(double cell) {
        for (long bits = Double.doubleToRawLongBits(cell); bits != 0; bits >>>= 8) {
            if ((bits & 0xFF) < ' ' || (bits & 0xFF) > '~') {
                return false;
            }
        }
        return cell != 0;
    }

    static Template parse(String format) {
        List<String> literals = new ArrayList<>();
        List<Spec> specs = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (c != '%') {
                literal.append(c);
                continue;
            }
            int flagsEnd = skip(format, at, "-+ #0");
            int widthEnd = skip(format, flagsEnd, "0123456789*");
            boolean point = format.startsWith(".", widthEnd);
            int precisionEnd = point ? skip(format, widthEnd + 1, "0123456789*") : widthEnd;
            int letterAt = skip(format, precisionEnd, "lLh");
            char letter = letterAt < format.length() ? format.charAt(letterAt) : '\0';
            if ("diubfFeEgGoxXcs".indexOf(letter) < 0) {
                // Programs write a lone percent sign in text, as in "5% level", as well as the doubled one.
                literal.append('%');
                at += format.startsWith("%", at) ? 1 : 0;
                continue;
            }
            literals.add(literal.toString());
            literal.setLength(0);
            specs.add(new Spec(
                    format.substring(at, flagsEnd),
                    size(format.substring(flagsEnd, widthEnd), ABSENT),
                    point ? size(format.substring(widthEnd + 1, precisionEnd), 0) : ABSENT,
                    letter));
            at = letterAt + 1;
        }
        literals.add(literal.toString());
        return new Template(literals, specs);
    }

    /** A format that must have from one conversion up to a limit. Old programs leave out its percent sign. */
    static Template parse(String format, int most) {
        Template template = parse(format.indexOf('%') < 0 ? "%" + format : format);
        if (template.specs.isEmpty() || template.specs.size() > most) {
            throw ErrorCode.INVALID_FORMAT.exception(
                    "'" + format + "' must have one conversion" + (most > 1 ? " or two" : ""));
        }
        return template;
    }

    /** The whole text, given the text of each conversion. */
    String around(String... fields) {
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int k = 0; k < fields.length; k++) {
            text.append(fields[k]).append(literals.get(k + 1));
        }
        return text.toString();
    }

    private static int skip(String text, int from, String characters) {
        int at = from;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static int size(String digits, int ifEmpty) {
        if (digits.isEmpty()) {
            return ifEmpty;
        }
        if (digits.indexOf('*') >= 0) {
            return STAR;
        }
        return Fields.checked((int) Double.parseDouble(digits));
    }
}
