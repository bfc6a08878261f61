package org.pallas.graphics.axis;

import static org.pallas.api.plot.Attribute.FITTED;
import static org.pallas.api.plot.Attribute.FROM;
import static org.pallas.api.plot.Attribute.ON_PANEL;
import static org.pallas.api.plot.Attribute.ON_RIGHT;
import static org.pallas.api.plot.Attribute.ON_TOP;
import static org.pallas.api.plot.Attribute.SCALE;
import static org.pallas.api.plot.Attribute.SIDE;
import static org.pallas.api.plot.Attribute.TO;
import static org.pallas.api.plot.Attribute.X;
import static org.pallas.api.plot.Attribute.X2;
import static org.pallas.api.plot.Attribute.Y;
import static org.pallas.api.plot.Attribute.Y2;
import static org.pallas.api.plot.Attribute.Z;
import static org.pallas.api.plot.Attribute.Z2;

import java.util.Arrays;
import java.util.List;
import org.pallas.api.plot.Attribute.Scale;
import org.pallas.api.plot.Attribute.Side;
import org.pallas.api.plot.Part;
import org.pallas.api.plot.Part.Kind;

/** The values at the two ends of an axis. The first is the larger if the axis runs backwards. */
public record Range(double from, double to, boolean log) {
    /** The share of the data's span that is left free at each end. */
    private static final double MARGIN = 0.04;

    private static final double DAY = 86_400;
    /** Beyond this, the span of a range would overflow. */
    private static final double LIMIT = 1e300;
    /** The powers of ten between which a double is neither zero nor infinite. A margin may pass them. */
    private static final double LOWEST_POWER = -323;

    private static final double HIGHEST_POWER = 308.25;

    /** The range of an axis: its own limits where it has them, and otherwise that of the marks on it. */
    public static Range of(Part axis, List<Part> marks, boolean padded) {
        boolean log = axis.get(SCALE) == Scale.LOG;
        Extent extent = new Extent(log);
        for (Part mark : marks) {
            extent.add(mark, axis.get(SIDE));
        }
        Range unit = new Range(0, 1, log);
        double low = extent.isEmpty() ? 0 : unit.stretched(extent.low);
        double high = extent.isEmpty() ? 1 : unit.stretched(extent.high);
        double margin = padded && !extent.isEmpty() ? (high - low) * MARGIN : 0;
        if (high - low <= Math.abs(high) * 1e-13) {
            margin = axis.get(SCALE) == Scale.DATE ? DAY : low == 0 || log ? 1 : Math.abs(low) / 10;
        }
        boolean flat = low == high;
        low -= extent.low == extent.floor && !flat ? 0 : margin;
        high += extent.high == extent.ceiling && !flat ? 0 : margin;
        double from = unit.stretched(axis.get(FROM));
        double to = unit.stretched(axis.get(TO));
        double span = high - low;
        if (Double.isFinite(from) && Double.isFinite(to) && from != to) {
            low = from;
            high = to;
        } else if (Double.isFinite(from) && !Double.isFinite(to)) {
            low = from;
            high = high > low ? high : low + span;
        } else if (Double.isFinite(to) && !Double.isFinite(from)) {
            high = to;
            low = low < high ? low : high - span;
        }
        return log ? new Range(powerOfTen(low), powerOfTen(high), true) : new Range(low, high, false);
    }

    private static double powerOfTen(double exponent) {
        return Math.pow(10, Math.max(LOWEST_POWER, Math.min(HIGHEST_POWER, exponent)));
    }

    /** The smaller end. */
    public double min() {
        return Math.min(from, to);
    }

    /** The larger end. */
    public double max() {
        return Math.max(from, to);
    }

    /** How far along the axis a value lies, from 0 to 1; NaN if a log axis cannot show it. */
    public double fraction(double value) {
        return (stretched(value) - stretched(from)) / (stretched(to) - stretched(from));
    }

    /** Whether a value is on the axis, give or take rounding. */
    public boolean contains(double value) {
        return Math.abs(fraction(value) - 0.5) <= 0.5 + 1e-9;
    }

    private double stretched(double value) {
        if (!log) {
            return Double.isInfinite(value) ? value : Math.max(-LIMIT, Math.min(LIMIT, value));
        }
        return value > 0 ? Math.log10(value) : Double.NaN;
    }

    /** The smallest and largest coordinates, and those of them that need no margin, such as the foot of a bar. */
    private static final class Extent {
        private final boolean log;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;
        private double floor = Double.NaN;
        private double ceiling = Double.NaN;

        Extent(boolean log) {
            this.log = log;
        }

        boolean isEmpty() {
            return low > high;
        }

        void add(Part mark, Side side) {
            boolean across = side == Side.BOTTOM || side == Side.TOP;
            boolean second = side == Side.TOP || side == Side.RIGHT;
            if (!mark.get(FITTED)
                    || mark.get(ON_PANEL)
                    || (side != Side.HEIGHT && mark.get(across ? ON_TOP : ON_RIGHT) != second)) {
                return;
            }
            double[] first = mark.get(side == Side.HEIGHT ? Z : across ? X : Y);
            include(first);
            include(mark.get(side == Side.HEIGHT ? Z2 : across ? X2 : Y2));
            boolean area = mark.kind() == Kind.RECTANGLES || (mark.kind() == Kind.BAND && !across);
            if (area && Arrays.stream(first).allMatch(value -> value == 0)) {
                floor = 0;
                ceiling = 0;
            } else if (mark.kind() == Kind.CONTOURS || (mark.kind() == Kind.BAND && across)) {
                floor = low;
                ceiling = high;
            }
        }

        private void include(double[] values) {
            for (double value : values) {
                if (Double.isFinite(value) && (!log || value > 0)) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
        }
    }
}
