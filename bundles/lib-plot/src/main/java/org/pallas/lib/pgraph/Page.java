package org.pallas.lib.pgraph;

import static org.pallas.lib.plot.chart.FigureSize.PIXELS_PER_INCH;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pallas.api.Builtin;
import org.pallas.api.ErrorCode;
import org.pallas.api.Workspace;
import org.pallas.api.plot.Part;
import org.pallas.lib.plot.chart.Chart;
import org.pallas.lib.plot.chart.FigureFiles;
import org.pallas.lib.plot.chart.FigureSize;
import org.pallas.lib.plot.chart.Figures;
import org.pallas.lib.plot.style.Choices;
import org.pallas.support.NumberText;
import org.pallas.support.SafeFiles;

/** The page of the old graphics: its panels, and the files that it is converted to. */
public final class Page {
    private static final String WINDOWS_HEADER = "pallas panels 1";

    private Page() {}

    @Builtin(help = "Starts a page of panels, which window or makewind then create.")
    public static void begwind(Workspace workspace) {
        Figures.of(workspace).finish();
        PqgState state = PqgState.of(workspace);
        state.windows.clear();
        state.window = 1;
        state.tiling = true;
    }

    @Builtin(help = "Finishes a page of panels.")
    public static void endwind(Workspace workspace) {
        PqgState.of(workspace).tiling = false;
        finish(workspace);
    }

    @Builtin(help = "Divides the page into row by col panels, numbered along the rows; transparent ones if typ is 1.")
    public static void window(Workspace workspace, int row, int col, boolean typ) {
        if (row < 1 || col < 1 || (long) row * col > 10_000) {
            throw ErrorCode.OUT_OF_RANGE.exception("a page cannot have " + row + " by " + col + " panels");
        }
        double width = Globals.PAGE_WIDTH / col;
        double height = Globals.PAGE_HEIGHT / row;
        for (int i = row - 1; i >= 0; i--) {
            for (int j = 0; j < col; j++) {
                makewind(workspace, width, height, j * width, i * height, typ);
            }
        }
    }

    @Builtin(
            help = "Adds a panel of a size and at a place in inches, on a page of 9 by 6.855; transparent if typ is 1.")
    public static void makewind(
            Workspace workspace, double xsize, double ysize, double xshft, double yshft, boolean typ) {
        if (!(xsize > 0 && ysize > 0 && Double.isFinite(xsize + ysize + xshft + yshft))) {
            throw ErrorCode.OUT_OF_RANGE.exception("a panel needs a place and a positive width and height");
        }
        PqgState state = PqgState.of(workspace);
        if (!state.tiling) {
            begwind(workspace);
        }
        double[] bounds = {
            xshft / Globals.PAGE_WIDTH,
            yshft / Globals.PAGE_HEIGHT,
            xsize / Globals.PAGE_WIDTH,
            ysize / Globals.PAGE_HEIGHT
        };
        state.windows.add(new PqgState.Window(bounds, typ));
    }

    @Builtin(help = "Makes later graphs go to panel n.")
    public static void setwind(Workspace workspace, int n) {
        PqgState state = PqgState.of(workspace);
        if (n < 1 || n > Math.max(1, state.windows.size())) {
            throw ErrorCode.OUT_OF_RANGE.exception("there is no panel " + n + " among " + state.windows.size());
        }
        state.window = n;
    }

    @Builtin(help = "Makes later graphs go to the next panel; after the last, to the first.")
    public static void nextwind(Workspace workspace) {
        PqgState state = PqgState.of(workspace);
        state.window = state.window % Math.max(1, state.windows.size()) + 1;
    }

    @Builtin(help = "The number of the panel that the next graph goes to.")
    public static int getwind(Workspace workspace) {
        return PqgState.of(workspace).window;
    }

    @Builtin(help = "Saves the places of the panels in a text file. Returns 0, or 1 if there are none.")
    public static boolean savewind(Workspace workspace, String filename) {
        List<String> lines = new ArrayList<>(List.of(WINDOWS_HEADER));
        for (PqgState.Window window : PqgState.of(workspace).windows) {
            lines.add(Arrays.stream(window.bounds())
                            .mapToObj(NumberText::shortest)
                            .collect(Collectors.joining(" "))
                    + (window.transparent() ? " 1" : " 0"));
        }
        Path file = workspace.resolve(filename);
        try {
            SafeFiles.replace(file, temporary -> Files.write(temporary, lines));
        } catch (IOException e) {
            throw SafeFiles.writeFailure(file, e);
        }
        return lines.size() == 1;
    }

