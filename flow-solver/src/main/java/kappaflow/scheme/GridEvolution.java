package kappaflow.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import kappaflow.grid.Grid;
import kappaflow.physics.Model;
import kappaflow.physics.Storage;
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
        Storage storage = grid.model().storage(false);
        double[][] volumes = new double[grid.state().length][];
        Arrays.setAll(volumes, k -> storage.scale(k) > 0 ? volume : new double[volume.length]);
        if (Problem.swirls(grid.model(), grid.grid().mesh().space())) {
            double[] radius = grid.grid().coordinate(1);
            volumes[Model.W] = IntStream.range(0, volume.length)
                    .mapToDouble(cell -> volume[cell] * radius[cell])
                    .toArray();
        }
        return volumes;
    }

    @Override
    public double cellWidth() {
        Grid.Moments moments = grid.grid().moments();
        return moments.volume()
                / moments.section()
                / Math.pow(grid.domain().mesh().cells(), 1.0 / grid.grid().dimension());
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
            for (int cell = 0; cell < volume.length; cell++) {
                pressure[cell] -= volume[cell] > 0 ? level : 0;
            }
        }
    }
}
