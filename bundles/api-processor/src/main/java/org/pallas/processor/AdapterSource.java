package org.pallas.processor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pallas.processor.Declaration.Parameter;

/** Writes the Java source of adapters. Each built-in gets a class of its own, which loads only if it is called. */
final class AdapterSource {
    private static final String IMPORTS = """
            import org.pallas.api.Procedure;
            import org.pallas.api.Workspace;
            import org.pallas.api.library.*;
            import org.pallas.api.value.*;
            """;

    private AdapterSource() {}

    static String library(String home, Map<String, List<Declaration>> byClass) {
        StringBuilder cases = new StringBuilder();
        byClass.forEach((owner, declarations) -> cases.append("case %s -> %sAdapters.create(name);\n"
                .formatted(labels(declarations.stream().flatMap(d -> d.names().stream())), owner)));
        return """
                package %s;
                %s
                @org.osgi.service.component.annotations.Component(service = FunctionLibrary.class)
                public final class GeneratedLibrary implements FunctionLibrary {
                public GeneratedLibrary() {}
                @Override
                public Procedure function(String name) {
                return switch (name) {
                %sdefault -> throw new IllegalArgumentException(name);
                };
                }
                }
                """.formatted(home, IMPORTS, cases);
    }

    static String adapters(String owner, List<Declaration> declarations) {
        StringBuilder cases = new StringBuilder();
        for (Declaration declaration : declarations) {
            cases.append(
                    "case %s:\nreturn %s;\n".formatted(labels(declaration.names().stream()), adapter(declaration)));
        }
        return """
                package %s;
                %s
                public final class %3$sAdapters {
                private %3$sAdapters() {}
                public static Procedure create(String name) {
                switch (name) {
                %4$sdefault:
                throw new IllegalArgumentException(name);
                }
                }
                }
                """.formatted(packageOf(owner), IMPORTS, owner.substring(owner.lastIndexOf('.') + 1), cases);
    }

