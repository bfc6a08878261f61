package org.pallas.graphics.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pallas.api.plot.Font;
import org.pallas.api.plot.Label;

/** A label as lines of runs, with its size. Widths come from a table, so that SVG needs no installed fonts. */
public record TextBlock(List<List<Run>> lines, Font font) {
    /** The height of a line, in units of the font's size. */
    public static final double LINE_HEIGHT = 1.25;
    /** How far the baseline is below the top of a line, in the same units. */
    public static final double BASELINE = 0.97;

    /** From this code point on, most characters are as wide as they are high. */
    private static final int FIRST_EAST_ASIAN = 0x2E80;

    /** The widths of Helvetica and Arial from the space to the tilde, in thousandths of the size. */
    private static final int[] WIDTHS = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
        556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667,
        556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556,
        556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722,
        500, 500, 500, 334, 260, 334, 584
    };

    /** Reads a label's markup. */
    public static TextBlock of(Label label) {
        String family = label.font().family().toLowerCase(Locale.ROOT);
        Run base = Run.PLAIN.styled(family.contains("bold"), family.contains("italic"));
        Lines lines = new Lines();
        switch (label.markup()) {
            case HTML -> Html.read(label.text(), base, lines);
            case LATEX -> Latex.read(label.text(), base, lines);
            case PLAIN -> lines.add(label.text(), base);
        }
        return new TextBlock(label.text().isEmpty() ? List.of() : lines.all(), label.font());
    }

    /** The families to try for a font, the last of them generic. */
    public static List<String> families(Font font) {
        String name =
                font.family().replaceAll("(?i)\\b(bold|italic)\\b|[^\\w -]", "").strip();
        String lower = name.toLowerCase(Locale.ROOT);
        List<String> families = new ArrayList<>(name.isEmpty() ? List.of() : List.of(name));
        if (isMonospaced(lower)) {
            families.addAll(List.of("Courier New", "Liberation Mono", "monospace"));
        } else if (lower.matches(".*(times|georgia|garamond|palatino|charter|cambria|roman).*|serif")) {
            families.addAll(List.of("Times New Roman", "Liberation Serif", "serif"));
        } else {
            families.addAll(List.of("Arial", "Helvetica", "Liberation Sans", "sans-serif"));
        }
        return families;
    }

    /** The same text, made smaller if it would be wider than a limit. */
    public TextBlock fitting(double limit) {
        return width() <= limit ? this : new TextBlock(lines, font.sized(font.size() * Math.max(0.2, limit / width())));
    }

    /** The width of its longest line. */
    public double width() {
        return lines.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** The height of all its lines. */
    public double height() {
        return lines.size() * font.size() * LINE_HEIGHT;
    }

    private double width(List<Run> line) {
        String family = font.family().toLowerCase(Locale.ROOT);
        double stretch = family.contains("verdana") || family.contains("dejavu") ? 1.16 : 1;
        double width = 0;
        for (Run run : line) {
            int units = run.text()
                    .codePoints()
                    .map(c -> isMonospaced(family) ? 600 : advance(c))
                    .sum();
            width += units * run.scale() * (run.bold() ? 1.08 : 1);
        }
        return width * stretch * font.size() / 1000;
    }

    private static boolean isMonospaced(String family) {
        return family.contains("courier") || family.contains("mono") || family.contains("consolas");
    }

    private static int advance(int c) {
        if (c - ' ' < WIDTHS.length) {
            return WIDTHS[c - ' '];
        }
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return c >= FIRST_EAST_ASIAN ? 1000 : Character.isUpperCase(c) ? 740 : 600;
    }
}
