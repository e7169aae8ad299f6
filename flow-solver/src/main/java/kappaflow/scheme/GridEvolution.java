package kappaflow.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import kappaflow.grid.ControlVolumes;
import kappaflow.mesh.Spacing;
import kappaflow.physics.Model;
import kappaflow.physics.Storage;
import kappaflow.physics.Variable;
import org.jspecify.annotations.Nullable;

/** A cell- or vertex-centred grid in a time-dependent problem. */
public final class GridEvolution implements Evolving {
    private final Discretisation grid;
    private final double[] volume;

    /** The source times the volumes, and what that was sampled from. */
    private double[][] source = {};

    private Problem.@Nullable PointValues sampled;
    private double time;

    public GridEvolution(Discretisation grid) {
        this.grid = grid;
        grid.storeAt(0, 0);
        volume = grid.grid().volumes();
    }

    @Override
    public void moveTo(double newTime, double rate, int depth) {
        if (newTime != time) {
            grid.moveTo(newTime);
            time = newTime;
        }
        grid.storeAt(rate, depth);
    }

    @Override
    public void pose(double weight, double[][] planes) {
        grid.problem().source().map(values -> values.atTime(time)).ifPresent(this::sample);
        for (int k = 0; k < planes.length; k++) {
            double[] forcing = grid.forcing()[k];
            for (int cell = 0; cell < forcing.length; cell++) {
                forcing[cell] = weight * planes[k][cell] + (source.length > 0 ? source[k][cell] : 0);
            }
        }
        grid.force(true);
    }

    private void sample(Problem.PointValues values) {
        if (!values.equals(sampled)) {
            source = source.length > 0 ? source : grid.grid().planes(grid.state().length);
            grid.sample(values, true, source);
            sampled = values;
        }
    }

    @Override
    public void findStored(double[][] planes) {
        grid.findStored(planes);
    }

    @Override
    public double[][] volumes() {

        double[][] volumes = new double[grid.state().length][];
        Arrays.setAll(volumes, k -> capacities(k));
        if (Problem.swirls(grid.model(), grid.grid().mesh().space())) {
            double[] moving = volumes[Model.W];
            double[] radius = grid.grid().coordinate(1);
            volumes[Model.W] = IntStream.range(0, volume.length)
                    .mapToDouble(cell -> moving[cell] * radius[cell])
                    .toArray();
        }
        return volumes;
    }

    @Override
    public boolean admits(double[][] stored, double timesDefect) {
        if (grid.model().variables().stream().noneMatch(Variable::positive)) {
            return true;
        }
        Storage storage = grid.model().storage(false);
        boolean swirls = Problem.swirls(grid.model(), grid.grid().mesh().space());
        double[] refused = new double[1];
        grid.grid()
                .owned()
                .max(
                        (from, to, result) -> {
                            double[] amounts = new double[stored.length];
                            for (int at = from; at < to; at++) {
                                for (int k = 0; k < stored.length; k++) {
                                    amounts[k] = stored[k][at] + timesDefect * grid.defect()[k][at];
                                }
                                if (swirls) {
                                    amounts[Model.W] /= grid.grid().coordinate(1)[at];
                                }
                                result[0] = storage.admits(amounts) ? result[0] : 1;
                            }
                        },
                        refused);
        return refused[0] == 0;
    }

    @Override
    public double cellWidth() {
        return grid.grid().cellWidth();
    }

    @Override
    public double thinnestWidth() {
        return Spacing.of(grid.domain().mesh()).thinnest();
    }

    @Override
    public void stepLocally(boolean local) {
        grid.stepLocally(local);
    }

    @Override
    public boolean hasConstraints() {
        return grid.model().hasRelativePressure() || grid.boundary().hasConstraints();
    }

    @Override
    public void holdLevel() {
        if (grid.boundary().pressureFloats()) {
            double[] pressure = grid.state()[Model.P];
            double level = pressure[grid.grid().blocks().get(0).index(0, 0)];
            for (ControlVolumes cells : grid.grid().blocks()) {
                for (int cell = cells.offset(); !cells.block().isSolid() && cell < cells.end(); cell++) {
                    pressure[cell] -= volume[cell] > 0 ? level : 0;
                }
            }
        }
    }

    /** A solid stores more or less than the fluid. */
    private double[] capacities(int equation) {
        double[] typical = grid.model().materials().stream()
                .mapToDouble(material -> material.storage(false).scale(equation))
                .toArray();
        if (typical.length == 1 && typical[0] > 0) {
            return volume;
        }
        double[] capacities = new double[volume.length];
        for (ControlVolumes cells : grid.grid().blocks()) {
            double ratio = typical[0] > 0 ? typical[cells.block().material()] / typical[0] : 0;
            cells.forEachCell((cell, own) -> capacities[cell] = ratio * own);
        }
        return capacities;
    }
}
