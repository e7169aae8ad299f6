package kappaflow.method.birken;

import java.util.List;
import kappaflow.grid.ControlVolumes;
import kappaflow.grid.FaceStencil;
import kappaflow.grid.Grid;
import kappaflow.model.scalar.Scalar;
import kappaflow.model.scalar.ScalarCoefficients;
import kappaflow.physics.FaceGeometry;
import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.Discretisation;
import kappaflow.simd.Chunk;
import org.jspecify.annotations.Nullable;

/** How fast a given flow and diffusion pass through the low faces of the cells, as planes for each direction. */
final class FaceRates {
    private final Discretisation grid;
    private final List<ControlVolumes> blocks;
    private final double[] diffusivities;

    /** The volume that a scalar's given flow carries towards the higher index. */
    private final double[][] flow;

    /** The flux for a unit of diffusivity and of the difference between the two cells. */
    private final double[][] conductance;

    /** False for the points whose equation a boundary value replaces. */
    private final boolean[] free;

    private final double[] coefficients = Chunk.bundle(FaceGeometry.PLANES);
    private @Nullable Model measured;

    FaceRates(Discretisation grid) {
        this.grid = grid;
        blocks = grid.grid().blocks();
        diffusivities = grid.model().variables().stream()
                .mapToDouble(Variable::diffusivity)
                .toArray();
        flow = grid.grid().planes(2);
        conductance = grid.grid().planes(2);
        free = new boolean[grid.grid().planeSize()];
    }

    /** Follows coefficients that depend on the time, and returns whether they have changed. */
    @SuppressWarnings("ReferenceEquality")
    boolean update() {
        if (grid.model() == measured) {
            return false;
        }
        measured = grid.model();
        int[][] adjacent = grid.grid().adjacency();
        boolean constrained = grid.boundary().hasConstraints();
        for (int cell = 0; cell < free.length; cell++) {
            free[cell] = adjacent[cell].length > (constrained ? 3 : 0);
        }
        int[] sources = grid.grid().halo().sources();
        for (int block = 0; block < blocks.size(); block++) {
            for (int direction = 0; direction < 2; direction++) {
                for (int j = 0; j < blocks.get(block).block().nj() + direction; j++) {
                    for (int i = 0; i < blocks.get(block).block().ni() + 1 - direction; i++) {
                        measure(block, direction, i, j, sources);
                    }
                }
            }
        }
        return true;
    }

    private void measure(int block, int direction, int i, int j, int[] sources) {
        Grid geometry = grid.grid();
        FaceStencil stencil = new FaceStencil(geometry).at(block, direction, new int[] {i, j, 0}, 1);
        grid.terms().faceCoefficients(stencil, coefficients, 0);
        int cell = stencil.left() + stencil.across();
        double area = stencil.face().area();
        flow[direction][cell] = grid.model() instanceof Scalar ? area * coefficients[ScalarCoefficients.FLOW] : 0;
        if (geometry.isCell(sources[cell]) && geometry.isCell(sources[stencil.left()])) {
            boolean varies = grid.model() instanceof Scalar scalar && !scalar.diffusesUniformly();
            conductance[direction][cell] = area
                    * (varies
                            ? coefficients[ScalarCoefficients.CONDUCTION]
                            : stencil.normalDerivative().across());
        }
    }

    /** Turns a scalar's steps 1 / (out along i + out along j + rest) into 1 / their root sum of squares. */
    void lengthen(double[] steps) {
        for (int block = 0; block < blocks.size(); block++) {
            ControlVolumes volumes = blocks.get(block);
            for (int cell = volumes.offset(); cell < volumes.end(); cell++) {
                if (free[cell]) {
                    double alongI = outflow(0, cell, 1);
                    double alongJ = outflow(1, cell, volumes.step(1));
                    double rest = 1 / steps[cell] - alongI - alongJ;
                    steps[cell] = 1 / Math.sqrt(alongI * alongI + alongJ * alongJ + rest * rest);
                }
            }
        }
    }

    private double outflow(int direction, int cell, int step) {
        return Math.max(0, flow[direction][cell + step]) + Math.max(0, -flow[direction][cell]);
    }

    boolean diffuses(int variable) {
        return diffusivities[variable] > 0;
    }

    /** What diffuses into each cell from its neighbours, without the skew part. Needs current ghost cells. */
    void diffuse(int variable, double[] gain) {
        double[] q = grid.state()[variable];
        for (int block = 0; block < blocks.size(); block++) {
            ControlVolumes volumes = blocks.get(block);
            for (int cell = volumes.offset(); cell < volumes.end(); cell++) {
                gain[cell] = free[cell]
                        ? diffusivities[variable] * (inflow(0, q, cell, 1) + inflow(1, q, cell, volumes.step(1)))
                        : 0;
            }
        }
    }

    private double inflow(int direction, double[] q, int cell, int step) {
        return conductance[direction][cell] * (q[cell - step] - q[cell])
                + conductance[direction][cell + step] * (q[cell + step] - q[cell]);
    }
}
