package org.pallas.io.gauss;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;

/** What a command file of ATOG, the converter from text files to datasets, asks for. */
final class AtogCommands {
    /** The delimiter that stands for any run of blanks and commas. */
    static final char SOFT = ' ';

    private static final int MAX_VARIABLES = 1_000_000;
    private static final Pattern DELIMIT =
            Pattern.compile("(?i)delimit\\b\\s*(?:\\(\\s*(\\\\[nr\\\\]|[^\\s.\\\\)])?[\\s,]*(n)?\\s*\\))?");
    private static final Pattern RECORD = Pattern.compile("(?i)record\\s*=\\s*(\\d{1,8})");
    private static final Pattern ITEM = Pattern.compile("\\G[\\s,]*(?:(?<type>[$#])"
            + "|\\(\\s*(?<start>\\*|\\d{1,8})\\s*,\\s*(?:\\*|(?<length>\\d{1,8})(?:\\.(?<places>\\d{1,2}))?)\\s*\\)"
            + "|(?<name>[A-Za-z_]\\w*)(?:\\s*\\[\\s*(?:(?<first>\\d{1,8})\\s*:\\s*)?(?<last>\\d{1,8})\\s*])?)");

    /** A column. In a packed file it has a place in the record, from 0, and implied decimal places. */
    record Variable(String name, boolean character, int start, int length, int places) {}

    String input = "";
    String output = "";
    String missingSymbol = ".";
    boolean append;
    boolean complex;
    boolean check = true;
    int elementSize = Float.BYTES;
    char delimiter = SOFT;

    /** Whether the last element has a delimiter after it too. */
    boolean closingDelimiter;

    /** The bytes in a record of a packed file, and otherwise 0. */
    int recordLength;

    List<Variable> variables = List.of();
    private List<Variable> chosen = List.of();
    private boolean preserveCase;

    AtogCommands(String text) {
        String commands = text.replaceAll("(?s)@[^@]*@|\\x1A.*", " ");
        if (commands.contains("@")) {
            throw mistake("a comment is not closed");
        }
        // A semicolon in parentheses is a delimiter.
        for (String command : commands.split(";(?![\\s,nN]*\\))")) {
            String[] parts = command.strip().split("(?<=\\w)\\b\\s*", 2);
            obey(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
        }
        if (input.isEmpty() || output.isEmpty() || variables.isEmpty()) {
            throw mistake("input, output and invar are all needed");
        }
        if (recordLength > 0 && (complex || !chosen.isEmpty())) {
            throw mistake("complex and outvar are not for packed files");
        }
    }

    private void obey(String word, String rest) {
        switch (word) {
            case "" -> {}
            case "input" -> input = rest.replace("\"", "");
            case "output" -> output = rest.replace("\"", "");
            case "append" -> append = true;
            case "complex" -> complex = true;
            case "nocheck" -> check = false;
            case "preservecase" -> preserveCase = true;
            case "nopreservecase", "nopreservcase" -> preserveCase = false;
            case "invar" -> variables = variables(afterLayout(rest));
            case "outvar" -> chosen = variables(rest);
            case "msym" -> {
                if (rest.isEmpty()) {
                    throw mistake("msym needs a symbol");
                }
                missingSymbol = rest;
            }
            case "outtyp" -> {
                elementSize = Layout.elementSizeOf(rest);
                if (elementSize == 0) {
                    throw mistake("outtyp must be I, F or D, not '" + rest + "'");
                }
            }
            default -> throw mistake("there is no command '" + word + "'");
        }
    }

    /** Takes the record or delimit clause from the start of an invar command. */
    private String afterLayout(String invar) {
        Matcher packed = RECORD.matcher(invar);
        if (packed.lookingAt()) {
            recordLength = Integer.parseInt(packed.group(1));
            if (recordLength == 0) {
                throw mistake("a record cannot be empty");
            }
            return invar.substring(packed.end());
        }
        Matcher hard = DELIMIT.matcher(invar);
        if (!hard.lookingAt()) {
            return invar;
        }
        String given = hard.group(1) == null ? "," : hard.group(1);
        closingDelimiter = hard.group(2) != null || given.equalsIgnoreCase("n");
        delimiter = switch (given) {
            case "\\n" -> '\n';
            case "\\r" -> '\r';
            case "n", "N" -> ',';
            default -> given.charAt(0);
        };
        return invar.substring(hard.end());
    }

    private List<Variable> variables(String list) {
        List<Variable> found = new ArrayList<>();
        boolean character = false;
        int start = 0;
        int length = Double.BYTES;
        int places = 0;
        int end = 0;
        for (Matcher item = ITEM.matcher(list); item.find(); end = item.end()) {
            if (item.group("type") != null) {
                character = item.group("type").equals("$");
            } else if (item.group("start") != null) {
                start = item.group("start").equals("*") ? start : Integer.parseInt(item.group("start")) - 1;
                if (item.group("length") != null) {
                    length = Integer.parseInt(item.group("length"));
                    places = item.group("places") == null ? 0 : Integer.parseInt(item.group("places"));
                }
            } else {
                for (String name : names(item, MAX_VARIABLES - found.size())) {
                    if (recordLength > 0 && (start < 0 || start + length > recordLength)) {
                        throw mistake(name + " lies outside the record");
                    }
                    found.add(new Variable(name, character, start, length, places));
                    start += length;
                }
            }
        }
        if (!list.substring(end).isBlank()) {
            throw mistake("'" + list.substring(end).strip() + "' is not a list of variables");
        }
        return found;
    }

    /** {@code x[005]} stands for x001 to x005, and {@code x[9:10]} for x09 and x10. */
    private static List<String> names(Matcher item, int room) {
        String last = item.group("last");
        if (last == null) {
            return List.of(item.group("name"));
        }
        List<String> names = new ArrayList<>();
        int first = item.group("first") == null ? 1 : Integer.parseInt(item.group("first"));
        for (int k = first; k <= Integer.parseInt(last); k++) {
            if (names.size() >= room) {
                throw mistake("there are more than " + MAX_VARIABLES + " variables");
            }
            String number = Integer.toString(k);
            names.add(item.group("name") + "0".repeat(last.length() - number.length()) + number);
        }
        return names;
    }

    /** Which input variable each column of the dataset is. */
    int[] outputColumns() {
        List<String> keys = variables.stream().map(AtogCommands::key).toList();
        int[] columns = new int[chosen.isEmpty() ? keys.size() : chosen.size()];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = chosen.isEmpty() ? j : keys.indexOf(key(chosen.get(j)));
            if (columns[j] < 0) {
                throw mistake("outvar names " + chosen.get(j).name() + ", but invar does not");
            }
        }
        return columns;
    }

    /** Neither case nor the padding of a final number tells names apart. */
    private static String key(Variable variable) {
        return variable.name().toLowerCase(Locale.ROOT).replaceFirst("(?<!\\d)0+(?=\\d+$)", "");
    }

    String storedName(Variable variable) {
        if (preserveCase) {
            return variable.name();
        }
        return variable.character()
                ? variable.name().toLowerCase(Locale.ROOT)
                : variable.name().toUpperCase(Locale.ROOT);
    }

    private static GaussException mistake(String cause) {
        return ErrorCode.SYNTAX.exception("in the command file, " + cause);
    }
}
