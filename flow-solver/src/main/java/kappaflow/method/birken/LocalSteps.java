package kappaflow.method.birken;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.parallel.Team;
import kappaflow.scheme.Assembler;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Workspace;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;

/**
 * The step in pseudo-time of each cell at a CFL number of 1, over its area: what turns a defect into a change of the
 * state. It is the inverse of the cell's own block of the first-order matrix, so each wave goes at its own pace, and
 * diffusion, reactions and the real time step shorten it as they must.
 *
 * <p>For a scalar in a given flow that block is the sum of what flows out along i, what flows out along j, and a rest.
 * Their root sum of squares stands in for it, which makes the step Birken's h / |a| at any angle of a fast flow.
 */
public final class LocalSteps {
    /** This part of the fastest wave's speed is added to each, or a wave that stands still would step without bound. */
    private static final double MARGIN = 0.1;

    private final Discretisation grid;
    private final CellVectors vectors;
    private final FaceRates faces;
    private final Workspace workspace;
    private final LineBatch[] batches;
    private final int size;

    /** A plane for each entry of the blocks, row after row. */
    private final double[][] blocks;

    private final Team.Job assembleJob = this::assemble;
    private double knownRate = Double.NaN;

    public LocalSteps(Discretisation grid, CellVectors vectors, Workspace workspace) {
        this.grid = grid;
        this.vectors = vectors;
        this.workspace = workspace;
        faces = new FaceRates(grid);
        batches = grid.lines(0).toArray(new LineBatch[0]);
        size = grid.state().length;
        blocks = grid.grid().planes(size * size);
    }

    /** Takes the steps from the present state. Those of linear equations are kept while the equations stay. */
    public void update() {
        boolean changed = faces.update();
        if (grid.model().isLinear() && !changed && grid.rate() == knownRate) {
            return;
        }
        knownRate = grid.rate();
        grid.updateBoundary(true);
        workspace.team().run(batches.length, assembleJob);
        for (int cell : vectors.cells()) {
            invert(cell);
        }
        if (grid.model().isLinear()) {
            faces.lengthen(blocks[0]);
        }
    }

    private void assemble(int batch, int worker) {
        Assembler assembler = workspace.assembler(worker);
        LineBatch lines = batches[batch];
        LineLayout layout = lines.layout();
        lines.load();
        for (int row = 0; row < layout.rows(); row++) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                assembler.assembleSystem(lines, row, chunk, grid.model().isLinear() ? 0 : MARGIN, false);
                for (int entry = 0; entry < blocks.length; entry++) {
                    lines.transposition().scatter(assembler.diagonal(), entry * PLANE, row, chunk, blocks[entry]);
                }
            }
        }
    }

    /** Gauss-Jordan elimination in place. Like the line smoother's, it needs no pivoting for an upwind block. */
    private void invert(int cell) {
        for (int pivot = 0; pivot < size; pivot++) {
            double inverse = 1 / blocks[pivot * size + pivot][cell];
            blocks[pivot * size + pivot][cell] = 1;
            for (int column = 0; column < size; column++) {
                blocks[pivot * size + column][cell] *= inverse;
            }
            for (int row = 0; row < size; row++) {
                if (row != pivot) {
                    double factor = blocks[row * size + pivot][cell];
                    blocks[row * size + pivot][cell] = 0;
                    for (int column = 0; column < size; column++) {
                        blocks[row * size + column][cell] -= factor * blocks[pivot * size + column][cell];
                    }
                }
            }
        }
    }

    /** The steps times the defect of the present state: how fast that changes in pseudo-time. */
    public void findSlope(double[] vector) {
        grid.findDefect();
        Arrays.fill(vector, 0);
        for (int equation = 0; equation < size; equation++) {
            add(equation, grid.defect()[equation], vector);
        }
    }

    /** The part of the last slope that diffusion between cells makes. It takes the place of the grid's defect. */
    public void findDiffusion(double[] vector) {
        Arrays.fill(vector, 0);
        for (int equation = 0; equation < size; equation++) {
            if (faces.diffuses(equation)) {
                faces.diffuse(equation, grid.defect()[equation]);
                add(equation, grid.defect()[equation], vector);
            }
        }
    }

    private void add(int equation, double[] defect, double[] vector) {
        int[] cells = vectors.cells();
        for (int k = 0; k < size; k++) {
            double[] step = blocks[k * size + equation];
            double unit = 1 / vectors.scale(k);
            for (int n = 0, at = k * cells.length; n < cells.length; n++, at++) {
                vector[at] += unit * step[cells[n]] * defect[cells[n]];
            }
        }
    }
}
