package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** The matrix of y -> x y, among the blades that products of x's own blades can reach. The first is the scalar. */
record LeftProduct(List<Integer> blades, RealMatrix matrix) {
    static LeftProduct of(Multivector x) {
        List<Integer> reached = new ArrayList<>(List.of(0));
        Set<Integer> known = new HashSet<>(reached);
        List<Multivector> columns = new ArrayList<>();
        for (int i = 0; i < reached.size(); i++) {
            Multivector column = x.times(x.algebra().blade(reached.get(i), Scalar.ONE));
            columns.add(column);
            IntStream.range(0, column.termCount())
                    .map(column::maskAt)
                    .filter(known::add)
                    .forEach(reached::add);
        }
        double[][] entries = reached.stream()
                .map(row -> columns.stream()
                        .mapToDouble(column -> column.coefficient(row).value())
                        .toArray())
                .toArray(double[][]::new);
        return new LeftProduct(reached, new Array2DRowRealMatrix(entries, false));
    }
}
