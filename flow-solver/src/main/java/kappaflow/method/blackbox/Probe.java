package kappaflow.method.blackbox;

import java.util.Arrays;
import kappaflow.scheme.Discretisation;

/**
 * Reads the matrix of a linear scalar off the scheme's own defect, so that there is no second discretisation. Cells
 * that share no equation have one colour and are raised together, which takes nine defects on a rectangular grid.
 */
final class Probe {
    /** Cells are raised by this many times their scale, which leaves no trace of the forcing's round-off. */
    private static final double HEIGHT = 0x1p40;

    private final Discretisation grid;
    private final int[] cells;
    private final double height;
    private final double[] atZero;

    private Probe(Discretisation grid, int[] cells) {
        this.grid = grid;
        this.cells = cells;
        height = HEIGHT * grid.model().variables().get(0).scale();
        Arrays.fill(grid.state()[0], 0);
        grid.findDefect();
        atZero = grid.defect()[0].clone();
    }

    /** The scheme must read no more than the nine neighbours. The state and the defect are left as they were. */
    static LinearSystem read(Discretisation grid, boolean firstOrder) {
        double[] state = grid.state()[0].clone();
        grid.useFirstOrder(firstOrder);
        Neighbours neighbours = new Neighbours(grid);
        Probe probe = new Probe(grid, neighbours.cells());
        LinearSystem system = neighbours.isRectangular()
                ? probe.rectangular(
                        neighbours.firstBlock().ni(), neighbours.firstBlock().nj())
                : probe.joined(neighbours);
        System.arraycopy(state, 0, grid.state()[0], 0, state.length);
        grid.useFirstOrder(false);
        grid.findDefect();
        return system;
    }

    private void raise(int[] colours, int colour) {
        double[] state = grid.state()[0];
        for (int cell : cells) {
            state[cell] = colours[cell] == colour ? height : 0;
        }
        grid.findDefect();
    }

    private double response(int cell) {
        return (atZero[cell] - grid.defect()[0][cell]) / height;
    }

    private LinearSystem rectangular(int ni, int nj) {
        NinePoint matrix = new NinePoint(ni, nj);
        int[] places = new int[cells.length];
        int[] colours = new int[atZero.length];
        for (int k = 0; k < cells.length; k++) {
            places[k] = matrix.index(k % ni, k / ni);
            colours[cells[k]] = k % ni % 3 + 3 * (k / ni % 3);
        }
        for (int colour = 0; colour < NinePoint.SIZE; colour++) {
            raise(colours, colour);
            for (int j = 0; j < nj; j++) {
                int dj = Math.floorMod(colour / 3 - j + 1, 3) - 1;
                for (int i = 0; i < ni && j + dj >= 0 && j + dj < nj; i++) {
                    int di = Math.floorMod(colour % 3 - i + 1, 3) - 1;
                    matrix.plane(NinePoint.neighbour(di, dj))[places[j * ni + i]] =
                            i + di >= 0 && i + di < ni ? response(cells[j * ni + i]) : 0;
                }
            }
        }
        return new LinearSystem(matrix, cells, places);
    }

    private LinearSystem joined(Neighbours neighbours) {
        SparseRows rows = pattern(neighbours);
        int[] colours = colours(rows);
        int count = Arrays.stream(colours).max().orElse(0);
        for (int colour = 1; colour <= count; colour++) {
            raise(colours, colour);
            for (int cell : cells) {
                for (int k = rows.start[cell]; k < rows.start[cell + 1]; k++) {
                    rows.value[k] = colours[rows.column[k]] == colour ? response(cell) : rows.value[k];
                }
            }
        }
        return new LinearSystem(SparseMatrix.of(atZero.length, rows::forEachCoupling), cells, cells);
    }

    private SparseRows pattern(Neighbours neighbours) {
        int size = atZero.length;
        SparseRows.Builder rows = new SparseRows.Builder(size, size, NinePoint.SIZE * cells.length);
        neighbours.forEach((cell, neighbour) -> {
            rows.goTo(cell);
            rows.add(neighbour, 0);
        });
        return rows.build();
    }

    /** From 1 up: each cell takes the first colour that none of the equations that read it has seen yet. */
    private int[] colours(SparseRows rows) {
        SparseRows readers = rows.transposed();
        int[] colours = new int[atZero.length];
        long[] seen = new long[atZero.length];
        for (int cell : cells) {
            long taken = 1;
            for (int k = readers.start[cell]; k < readers.start[cell + 1]; k++) {
                taken |= seen[readers.column[k]];
            }
            colours[cell] = Long.numberOfTrailingZeros(~taken);
            for (int k = readers.start[cell]; k < readers.start[cell + 1]; k++) {
                seen[readers.column[k]] |= 1L << colours[cell];
            }
        }
        return colours;
    }
}
