package kappaflow.method.blackbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A grid's matrix, and the way from the grid's planes to its vectors and back. A point whose equation reads no other,
 * such as one with a given value, is known at once. Its column moves to the right-hand side, because the prolongation
 * would take a coupling that goes one way for advection.
 */
final class LinearSystem {
    private static final double EMPTY_ROW = 1e-12;

    private record Entry(int row, int column, double value) {}

    private final Matrix matrix;
    private final int[] cells;
    private final int[] places;

    /** The entries that were moved, each divided by the diagonal of its column. */
    private final Entry[] moved;

    /** Cell k is at {@code cells[k]} in a plane and at {@code places[k]} in a vector. Changes the matrix. */
    LinearSystem(Matrix matrix, int[] cells, int[] places) {
        this.matrix = matrix;
        this.cells = cells;
        this.places = places;
        boolean[] readsOthers = new boolean[matrix.length()];
        matrix.forEach((row, column, value) -> readsOthers[row] |= row != column);
        fillEmptyRows(readsOthers);
        List<Entry> entries = new ArrayList<>();
        matrix.forEach((row, column, value) -> {
            if (!readsOthers[column] && row != column) {
                entries.add(new Entry(row, column, value / matrix.get(column, column)));
            }
        });
        moved = entries.toArray(new Entry[0]);
        Arrays.stream(moved).forEach(entry -> matrix.set(entry.row(), entry.column(), 0));
    }

    /** A cell that nothing reaches, as in a perfect insulator, keeps its value. */
    private void fillEmptyRows(boolean[] readsOthers) {
        double largest = Arrays.stream(diagonal()).max().orElseThrow();
        for (int place : places) {
            if (!readsOthers[place] && matrix.get(place, place) == 0) {
                matrix.set(place, place, EMPTY_ROW * largest);
            }
        }
    }

    /** For each cell. */
    double[] diagonal() {
        return Arrays.stream(places)
                .mapToDouble(place -> matrix.get(place, place))
                .toArray();
    }

    /** Where the cells are in a plane. */
    int[] cells() {
        return cells;
    }

    Matrix matrix() {
        return matrix;
    }

    void load(double[] defect, double[] rhs) {
        for (int k = 0; k < cells.length; k++) {
            rhs[places[k]] = defect[cells[k]];
        }
        for (Entry entry : moved) {
            rhs[entry.row()] -= entry.value() * rhs[entry.column()];
        }
    }

    void addTo(double[] state, double[] solution) {
        for (int k = 0; k < cells.length; k++) {
            state[cells[k]] += solution[places[k]];
        }
    }
}
