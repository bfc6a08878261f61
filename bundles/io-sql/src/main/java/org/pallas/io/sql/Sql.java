package org.pallas.io.sql;

import java.util.ArrayList;
import java.util.List;

/**
 * A statement as JDBC takes it.
 *
 * @param text the statement with a question mark for each placeholder
 * @param placeholders the name of each, such as {@code :id}; or its number from 1
 * @param single whether no second statement follows the first
 * @param empty whether it has only blanks and comments
 */
record Sql(String text, List<String> placeholders, boolean single, boolean empty) {
    /** Finds the placeholders outside quotes and comments. */
    static Sql parse(String source) {
        StringBuilder text = new StringBuilder();
        List<String> placeholders = new ArrayList<>();
        boolean ended = false;
        boolean single = true;
        boolean empty = true;
        for (int at = 0, end; at < source.length(); at = end) {
            end = endOfPart(source, at);
            String part = source.substring(at, end);
            boolean named = part.length() > 1 && part.charAt(0) == ':' && part.charAt(1) != ':';
            if (named || part.equals("?")) {
                placeholders.add(named ? part : Integer.toString(placeholders.size() + 1));
            }
            boolean filler = part.isBlank() || part.equals(";") || part.startsWith("--") || part.startsWith("/*");
            single &= !ended || filler;
            empty &= filler;
            ended |= part.equals(";");
            text.append(named ? "?" : part);
        }
        // A trigger's body has semicolons of its own.
        return new Sql(
                text.toString(),
                placeholders,
                single || source.matches("(?is)\\s*create\\s+(temp\\w*\\s+)?trigger\\b.*"),
                empty);
    }

    /** The end of the quoted text, comment, name or single character that starts here. */
    private static int endOfPart(String source, int at) {
        char c = source.charAt(at);
        if (c == '\'' || c == '"' || c == '`') {
            return after(source, String.valueOf(c), at + 1);
        }
        if (source.startsWith("--", at) || source.startsWith("/*", at) || source.startsWith("$$", at)) {
            return after(source, c == '-' ? "\n" : c == '/' ? "*/" : "$$", at + 2);
        }
        if (source.startsWith("::", at)) {
            return at + 2;
        }
        int end = at + 1;
        while (c == ':'
                && end < source.length()
                && (Character.isLetter(source.charAt(end))
                        || source.charAt(end) == '_'
                        || (end > at + 1 && Character.isDigit(source.charAt(end))))) {
            end++;
        }
        return end;
    }

    private static int after(String source, String closing, int from) {
        int found = source.indexOf(closing, from);
        return found < 0 ? source.length() : found + closing.length();
    }
}
