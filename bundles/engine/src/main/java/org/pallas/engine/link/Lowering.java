package org.pallas.engine.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pallas.api.ErrorCode;
import org.pallas.api.GaussException;
import org.pallas.api.value.Matrix;
import org.pallas.api.value.StructType;
import org.pallas.engine.exec.Assignments;
import org.pallas.engine.exec.Code;
import org.pallas.engine.exec.Global;
import org.pallas.engine.exec.Instruction;
import org.pallas.engine.exec.Jumps;
import org.pallas.engine.exec.Local;
import org.pallas.engine.exec.Node;
import org.pallas.engine.exec.Place;
import org.pallas.engine.exec.Print;
import org.pallas.engine.exec.Target;
import org.pallas.engine.exec.UserProcedure;
import org.pallas.engine.node.Append;
import org.pallas.engine.node.Leaves;
import org.pallas.engine.node.SlicePlaces;
import org.pallas.engine.threads.Threaded;
import org.pallas.syntax.tree.Expr;
import org.pallas.syntax.tree.Position;
import org.pallas.syntax.tree.Source;
import org.pallas.syntax.tree.SourceException;
import org.pallas.syntax.tree.Stmt;

/** Flattens the statements of one procedure, program or thread into instructions. */
final class Lowering {
    /** Where {@code continue} and {@code break} go. No iteration of a {@code threadfor} can stop the others. */
    private record Loop(Target next, @Nullable Target end) {}

    private final Scope scope;
    private final Code.@Nullable Compiler compiler;
    private final Code.Builder code = new Code.Builder();
    private final Resolver resolver;
    private final CallHoister hoister;
    private final Deque<Loop> loops = new ArrayDeque<>();
    private final Map<String, Target> labels = new HashMap<>();
    private final List<Stmt.Jump> jumps = new ArrayList<>();
    private final Set<String> slices = new HashSet<>();
    private boolean inThread;

    Lowering(Scope scope, Code.@Nullable Compiler compiler) {
        this.scope = scope;
        this.compiler = compiler;
        this.resolver = new Resolver(scope);
        this.hoister = new CallHoister(scope, resolver, code);
    }

    /** Runs a step of compiling, and places its error at a statement. */
    static void placed(Position at, Runnable step) {
        try {
            step.run();
        } catch (SourceException placed) {
            throw placed;
        } catch (GaussException error) {
            throw new SourceException(error, at);
        }
    }

    Code program(List<Stmt> statements, Source source) {
        statements(statements);
        return finish(new Position(source, source.text().length(), 1), 0);
    }

    UserProcedure.Body routine(Stmt.Routine routine) {
        List<Stmt.Variable> parameters = routine.parameters();
        @Nullable Node[] defaults = new Node[parameters.size()];
        for (int i = 0; i < defaults.length; i++) {
            Stmt.Variable parameter = parameters.get(i);
            defaults[i] = parameter.initial() == null ? null : resolver.node(parameter.initial());
            if (scope.declare(parameter).slot() != i) {
                throw new SourceException(
                        new GaussException(89, "Duplicate definition of local '" + parameter.name() + "'"),
                        parameter.at());
            }
        }
        statements(routine.body());
        Code body = finish(routine.end(), routine.returns());
        return new UserProcedure.Body(routine, body, scope.slots(), defaults, scope.namedLocals(), scope.usesGlobals());
    }

