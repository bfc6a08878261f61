package org.pallas.io.sql;

import java.sql.SQLException;
import org.pallas.api.value.Text;

/** What a database said when it refused something. */
record Failure(int number, String text) {
    static final Failure NONE = new Failure(0, "");

    /** Some drivers have no numbers for their errors, and 0 must mean that there was none. */
    static Failure of(Exception cause) {
        int number = cause instanceof SQLException refusal ? refusal.getErrorCode() : 0;
        return new Failure(number == 0 ? -1 : number, Text.encode(String.valueOf(cause.getMessage())));
    }
}
