package org.pallas.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.value.Cells;
import org.pallas.api.value.Complex;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StringArray;
import org.pallas.api.value.Value;
import org.pallas.support.Shapes;
import org.pallas.syntax.Token.Kind;

/** Parses the lists of constants in {@code let}, {@code declare} and braces. */
final class ConstantParser {
    /** One element: quoted text, or a run of tokens with no space between them. */
    private record Item(String text, boolean quoted) {}

    /** The elements of a list, and the number of rows that its braces and commas give it. */
    private record Items(List<Item> items, int rows, Token start) {}

    private final Tokens tokens;

    ConstantParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Matrix number(Token token) {
        Complex value = Numerals.parse(token.text());
        if (value == null) {
            throw Tokens.error(ErrorCode.SYNTAX.exception(token.describe() + " is not a number"), token);
        }
        return value.im() == 0
                ? Matrix.scalar(value.re())
                : Matrix.of(1, 1, new double[] {value.re()}, new double[] {value.im()});
    }

    /** Braces inside an expression. There, unlike in an assignment, quoted text makes a string array. */
    Value bracesInExpression() {
        Items list = braces();
        boolean strings = !list.items().isEmpty() && list.items().stream().allMatch(Item::quoted);
        Value value = build(list, list.rows(), strings);
        return value instanceof StringArray array ? array.simplified() : value;
    }

    /** The dimensions in brackets after a name, or null if there are none. */
    int @Nullable [] shape() {
        if (!tokens.accept("[")) {
            return null;
        }
        int[] shape = {dimension(), tokens.accept(",") ? dimension() : 1};
        tokens.expect("]");
        return shape;
    }

    /** The constants that come next, if {@code given}, in the shape if there is one. */
    Value value(boolean given, int @Nullable [] shape, boolean strings) {
        Items list;
        if (!given) {
            list = new Items(List.of(new Item(strings ? "" : "0", strings)), 1, tokens.peek());
        } else {
            list = tokens.at("{") ? braces() : bare();
        }
        if (shape == null) {
            Value value = build(list, list.rows(), strings);
            return value instanceof StringArray array ? array.simplified() : value;
        }
        int size = Matrix.checkedSize(shape[0], shape[1]);
        int count = list.items().size();
        if (count != 1 && count != size) {
            ErrorCode code = count < size ? ErrorCode.TOO_FEW_ITEMS : ErrorCode.TOO_MANY_ITEMS;
            throw Tokens.error(code.exception(count + " for a " + shape[0] + "x" + shape[1] + " matrix"), list.start());
        }
        Value flat = build(list, 1, strings);
        return Shapes.gather(flat, shape[0], shape[1], i -> count == 1 ? 0 : i);
    }

    private int dimension() {
        if (tokens.peek().kind() != Kind.NUMBER) {
            throw tokens.unexpected("a constant dimension");
        }
        return (int) number(tokens.next()).re()[0];
    }

    private Items braces() {
        Token start = tokens.expect("{");
        List<Item> items = new ArrayList<>();
        int rows = 0;
        while (!tokens.at("}")) {
            Token rowStart = tokens.peek();
            int before = items.size();
            while (!tokens.at(",") && !tokens.at("}")) {
                if (tokens.atStatementEnd()) {
                    throw tokens.unexpected("'}'");
                }
                items.add(item());
            }
            int width = items.size() - before;
            if (rows > 0 && width != before / rows) {
                throw Tokens.error(
                        ErrorCode.COLUMNS_DIFFER.exception(
                                "row " + (rows + 1) + " has " + width + " elements, not " + before / rows),
                        rowStart);
            }
            rows++;
            tokens.accept(",");
        }
        tokens.next();
        return new Items(items, rows, start);
    }

    /** A list without braces is a column, and commas only separate. It ends where the next declaration starts. */
    private Items bare() {
        Token start = tokens.peek();
        List<Item> items = new ArrayList<>();
        while (!tokens.atStatementEnd() && !startsDeclaration()) {
            if (!tokens.accept(",")) {
                items.add(item());
            }
        }
        return new Items(items, items.size(), start);
    }

    private boolean startsDeclaration() {
        return tokens.at(",")
                && tokens.peek(1).isName()
                && List.of("=", "!=", "?", ":", "[").contains(tokens.peek(2).key());
    }

    private Item item() {
        Token first = tokens.next();
        if (first.kind() == Kind.STRING) {
            return new Item(first.text(), true);
        }
        StringBuilder text = new StringBuilder(first.text());
        // A sign belongs to the number after it, even across a space.
        boolean loneSign = (first.is("-") || first.is("+")) && tokens.peek().kind() == Kind.NUMBER;
        while (loneSign || continuesItem(tokens.peek())) {
            text.append(tokens.next().text());
            loneSign = false;
        }
        if (continuesWithImaginaryPart()) {
            text.append(tokens.next().text()).append(tokens.next().text());
        }
        return new Item(text.toString(), false);
    }

    /** In {@code 3 - 4i} the sign stands apart from both numbers, and so joins them. */
    private boolean continuesWithImaginaryPart() {
        return (tokens.at("+") || tokens.at("-"))
                && tokens.peek(1).kind() == Kind.NUMBER
                && tokens.peek(1).spaceBefore()
                && tokens.peek(1).text().endsWith("i");
    }

    private boolean continuesItem(Token token) {
        return !token.spaceBefore()
                && token.kind() != Kind.STRING
                && !token.is(",")
                && !token.is("}")
                && !tokens.atStatementEnd();
    }

    private static Value build(Items list, int rows, boolean strings) {
        int size = list.items().size();
        int cols = size == 0 ? 0 : size / rows;
        if (strings) {
            String[] texts = new String[size];
            for (int i = 0; i < size; i++) {
                Item item = list.items().get(i);
                texts[i] = item.quoted() ? item.text() : upperCase(item.text());
            }
            return StringArray.of(rows, cols, texts);
        }
        double[] re = new double[size];
        double[] im = new double[size];
        for (int i = 0; i < size; i++) {
            Complex element = element(list.items().get(i), list.start());
            re[i] = element.re();
            im[i] = element.im();
        }
        return Matrix.of(rows, cols, re, im).realIfPossible();
    }

    private static Complex element(Item item, Token start) {
        if (item.quoted()) {
            return new Complex(Cells.pack(item.text()), 0);
        }
        Complex number = Numerals.parse(item.text());
        if (number != null) {
            return number;
        }
        String word = upperCase(item.text());
        return switch (word) {
            case "." -> new Complex(Cells.MISSING, 0);
            case "+INF", "__INFP" -> new Complex(Double.POSITIVE_INFINITY, 0);
            case "-INF", "__INFN" -> new Complex(Double.NEGATIVE_INFINITY, 0);
            default -> {
                if (word.chars().anyMatch(c -> "*/(^".indexOf(c) >= 0)) {
                    throw Tokens.error(
                            ErrorCode.SYNTAX.exception("'" + item.text()
                                    + "' is an expression; only constants may stand here, so join values with ~ and |"),
                            start);
                }
                yield new Complex(Cells.pack(word), 0);
            }
        };
    }

    /** Only ASCII letters change: other bytes belong to an encoding that is not known. */
    private static String upperCase(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] <= 'z' ? Character.toUpperCase(letters[i]) : letters[i];
        }
        return new String(letters);
    }
}