    private Code finish(Position end, int returns) {
        code.add(new Jumps.Leave(end, List.of(), returns));
        for (Stmt.Jump jump : jumps) {
            if (label(jump.label()).address() < 0) {
                throw new SourceException(ErrorCode.UNDEFINED_LABEL.exception("'" + jump.label() + "'"), jump.at());
            }
        }
        return code.build(compiler);
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            try {
                statement(statement);
            } catch (GaussException error) {
                scope.fail(
                        error instanceof SourceException placed ? placed : new SourceException(error, statement.at()));
            }
        }
    }

    private void statement(Stmt statement) {
        Position at = statement.at();
        if (statement instanceof Stmt.Assign assign) {
            Node value = hoister.node(assign.value());
            Place target = target(assign.target());
            // Thread blocks share the values of their frame, but not its pieces.
            Append append = inThread ? null : Append.of(at, target, value);
            code.add(append != null ? append : new Assignments.Assign(at, target, value));
        } else if (statement instanceof Stmt.Print print) {
            code.add(print(print));
        } else if (statement instanceof Stmt.Discard discard) {
            code.add(new Assignments.Discard(at, called(discard.call())));
        } else if (statement instanceof Stmt.MultiAssign assign) {
            Node call = called(assign.value());
            code.add(new Assignments.AssignSeveral(
                    at, assign.targets().stream().map(this::target).toList(), call));
        } else if (statement instanceof Stmt.Block block) {
            statements(block.body());
        } else if (statement instanceof Stmt.Variables variables) {
            variables.variables().forEach(this::declare);
        } else if (statement instanceof Stmt.Pop pop) {
            code.add(new Assignments.Pop(at, target(pop.target())));
        } else if (statement instanceof Stmt.SetArray set) {
            code.add(new Assignments.SetArray(
                    at, resolver.target(set.target()), resolver.node(set.locator()), resolver.node(set.value())));
        } else if (statement instanceof Stmt.ClearGlobals clear) {
            for (String name : clear.names()) {
                Global global = scope.symbols.global(name);
                global.markAssigned();
                code.add(new Assignments.Assign(at, global, new Leaves.Constant(Matrix.scalar(0))));
            }
        } else {
            control(statement, at);
        }
    }

    private void control(Stmt statement, Position at) {
        if (statement instanceof Stmt.If conditional) {
            conditional(conditional);
        } else if (statement instanceof Stmt.Do loop) {
            doLoop(loop);
        } else if (statement instanceof Stmt.For loop) {
            forLoop(loop);
        } else if (statement instanceof Stmt.Retp retp) {
            retp(retp);
        } else if (statement instanceof Stmt.LoopExit exit) {
            Loop loop = loops.peek();
            Target target = loop == null ? null : exit.isBreak() ? loop.end() : loop.next();
            if (target == null) {
                throw (exit.isBreak() ? ErrorCode.BREAK_OUTSIDE_LOOP : ErrorCode.CONTINUE_OUTSIDE_LOOP).exception();
            }
            code.add(new Jumps.Jump(at, target));
        } else if (statement instanceof Stmt.Label label) {
            if (label(label.name()).address() >= 0) {
                throw new GaussException(73, "Redefinition of the label '" + label.name() + "'");
            }
            code.place(label(label.name()));
        } else if (statement instanceof Stmt.Jump jump) {
            jumps.add(jump);
            code.add(
                    jump.subroutine() || !jump.values().isEmpty()
                            ? new Jumps.Transfer(
                                    at, resolver.nodes(jump.values()), label(jump.label()), jump.subroutine())
                            : new Jumps.Jump(at, label(jump.label())));
        } else if (statement instanceof Stmt.Return back) {
            code.add(new Jumps.Transfer(at, resolver.nodes(back.values()), null, false));
        } else if (statement instanceof Stmt.Threads threads) {
            code.add(Threaded.blocks(
                    at,
                    threads.blocks().stream()
                            .map(block -> thread().block(block, at))
                            .toList()));
        }
    }

    private Target label(String name) {
        return labels.computeIfAbsent(Symbols.key(name), key -> new Target());
    }

    /** Where a call is expected, a procedure variable on its own is called. */
    private Node called(Expr expr) {
        if (expr instanceof Expr.Name name && scope.isProcedureVariable(name.id())) {
            return resolver.node(Expr.Call.of(name.at(), name.id()));
        }
        return resolver.node(expr);
    }

    private Instruction print(Stmt.Print print) {
        List<Node> items = new ArrayList<>();
        for (Stmt.PrintItem item : print.items()) {
            items.add(called(item.value()));
        }
        return new Print(print, items);
    }

    private Place target(Expr expr) {
        Place place = resolver.target(expr);
        return slices.contains(root(expr)) ? SlicePlaces.locked(place) : place;
    }

    private void declare(Stmt.Variable variable) {
        Place place;
        if (scope.routine != null) {
            place = scope.declare(variable);
        } else {
            Global global = scope.symbols.global(variable.name());
            global.markAssigned();
            place = Objects.requireNonNullElse(scope.local(variable.name()), global);
            if (variable.type() == Stmt.Type.STRUCT) {
                scope.unit.globalTypes.put(Symbols.key(variable.name()), Objects.requireNonNull(variable.structType()));
            }
        }
        Stmt.Type type = variable.type();
        if (type == Stmt.Type.STRUCT || type == Stmt.Type.SPARSE || type == Stmt.Type.ARRAY) {
            StructType.Member declared = scope.symbols.member(variable, scope.unit);
            if (place instanceof Global global && global.value() == null) {
                global.store(declared.initialValue());
            }
            code.add(new Assignments.Initialize(variable.at(), place, declared::initialValue));
        }
        if (variable.initial() != null) {
            code.add(new Assignments.Assign(variable.at(), place, resolver.node(variable.initial())));
        }
    }

    private void retp(Stmt.Retp retp) {
        Stmt.Routine routine = scope.routine;
        if (routine == null || inThread) {
            throw inThread
                    ? ErrorCode.SYNTAX.exception("retp cannot leave a thread")
                    : ErrorCode.RETP_OUTSIDE_PROCEDURE.exception();
        }
        List<Expr> values = retp.values();
        List<Node> nodes = values.size() == 1 ? List.of(hoister.node(values.get(0))) : resolver.nodes(values);
        code.add(new Jumps.Leave(retp.at(), nodes, routine.returns()));
    }

    private void conditional(Stmt.If conditional) {
        Target end = new Target();
        for (Stmt.Branch branch : conditional.branches()) {
            Target otherwise = new Target();
            Node condition = hoister.node(branch.condition());
            code.add(new Jumps.Branch(branch.at(), condition, false, otherwise));
            statements(branch.body());
            code.add(new Jumps.Jump(branch.at(), end));
            code.place(otherwise);
        }
        statements(conditional.otherwise());
        code.place(end);
    }

    private void doLoop(Stmt.Do loop) {
        Target test = new Target();
        Target end = new Target();
        Target again = new Target();
        code.place(test);
        Node condition = hoister.node(loop.condition());
        code.add(new Jumps.Branch(loop.at(), condition, loop.until(), end));
        body(loop.body(), new Loop(again, end));
        code.add(new Jumps.Jump(loop.at(), test));
        code.place(end);
    }

    private void body(List<Stmt> statements, Loop loop) {
        loops.push(loop);
        statements(statements);
        loops.pop();
        code.place(loop.next());
    }

    private void forLoop(Stmt.For loop) {
        int counter = scope.reserve(3);
        Target end = new Target();
        List<Node> limits = resolver.nodes(List.of(loop.start(), loop.stop(), loop.step()));
        code.add(new Jumps.LoopStart(loop.at(), counter, limits, end));
        Local variable = new Local(loop.counter(), counter);
        Place hidden = scope.bind(loop.counter(), variable);
        if (loop.threaded()) {
            code.add(Threaded.loop(loop.at(), thread().iteration(loop), counter));
        } else {
            Target first = new Target();
            code.place(first);
            body(loop.body(), new Loop(new Target(), end));
            code.add(new Jumps.LoopNext(loop.at(), counter, first));
            code.counter(variable, first);
        }
        scope.bind(loop.counter(), hidden);
        code.place(end);
    }

    private Lowering thread() {
        if (inThread) {
            throw ErrorCode.SYNTAX.exception("threads cannot be nested; call a procedure that has the inner ones");
        }
        Lowering thread = new Lowering(scope, compiler);
        thread.inThread = true;
        return thread;
    }

    private Code block(List<Stmt> statements, Position at) {
        statements(statements);
        return finish(at, 0);
    }

    /** A variable that the body assigns whole is a temporary of the iteration. One that it assigns in part is shared. */
    private Code iteration(Stmt.For loop) {
        Set<String> whole = new LinkedHashSet<>();
        Definitions.visit(loop.body(), statement -> {
            for (Expr target : targetsOf(statement)) {
                (isIndexed(target) ? slices : whole).add(root(target));
            }
        });
        slices.removeAll(whole);
        Map<String, @Nullable Place> hidden = new HashMap<>();
        for (String name : slices) {
            hidden.put(name, scope.bind(name, SlicePlaces.outer(scope.variable(name))));
        }
        for (String name : whole) {
            Place outer = scope.variable(name);
            Local own = outer instanceof Local local ? local : new Local(name, scope.reserve(1));
            hidden.put(name, scope.bind(name, own));
            code.add(new Assignments.Inherit(loop.at(), outer, own));
        }
        body(loop.body(), new Loop(new Target(), null));
        hidden.forEach(scope::bind);
        return finish(loop.at(), 0);
    }

    private static List<Expr> targetsOf(Stmt statement) {
        if (statement instanceof Stmt.Assign assign) {
            return List.of(assign.target());
        }
        if (statement instanceof Stmt.SetArray set) {
            return List.of(new Expr.Index(set.at(), set.target(), List.of()));
        }
        if (statement instanceof Stmt.Variables declared) {
            return declared.variables().stream()
                    .<Expr>map(v -> new Expr.Name(v.at(), v.name()))
                    .toList();
        }
        return statement instanceof Stmt.MultiAssign assign ? assign.targets() : List.of();
    }

    private static boolean isIndexed(Expr target) {
        return target instanceof Expr.Index || (target instanceof Expr.Member member && isIndexed(member.target()));
    }

    /** The lower-case name of the variable that a target is part of. */
    private static String root(Expr target) {
        if (target instanceof Expr.Index index) {
            return root(index.target());
        }
        if (target instanceof Expr.Member member) {
            return root(member.target());
        }
        return target instanceof Expr.Name name ? Symbols.key(name.id()) : "";
    }
}
