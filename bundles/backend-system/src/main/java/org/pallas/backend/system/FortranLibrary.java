package org.pallas.backend.system;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.pallas.api.ErrorCode;
import org.pallas.support.Parallel;

/** Calls routines that take every argument by reference, with 32-bit integers. */
final class FortranLibrary {
    private static final long ALIGNMENT = 64;
    private static final long LARGEST_KEPT = 1 << 29;
    private static final long THREADED_BYTES = 1 << 12;
    private static final int COPY_BLOCK = 1 << 18;
    private static final long LARGE_STACK = 1 << 26;

    private final NativeLibrary library;
    /** Fresh native memory costs a page fault for every 4 kB, which is more than copying into it. */
    private final ConcurrentLinkedDeque<Memory> spare = new ConcurrentLinkedDeque<>();

    /** An array that the routine overwrites, and first reads if {@code read}. */
    record Result(double[] values, boolean read) {}

    /** Room for so many doubles that only the routine uses. */
    record Work(long length) {}

    /** Opens the first of the named libraries that holds both BLAS and LAPACK. */
    FortranLibrary(List<String> names) {
        library = open(names);
    }

    private static NativeLibrary open(List<String> names) {
        String reason = "";
        for (String name : names) {
            try {
                NativeLibrary library = NativeLibrary.getInstance(name);
                library.getFunction("dgemm_");
                library.getFunction("dsyevd_");
                return library;
            } catch (LinkageError missing) {
                reason =
                        String.valueOf(missing.getMessage()).lines().findFirst().orElse("");
            }
        }
        throw ErrorCode.LIBRARY_NOT_FOUND.exception("the system backend needs one of the libraries " + names
                + "; on Debian, install libopenblas0 (" + reason + ")");
    }

    /**
     * Calls a routine. An argument is a Character, Integer, Double, Result or Work, a {@code double[]} that is only
     * read, or an {@code int[]} that is only written.
     */
    void call(String routine, Object... arguments) {
        long size = ALIGNMENT;
        for (Object argument : arguments) {
            size += bytes(argument);
        }
        Memory memory = take(size);
        List<Object> passed = new ArrayList<>();
        long at = -Pointer.nativeValue(memory) & (ALIGNMENT - 1);
        for (Object argument : arguments) {
            Pointer place = new Pointer(Pointer.nativeValue(memory) + at);
            write(argument, place);
            passed.add(place);
            at += bytes(argument);
        }
        // Fortran expects the length of each string after the last argument.
        for (Object argument : arguments) {
            if (argument instanceof Character) {
                passed.add(1L);
            }
        }
        Function function = library.getFunction(routine + "_");
        if (routine.equals("dgetrf") && size > THREADED_BYTES) {
            onLargeStack(() -> function.invokeVoid(passed.toArray()));
        } else {
            function.invokeVoid(passed.toArray());
        }
        for (int i = 0; i < arguments.length; i++) {
            read(arguments[i], (Pointer) passed.get(i));
        }
        if (memory.size() <= LARGEST_KEPT) {
            spare.addFirst(memory);
        } else {
            memory.close();
        }
    }

    /** OpenBLAS's threaded LU keeps megabytes on the stack, more than a Java thread has by default. */
    private static void onLargeStack(Runnable work) {
        CompletableFuture.runAsync(work, task -> new Thread(null, task, "lapack", LARGE_STACK).start())
                .join();
    }

    private Memory take(long size) {
        Memory memory = spare.pollFirst();
        if (memory != null && memory.size() >= size) {
            return memory;
        }
        if (memory != null) {
            memory.close();
        }
        // Pages that are not touched cost nothing, and the room spares the next, larger call a fresh block.
        return new Memory(Math.max(size, Math.min(4 * size, LARGEST_KEPT)));
    }

    private static long bytes(Object argument) {
        long doubles = 1;
        if (argument instanceof double[] values) {
            doubles = values.length;
        } else if (argument instanceof int[] values) {
            doubles = values.length;
        } else if (argument instanceof Result result) {
            doubles = result.values.length;
        } else if (argument instanceof Work work) {
            doubles = work.length;
        }
        return (doubles * Double.BYTES + ALIGNMENT) & -ALIGNMENT;
    }

    private static void write(Object argument, Pointer place) {
        if (argument instanceof Character letter) {
            place.setByte(0, (byte) letter.charValue());
        } else if (argument instanceof Integer number) {
            place.setInt(0, number);
        } else if (argument instanceof Double number) {
            place.setDouble(0, number);
        } else if (argument instanceof double[] values) {
            Parallel.blocks(
                    values.length,
                    COPY_BLOCK,
                    (from, to) -> place.write((long) from * Double.BYTES, values, from, to - from));
        } else if (argument instanceof Result result && result.read) {
            write(result.values, place);
        }
    }

    private static void read(Object argument, Pointer place) {
        if (argument instanceof Result result) {
            Parallel.blocks(
                    result.values.length,
                    COPY_BLOCK,
                    (from, to) -> place.read((long) from * Double.BYTES, result.values, from, to - from));
        } else if (argument instanceof int[] values) {
            place.read(0, values, 0, values.length);
        }
    }
}
