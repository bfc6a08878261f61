package org.pallas.io.web;

import java.util.Locale;
import org.pallas.api.Workspace;
import org.pallas.api.library.Arguments;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.Value;
import org.pallas.support.NumberText;

/** The options of this bundle. Each is a global variable, else an environment variable, else a configuration key. */
final class Settings {
    private Settings() {}

    static String get(Workspace workspace, String key, String otherwise) {
        String name = key.toUpperCase(Locale.ROOT);
        Value global = workspace.global(name);
        // A variable that was only cleared is 0.
        String own = global instanceof Matrix number && number.isScalar() && !number.isDataframe()
                ? (number.re()[0] == 0 ? "" : NumberText.shortest(number.re()[0]))
                : global == null ? "" : Arguments.text(global, name);
        if (!own.isBlank()) {
            return own.strip();
        }
        String variable = System.getenv(name);
        return variable != null && !variable.isBlank()
                ? variable.strip()
                : workspace.setting(key).filter(value -> !value.isBlank()).orElse(otherwise);
    }
}
