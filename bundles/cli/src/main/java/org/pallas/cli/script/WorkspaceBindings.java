package org.pallas.cli.script;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;
import org.pallas.api.value.Value;
import org.pallas.engine.Session;
import org.pallas.syntax.tree.Source;

/** A workspace's globals as bindings. Keys that are no GAUSS names, such as a script's file name, are only kept. */
final class WorkspaceBindings extends AbstractMap<String, Object> implements Bindings {
    private final Session session;
    private final Map<String, Object> attributes = new HashMap<>();

    WorkspaceBindings(Session session) {
        this.session = session;
    }

    private static boolean isName(@Nullable Object key) {
        return key instanceof String name && name.matches("[A-Za-z_]\\w*");
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        if (!isName(key)) {
            return attributes.get(key);
        }
        Value value = session.workspace().global(String.valueOf(key));
        return value == null ? null : Conversions.toJava(value);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return isName(key) ? session.workspace().global(String.valueOf(key)) != null : attributes.containsKey(key);
    }

    @Override
    public @Nullable Object put(String key, Object value) {
        if (!isName(key)) {
            return attributes.put(key, value);
        }
        Object old = get(key);
        session.workspace().setGlobal(key, Conversions.toGauss(value));
        return old;
    }

    /** A copy that comes back unchanged leaves the original, which may hold more than Java was given, in place. */
    void putIfChanged(String key, Object value) {
        if (!containsKey(key) || !Conversions.same(get(key), value)) {
            put(key, value);
        }
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        if (!isName(key)) {
            return attributes.remove(key);
        }
        Object old = get(key);
        session.run(Source.of("", "delete -ms " + key + ";"));
        return old;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        Map<String, Object> all = new TreeMap<>();
        for (String name : session.definedNames()) {
            Object value = get(name);
            if (value != null) {
                all.put(name, value);
            }
        }
        return Collections.unmodifiableMap(all).entrySet();
    }
}
