package kappaflow.scheme.solution;

import java.util.ArrayList;
import java.util.List;
import kappaflow.physics.Model;
import kappaflow.scheme.ControlVolumes;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Geometry;

/** The views of a grid's present state. */
public final class Solutions {
    private Solutions() {}

    /** One for each block. Needs a current defect. */
    public static List<Solution> of(Discretisation grid) {
        double level =
                grid.levelFloats() ? meanPressure(grid) - grid.scalarMean().orElse(0) : 0;
        GridView view = new GridView(grid, level);
        List<Solution> blocks = new ArrayList<>();
        for (int block = 0; block < grid.geometry().blocks().size(); block++) {
            blocks.add(grid.geometry().isVertexCentred() ? new VertexSolution(view) : new CellSolution(view, block));
        }
        return blocks;
    }

    /** The rest pressure is linear, so its mean is its value at the centre of the area. */
    private static double meanPressure(Discretisation grid) {
        Geometry.Moments moments = grid.geometry().moments();
        double[] pressure = grid.state()[Model.P];
        double sum = 0;
        for (ControlVolumes volumes : grid.geometry().blocks()) {
            for (int j = 0; j < volumes.block().nj(); j++) {
                sum += integral(volumes, j, pressure);
            }
        }
        return sum / moments.area() + grid.model().restPressure(moments.x(), moments.y());
    }

    private static double integral(ControlVolumes volumes, int j, double[] plane) {
        double sum = 0;
        for (int i = 0, cell = volumes.index(0, j); i < volumes.block().ni(); i++, cell++) {
            sum += volumes.block().area(i, j) * plane[cell];
        }
        return sum;
    }
}
