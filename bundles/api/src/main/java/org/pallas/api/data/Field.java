package org.pallas.api.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column to read.
 *
 * @param column its position in the table, from 0
 * @param asText whether text is wanted as it is written, and not as the number or date that it spells; a format whose
 *     columns have stored types may ignore this
 */
public record Field(int column, boolean asText) {
    /** Every column of a table of this width, each with its own type. */
    public static List<Field> all(int width) {
        List<Field> fields = new ArrayList<>(width);
        for (int j = 0; j < width; j++) {
            fields.add(new Field(j, false));
        }
        return fields;
    }

    // Written out, because the generated ones take 20 ms to set up, and every load compares fields.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && field.column == column && field.asText == asText;
    }

    @Override
    public int hashCode() {
        return 2 * column + (asText ? 1 : 0);
    }
}