    @Builtin(help = "Replaces the panels by those that savewind saved. Returns 0, or 1 if the file does not hold any.")
    public static boolean loadwind(Workspace workspace, String namestr) {
        Path file = workspace.resolve(namestr);
        List<String> lines;
        try {
            lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw SafeFiles.readFailure(file, e);
        }
        if (lines.size() < 2
                || !lines.get(0).equals(WINDOWS_HEADER)
                || !lines.stream().skip(1).allMatch(line -> line.matches("(-?\\d+(\\.\\d+)?(e[-+]\\d+)? ){4}[01]"))) {
            return true;
        }
        begwind(workspace);
        for (String line : lines.subList(1, lines.size())) {
            double[] numbers = Arrays.stream(line.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            PqgState.of(workspace).windows.add(new PqgState.Window(Arrays.copyOf(numbers, 4), numbers[4] != 0));
        }
        return false;
    }

    @Builtin(help = "Finishes the latest graph, and converts it as graphprt asks.")
    public static void rerun(Workspace workspace) {
        finish(workspace);
    }

    @Builtin(
            help =
                    "Sets the viewer mode, \"one\" or \"many\", and returns the old one. Every finished graph is kept in either.")
    public static String setvwrmode(Workspace workspace, String mode) {
        PqgState state = PqgState.of(workspace);
        String old = state.viewerMode;
        if (!mode.isEmpty()) {
            state.viewerMode = Choices.word(mode, "the mode", "one", "many", "manual", "auto")
                    .replace("manual", "one")
                    .replace("auto", "many");
        }
        return old;
    }

    @Builtin(
            help =
                    "Converts later graphs to the file -cf=NAME: EPS with -c=1, BMP with -c=5. Nothing goes to a printer.")
    public static void graphprt(Workspace workspace, String str) {
        PqgState.of(workspace).conversion = str;
    }

    @Builtin(help = "Writes the graph drawn while _ptek was tekfile as PostScript. Returns 0, or 1 if there is none.")
    public static boolean tkf2ps(Workspace workspace, String tekfile, String psfile) {
        return !convert(workspace, tekfile, psfile, "ps");
    }

    @Builtin(help = "Like tkf2ps, for Encapsulated PostScript.")
    public static boolean tkf2eps(Workspace workspace, String tekfile, String epsfile) {
        return !convert(workspace, tekfile, epsfile, "eps");
    }

    /** Puts a graph in the current panel, or on a page of its own. */
    static void add(Workspace workspace, Chart chart) {
        Figures figures = Figures.of(workspace);
        boolean tiling = PqgState.of(workspace).tiling;
        if (!tiling) {
            figures.finish();
        }
        double wide = Globals.PAGE_WIDTH * PIXELS_PER_INCH;
        double high = Math.rint(Globals.PAGE_HEIGHT * PIXELS_PER_INCH);
        boolean upright = new Globals(workspace).number("_protate", 0) != 0;
        figures.addAsItIs(chart, new FigureSize(upright ? high : wide, upright ? wide : high, PIXELS_PER_INCH));
        if (!tiling) {
            finish(workspace);
        }
    }

    private static void finish(Workspace workspace) {
        Figures figures = Figures.of(workspace);
        figures.finish();
        Part figure = figures.latest();
        if (figure == null) {
            return;
        }
        PqgState state = PqgState.of(workspace);
        String name = new Globals(workspace).text("_ptek");
        state.saved.put(key(name), figure);
        Matcher type = Pattern.compile("-c=(\\d+)", Pattern.CASE_INSENSITIVE).matcher(state.conversion);
        Matcher file = Pattern.compile("-cf=(\\S+)", Pattern.CASE_INSENSITIVE).matcher(state.conversion);
        if (type.find()) {
            String format = type.group(1).equals("1") ? "eps" : type.group(1).equals("5") ? "bmp" : "";
            if (format.isEmpty()) {
                workspace.console().printError("warning: graphprt converts only to EPS (-c=1) and BMP (-c=5)\n");
            } else {
                convert(workspace, name, file.find() ? file.group(1) : key(name) + "." + format, format);
            }
        }
    }

    private static boolean convert(Workspace workspace, String name, String file, String format) {
        Part figure = PqgState.of(workspace).saved.get(key(name));
        if (figure == null) {
            workspace.console().printError("warning: this run has drawn no graph named '" + name + "'\n");
            return false;
        }
        FigureFiles.save(workspace, figure, workspace.resolve(file), format);
        return true;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.tkf$", "");
    }
}