    static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.'));
    }

    static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    /** The start of the call that converts an argument, up to its first argument; empty if none is needed. */
    static String converter(Parameter parameter) {
        return switch (parameter.type()) {
            case "Value" -> "";
            case "Matrix" -> parameter.mayBeComplex() ? "complexMatrix(" : "matrix(";
            case "NdArray" -> parameter.mayBeComplex() ? "complexArray(" : "array(";
            case "double", "Double" -> "number(";
            case "int", "Integer" -> "integer(";
            case "long" -> "longInteger(";
            case "boolean" -> "flag(";
            case "String" -> "text(";
            case "double[]" -> "numbers(";
            case "int[]" -> "integers(";
            case "String[]" -> "texts(";
            case "StringArray" -> "stringArray(";
            case "SparseMatrix" -> "sparse(";
            case "Struct" -> "struct(";
            case "StructPointer" -> "pointer(";
            case "Procedure" -> "procedure(workspace, ";
            default ->
                throw new IllegalArgumentException(
                        "a built-in cannot take a " + parameter.type() + " for '" + parameter.name() + "'");
        };
    }

    private static String labels(Stream<String> names) {
        return names.map(name -> quote(name.toLowerCase(Locale.ROOT))).collect(Collectors.joining(", "));
    }

    private static String adapter(Declaration declaration) {
        String method = declaration.owner() + "." + declaration.method().getSimpleName();
        String name = declaration.names().get(0).replace("$", "");
        String head = "%s, new String[] {%s}, %s"
                .formatted(
                        quote(name),
                        declaration.parameters().stream()
                                .map(p -> quote(p.name()))
                                .collect(Collectors.joining(", ")),
                        declaration.required());
        if (declaration.isElementwise()) {
            return declaration.parameters().size() == 1
                    ? unary(declaration, name, method)
                    : nary(declaration, head, method);
        }
        String planes = Annotations.has(declaration.method(), "Planewise")
                ? "if (hasArray(arguments)) { return overPlanes(workspace, arguments); }\n"
                : "";
        return """
                new BuiltinFunction(%s, %b, BuiltinFunction.Keeps.%s) {
                @Override
                public Value invoke(Workspace workspace, Value[] arguments) {
                checkCount(arguments);
                %s%s
                }
                }""".formatted(
                        head,
                        declaration.method().isVarArgs(),
                        keeps(declaration),
                        planes,
                        body(declaration, method + "(" + arguments(declaration, name) + ")"));
    }

    private static String unary(Declaration declaration, String name, String method) {
        List<String> complex = Annotations.strings(declaration.method(), "Elementwise", "complex");
        String complexForm = complex.isEmpty()
                ? ""
                : "@Override\nprotected Complex applyComplex(Complex z) { return %s.%s(z); }\n"
                        .formatted(declaration.owner(), complex.get(0));
        return """
                new UnaryFunction(%s, %s, %b) {
                @Override
                public double apply(double x) { return %4$s(x); }
                @Override
                public void apply(double[] source, int from, double[] target, int to, int count) {
                if (from == to) {
                for (int i = from; i < from + count; i++) { target[i] = %4$s(source[i]); }
                } else {
                for (int i = 0; i < count; i++) { target[to + i] = %4$s(source[from + i]); }
                }
                }
                %5$s}""".formatted(
                quote(name), quote(declaration.parameters().get(0).name()), !complex.isEmpty(), method, complexForm);
    }

    private static String nary(Declaration declaration, String head, String method) {
        StringJoiner defaults = new StringJoiner(", ");
        StringJoiner point = new StringJoiner(", ");
        for (int i = 0; i < declaration.parameters().size(); i++) {
            defaults.add(
                    Objects.requireNonNullElse(declaration.parameters().get(i).fallback(), "0"));
            point.add("point[" + i + "]");
        }
        return """
                new NaryFunction(%s, new double[] {%s}) {
                @Override
                protected double apply(double[] point) { return %s(%s); }
                }""".formatted(head, defaults, method, point);
    }

    private static String arguments(Declaration declaration, String name) {
        StringJoiner list = new StringJoiner(", ");
        if (declaration.usesWorkspace()) {
            list.add("workspace");
        }
        List<Parameter> parameters = declaration.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            String value = "at(arguments, " + i + ")";
            if (!converter(parameter).isEmpty()) {
                String what = quote("'" + parameter.name() + "' of " + name);
                value = "Arguments." + converter(parameter) + value + ", " + what + ")";
            }
            list.add(
                    parameter.fallback() == null
                            ? value
                            : "has(arguments, " + i + ") ? " + value + " : " + parameter.fallback());
        }
        if (declaration.method().isVarArgs()) {
            list.add("rest(arguments, " + parameters.size() + ")");
        }
        return list.toString();
    }

    private static String body(Declaration declaration, String call) {
        String type = Declaration.simpleName(declaration.method().getReturnType());
        if (type.equals("void")) {
            return call + ";\nreturn null;";
        }
        if (declaration.returns().isEmpty()) {
            return "return " + boxed(type, call) + ";";
        }
        StringJoiner parts = new StringJoiner(", ");
        declaration.returns().forEach((part, partType) -> parts.add(boxed(partType, "result." + part + "()")));
        return "var result = " + call + ";\nreturn Returns.of(" + parts + ");";
    }

    private static String boxed(String type, String expression) {
        return switch (type) {
            case "double", "int" -> "Matrix.scalar(" + expression + ")";
            case "long" -> "Matrix.scalar((double) " + expression + ")";
            case "boolean" -> "Matrix.truth(" + expression + ")";
            case "String" -> "Text.of(" + expression + ")";
            case "Value[]" -> "Returns.of(" + expression + ")";
            default -> expression;
        };
    }

    private static String keeps(Declaration declaration) {
        if (declaration.usesWorkspace()
                || declaration.parameters().stream().anyMatch(p -> p.type().equals("StructPointer"))) {
            return "ANYWHERE";
        }
        return declaration.method().getReturnType().getKind().isPrimitive() ? "NOTHING" : "IN_RESULT";
    }
}
