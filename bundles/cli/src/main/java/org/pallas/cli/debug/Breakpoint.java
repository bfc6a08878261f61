package org.pallas.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pallas.engine.debug.Activation;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Source;

/** A place to stop: a line, every line of a file, or the first line of a procedure; every so many times. */
final class Breakpoint {
    private final String name;
    private final int line;
    private final int period;
    private long hits;

    private Breakpoint(String name, int line, int period) {
        this.name = name;
        this.line = line;
        this.period = Math.max(1, period);
    }

    /** The breakpoints in the arguments of a command. A line with no file is one of the current file. */
    static List<Breakpoint> parse(String arguments, Source current) {
        List<Breakpoint> all = new ArrayList<>();
        Matcher each = Pattern.compile(
                        "\\G[\\s,]*(?=\\S)([^\\s,]*[^\\s,\\d][^\\s,]*)?\\s*(,,|\\d{1,9})?[\\s,]*(\\d{1,9})?")
                .matcher(arguments);
        while (each.find() && !each.group().isBlank()) {
            String name = each.group(1) == null ? current.name() : each.group(1);
            int first = each.group(2) == null || each.group(2).equals(",,") ? 0 : Integer.parseInt(each.group(2));
            int second = each.group(3) == null ? 1 : Integer.parseInt(each.group(3));
            boolean procedure = each.group(1) != null && name.matches("\\w+");
            all.add(procedure ? new Breakpoint(name, 0, Math.max(first, second)) : new Breakpoint(name, first, second));
        }
        return all;
    }

    /** Counts a visit if this is its place, and returns whether to stop. */
    boolean stopsAt(Activation activation, boolean firstLine) {
        Position at = activation.position();
        boolean here = name.equalsIgnoreCase(activation.procedure())
                ? firstLine
                : isFile(at.source(), name) && (line == 0 || line == at.line());
        return here && ++hits % period == 0;
    }

    static boolean isFile(Source source, String name) {
        return isPathTo(source.name(), name);
    }

    boolean samePlace(Breakpoint other) {
        return line == other.line
                && (name.equalsIgnoreCase(other.name) || isPathTo(name, other.name) || isPathTo(other.name, name));
    }

    private static boolean isPathTo(String path, String name) {
        return path.equals(name) || path.replace('\\', '/').endsWith("/" + name);
    }

    @Override
    public String toString() {
        return name + (line == 0 ? "" : ", line " + line) + (period == 1 ? "" : ", every " + period + " times");
    }
}
