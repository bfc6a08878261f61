package org.pallas.lib.matrix.order;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pallas.api.value.Column;
import org.pallas.api.value.Matrix;
import org.pallas.testkit.TestWorkspace;

/** Sorting, sets and classes, with results worked from the definitions. */
class OrderTest {
    private final TestWorkspace gauss = new TestWorkspace();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        sortc((2|1|2|miss())~(1|2|3|4), 1)                   => (miss()|1|2|2)~(4|2|1|3)
        sortc((1|2|2)~(1|2|3), 1, -1)                        => (2|2|1)~(2|3|1)
        sortmc((1|1|0)~(2|1|3), 1|2)                         => (0|1|1)~(3|1|2)
        sortc("b"$|"ab"$|"a")                                => "a"$|"ab"$|"b"
        sortindc("b"|"ab"|"a")                               => 3|2|1
        sortr((3~1)|(4~5), 1)                                => (1~3)|(5~4)
        rankindx(5|1|3, 1)                                   => 3|1|2
        unique((3~1)|(1~0))                                  => 0|1|3
        union(3|1, 2|3, 1)                                   => 1|2|3
        intrsect("b"$|"a"$|"c", "c"$|"a")                    => "a"$|"c"
        setdif(1|2, 1|2)                                     => miss()
        indnv(7|5|9, 9|7|7)                                  => 2|miss()|1
        indcv("pay", "AGE"|"PAY")                            => 2
        ismember((1~2)|(miss()~4), 2|miss())                 => (0~1)|(1~0)
        counts(1|2|2|3|9|miss(), 2|5)                        => 3|1
        reclassify(1|2, {}, {})                              => 1|2
        miss(0)|miss(3)                                      => miss()|3
        counts(1|miss(), miss()|5)                           => 1|1
        dummy(1|2|3, 1|2)                                    => eye(3)
        reclassifyCuts(1|2|3, 2)~reclassifyCuts(1|2|3, 2, 1) => (0|0|1)~(0|1|1)
        subscat(1|4|9, 2|5, 10|20)                           => 10|20|9
        between(1|2|3, 1, 3, "right")                        => 0|1|1
        code((1~0)|(0~0), 7|8|9)                             => 7|9
        reclassify(2|1|3, 1|2, "a"$|"b")                     => "b"$|"a"$|"3"
        """)
    void gives(String call, String expected) {
        gauss.assertValue(expected, call);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        sortc(1~2, 3)    => G0058
        counts(1, 2|1)   => G0117
        code(1~1, 1|2|3) => G0117
        """)
    void refuses(String call, String code) {
        gauss.assertError(code, call);
    }

    /** The JDK's stable sort is the reference. The largest size takes the parallel path. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 24, 25, 1000, 140_000})
    void radixSortIsStableAndAscending(int size) {
        Random random = new Random(size);
        double[] values = new double[size];
        Arrays.setAll(
                values,
                i -> i % 3 == 0
                        ? random.nextInt(9) - 4
                        : random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
        int[] expected = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        assertArrayEquals(
                expected,
                RadixSort.sort(Arrays.stream(values).mapToLong(Keys::number).toArray()));
    }

    /** Tall enough to be dealt into buckets, unless the first key has few values. */
    @ParameterizedTest
    @CsvSource({"2,1,1", "100000,1,1", "100000,-1,1", "500,1,1|2", "500,-1,1|2"})
    void sortsTallMatricesStably(int distinct, int direction, String columns) {
        Random random = new Random(distinct);
        double[][] rows = new double[140_000][];
        Arrays.setAll(rows, i -> new double[] {
            i % 97 == 0 ? Double.NaN : i % 89 == 0 ? 1e300 : random.nextInt(distinct) / 7.0 - 20, random.nextInt(3), i
        });
        List<Column> names = List.of(Column.number("a"), Column.number("b"), Column.number("c"));
        gauss.workspace().setGlobal("x", Matrix.of(rows.length, 3, flat(rows)).withColumns(names));
        Comparator<double[]> order =
                Comparator.comparingDouble(row -> Double.isNaN(row[0]) ? Double.NEGATIVE_INFINITY : row[0]);
        order = columns.equals("1") ? order : order.thenComparingDouble(row -> row[1]);
        Arrays.sort(rows, direction < 0 ? order.reversed() : order);
        Matrix sorted = (Matrix) gauss.eval("sortmc(x, " + columns + ", " + direction + ")");
        assertArrayEquals(flat(rows), sorted.re());
        assertEquals(names, sorted.columns());
    }

    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }
}
