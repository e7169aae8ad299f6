package kappaflow.method.semicoarsening;

import kappaflow.method.semicoarsening.Molecule.Term;
import kappaflow.solver.BandMatrix;

/** Turns the defects on one line into changes, by the terms that an operator has within the line. */
interface LineRelaxation {
    /** In place; {@code scratch} has an entry for each row. */
    void relax(NodeArray plane, int line, double[] scratch);

    static LineRelaxation of(Molecule operator, int rows, boolean wholeLine) {
        Term[] terms = operator.onLines(line -> line == 0).terms().toArray(Term[]::new);
        return wholeLine ? new Whole(terms, rows) : new Points(terms, rows);
    }

    /** One Gauss-Seidel pass from zero, over every fourth point at a time. */
    final class Points implements LineRelaxation {
        /** Diskin's order 1, 3, 2, 4. */
        private static final int[] FIRST_ROWS = {1, 3, 2, 0};

        private static final int REACH = 2;

        /** By row + REACH. */
        private final double[] weights = new double[2 * REACH + 1];

        private final double overDiagonal;

        private Points(Term[] terms, int rows) {
            double diagonal = 0;
            for (Term term : terms) {
                weights[term.row() + REACH] = term.weight();
                diagonal += term.row() % rows == 0 ? term.weight() : 0;
            }
            overDiagonal = 1 / diagonal;
        }

        @Override
        public void relax(NodeArray plane, int line, double[] defect) {
            int start = plane.start(line);
            double[] change = plane.values;
            System.arraycopy(change, start, defect, 0, plane.rows);
            plane.clear(line);
            for (int first : FIRST_ROWS) {
                for (int row = first; row < plane.rows; row += FIRST_ROWS.length) {
                    boolean wraps = row < REACH || row >= plane.rows - REACH;
                    double sum = defect[row];
                    for (int shift = -REACH; shift <= REACH; shift++) {
                        sum -= weights[shift + REACH]
                                * (wraps ? plane.get(line, row + shift) : change[start + row + shift]);
                    }
                    change[start + row] = sum * overDiagonal;
                }
            }
        }
    }

    /** Solves the periodic pentadiagonal system. Numbered 0, n - 1, 1, n - 2, ..., it is a plain band. */
    final class Whole implements LineRelaxation {
        private static final int FOLDED_REACH = 4;

        private final int rows;
        private final BandMatrix factors;

        private Whole(Term[] terms, int rows) {
            this.rows = rows;
            factors = new BandMatrix(rows, FOLDED_REACH);
            for (int row = 0; row < rows; row++) {
                for (Term term : terms) {
                    // On a very short line, several terms fall on one point.
                    double weight = 0;
                    for (Term other : terms) {
                        weight += (other.row() - term.row()) % rows == 0 ? other.weight() : 0;
                    }
                    factors.set(folded(row), folded(Math.floorMod(row + term.row(), rows)), weight);
                }
            }
            factors.factor();
        }

        private int folded(int row) {
            return Math.min(2 * row, 2 * (rows - row) - 1);
        }

        @Override
        public void relax(NodeArray plane, int line, double[] scratch) {
            int start = plane.start(line);
            for (int row = 0; row < rows; row++) {
                scratch[folded(row)] = plane.values[start + row];
            }
            factors.solve(scratch);
            for (int row = 0; row < rows; row++) {
                plane.values[start + row] = scratch[folded(row)];
            }
        }
    }
}
