package kappaflow.method.staggered;

import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;

import java.util.Arrays;
import kappaflow.physics.Model;
import kappaflow.scheme.Evolving;
import kappaflow.scheme.Problem;
import org.jspecify.annotations.Nullable;

/** A staggered grid in a time-dependent problem. */
final class StaggeredEvolution implements Evolving {
    private final StaggeredEquations grid;
    private final double[][] defect;

    /**
     * The areas of the control volumes, those of the velocities on the boundary too, since a far field may set them
     * free.
     */
    private final double[][] areas;

    /** The source times the areas, and what that was sampled from. */
    private final double[][] source;

    private Problem.@Nullable PointValues sampled;
    private double time;

    StaggeredEvolution(StaggeredEquations grid, double[][] defect) {
        this.grid = grid;
        this.defect = defect;
        source = grid.planes();
        areas = grid.planes();
        for (int variable = U; variable < areas.length; variable++) {
            Nodes alongI = grid.nodes(variable, 0);
            Nodes alongJ = grid.nodes(variable, 1);
            for (int j = alongJ.first; j < alongJ.axis.cells; j++) {
                for (int i = alongI.first; i < alongI.axis.cells; i++) {
                    areas[variable][grid.frame().index(0, i, j)] = alongI.size(i) * alongJ.size(j);
                }
            }
        }
    }

    @Override
    public void moveTo(double newTime, double rate, int depth) {
        if (newTime != time && grid.sides().varies()) {
            grid.moveTo(newTime);
            sampled = null;
            Arrays.stream(defect).forEach(plane -> Arrays.fill(plane, 0));
        }
        time = newTime;
        grid.storeAt(rate);
    }

    @Override
    public void pose(double weight, double[][] planes) {
        grid.problem().source().map(values -> values.atTime(time)).ifPresent(this::sample);
        for (int variable = 0; variable < planes.length; variable++) {
            double[] forcing = grid.forcing()[variable];
            for (int index = 0; index < forcing.length; index++) {
                forcing[index] = source[variable][index] + weight * planes[variable][index];
            }
        }
    }

    private void sample(Problem.PointValues values) {
        if (!values.equals(sampled)) {
            grid.sample(values, true, source);
            sampled = values;
        }
    }

    @Override
    public void findStored(double[][] planes) {
        for (int variable = U; variable < planes.length; variable++) {
            for (int index = 0; index < planes[variable].length; index++) {
                planes[variable][index] = areas[variable][index] * grid.state()[variable][index];
            }
        }
    }

    @Override
    public double cellWidth() {
        return Math.sqrt(
                Arrays.stream(volumes()[Model.U]).sum() / grid.domain().mesh().cells());
    }

    @Override
    public double[][] volumes() {
        return Arrays.stream(areas).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public boolean hasConstraints() {
        return true;
    }

    @Override
    public void holdLevel() {
        if (grid.sides().pressureFloats()) {
            double[] pressure = grid.state()[P];
            double level = pressure[grid.frame().index(0, 0, 0)];
            for (int index = 0; index < pressure.length; index++) {
                pressure[index] -= grid.isFree(P, index) ? level : 0;
            }
        }
    }
}
