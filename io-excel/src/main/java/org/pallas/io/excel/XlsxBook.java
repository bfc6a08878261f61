package org.pallas.io.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Text;
import org.pallas.support.DateParser;
import org.pallas.support.table.Cell;
import org.pallas.support.table.Formats;
import org.pallas.support.table.Grid;

/**
 * Streams the sheets of an xlsx file. It reads the XML itself, because setting up POI's model of the package and its
 * styles takes several times as long as reading a sheet of the usual size.
 */
final class XlsxBook implements Book {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Takes each element of a part as it starts, and says whether to go on. */
    private interface Elements {
        boolean take(String name, XMLStreamReader xml) throws XMLStreamException;
    }

    private record Relation(String type, String part) {}

    private final Path file;
    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private final List<String> sheets = new ArrayList<>();
    private final List<Cell> sharedStrings = new ArrayList<>();
    private final CellStyles styles = new CellStyles();

    private XlsxBook(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        String workbook = partOfType(relations(""), "/officeDocument");
        if (!workbook.endsWith(".xml")) {
            throw Formats.foreign(file, "an xlsx workbook");
        }
        Map<String, Relation> relations = relations(workbook);
        read(workbook, (name, xml) -> {
            // Later versions of Excel add a second element of this name, without the attribute.
            if (name.equals("workbookPr") && !attribute(xml, "date1904").isEmpty()) {
                styles.countFrom1904(List.of("1", "true", "on").contains(attribute(xml, "date1904")));
            } else if (name.equals("sheet")) {
                Relation sheet = relations.get(attribute(xml, "id"));
                if (sheet != null && sheet.type().endsWith("/worksheet")) {
                    sheets.add(sheet.part());
                }
            }
            return true;
        });
        readStyles(partOfType(relations, "/styles"));
        read(
                partOfType(relations, "/sharedStrings"),
                (name, xml) -> !name.equals("si") || sharedStrings.add(richText(xml)));
    }

    static XlsxBook open(Path file) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile());
        } catch (ZipException damaged) {
            throw Formats.corrupt(file, "it is not a whole xlsx file");
        }
        try {
            return new XlsxBook(file, zip);
        } catch (IOException | RuntimeException failure) {
            zip.close();
            throw failure;
        }
    }

    @Override
    public int sheetCount() {
        return sheets.size();
    }

    @Override
    public void scan(int sheet, Grid.Visitor visitor) throws IOException {
        long[] number = {0};
        if (entry(sheets.get(sheet)) == null) {
            throw Formats.corrupt(file, "sheet " + (sheet + 1) + " is not in it");
        }
        read(sheets.get(sheet), (name, xml) -> {
            if (!name.equals("row")) {
                return true;
            }
            String given = attribute(xml, "r");
            number[0] = given.isEmpty() ? number[0] + 1 : Integer.parseInt(given);
            Objects.checkIndex(number[0] - 1, CellRange.MAX_ROWS);
            return visitor.row(number[0], row(xml));
        });
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private List<Cell> row(XMLStreamReader xml) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        while (nextChild(xml)) {
            if (xml.getLocalName().equals("c")) {
                String place = attribute(xml, "r");
                Book.set(cells, place.isEmpty() ? cells.size() : CellRange.column(place), cell(xml));
            } else {
                skip(xml);
            }
        }
        return cells;
    }

    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        Cell cell = Cell.EMPTY;
        while (nextChild(xml)) {
            switch (xml.getLocalName()) {
                case "v" -> cell = value(xml.getElementText(), type, style.isEmpty() ? 0 : Integer.parseInt(style));
                case "is" -> cell = richText(xml);
                default -> skip(xml);
            }
        }
        return cell;
    }

    private Cell value(String text, String type, int style) {
        if (text.isBlank()) {
            return Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(text.strip()));
            case "b" -> Cell.ofNumber(text.equals("1") || text.equalsIgnoreCase("true") ? 1 : 0);
            case "d" -> isoDate(text);
            case "", "n" -> styles.cell(Double.parseDouble(text), style);
            default -> text(text);
        };
    }

    private static Cell isoDate(String text) {
        double seconds =
                new DateParser(DateParser.ISO).parseStart(text.replace('T', ' ').replace("Z", ""));
        return Double.isNaN(seconds) ? text(text) : Cell.ofDate(seconds);
    }

    /** The text of an element's runs, without their phonetic readings. */
    private static Cell richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            if (!nextChild(xml)) {
                depth--;
            } else if (xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            } else if (xml.getLocalName().equals("r")) {
                depth++;
            } else {
                skip(xml);
            }
        }
        return text(text.toString());
    }

    private static Cell text(String stored) {
        String text = !stored.contains("_x")
                ? stored
                : ESCAPE.matcher(stored)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
        return Cell.ofText(Text.encode(text));
    }

    private void readStyles(String part) throws IOException {
        read(part, (name, xml) -> {
            while ((name.equals("numFmts") || name.equals("cellXfs")) && nextChild(xml)) {
                int id = Integer.parseInt("0" + attribute(xml, "numFmtId"));
                if (name.equals("numFmts")) {
                    styles.addFormat(id, attribute(xml, "formatCode"));
                } else {
                    styles.addStyle(id);
                }
                skip(xml);
            }
            return !name.equals("cellXfs");
        });
    }

    /** What a part refers to, by the id of each reference. The package itself has no name. */
    private Map<String, Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new HashMap<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", (name, xml) -> {
            String target = attribute(xml, "Target");
            String path =
                    (target.startsWith("/") ? target.substring(1) : folder + target).replaceAll("[^/]+/\\.\\./", "");
            relations.put(attribute(xml, "Id"), new Relation(attribute(xml, "Type"), path));
            return true;
        });
        return relations;
    }

    private static String partOfType(Map<String, Relation> relations, String type) {
        for (Relation relation : relations.values()) {
            if (relation.type().endsWith(type)) {
                return relation.part();
            }
        }
        return "";
    }

    /** Goes through a part, if the package has it. */
    private void read(String part, Elements elements) throws IOException {
        ZipEntry entry = entry(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || elements.take(xml.getLocalName(), xml);
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw Formats.corrupt(file, "its part " + part + " is damaged");
        }
    }

    /** Names of parts ignore case, and some writers use backslashes in them. */
    private @Nullable ZipEntry entry(String part) {
        ZipEntry exact = zip.getEntry(part);
        return exact != null
                ? exact
                : zip.stream()
                        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                        .findFirst()
                        .orElse(null);
    }

    /** Moves to the next child of the element that is open, or to that element's end. */
    private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
    }

    private static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild(xml) ? 1 : -1;
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
