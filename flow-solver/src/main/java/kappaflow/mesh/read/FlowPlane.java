package kappaflow.mesh.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** The coordinate plane in which the points of a file lie. Its two axes become x and y. */
enum FlowPlane {
    XY(0, 1, "x-y"),
    XZ(0, 2, "x-z"),
    YZ(1, 2, "y-z");

    private static final double FLAT = 1e-6;

    private final int first;
    private final int second;
    final String label;

    FlowPlane(int first, int second, String label) {
        this.first = first;
        this.second = second;
        this.label = label;
    }

    /** The axis that is left. */
    int normal() {
        return 3 - first - second;
    }

    /** The two coordinates that remain of x, y and z. */
    double[][] of(double[][] xyz) {
        return new double[][] {xyz[first], xyz[second]};
    }

    /** Each set of points is given as its x, its y and its z. */
    static Optional<FlowPlane> holding(List<double[][]> pointSets) {
        double[] extent = new double[3];
        for (double[][] points : pointSets) {
            for (int axis = 0; axis < 3; axis++) {
                DoubleSummaryStatistics range = Arrays.stream(points[axis]).summaryStatistics();
                extent[axis] = Math.max(extent[axis], range.getMax() - range.getMin());
            }
        }
        return Arrays.stream(values())
                .filter(plane -> extent[plane.normal()] <= FLAT * Math.max(extent[plane.first], extent[plane.second]))
                .findFirst();
    }
}
