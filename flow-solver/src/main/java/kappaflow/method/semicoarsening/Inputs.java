package kappaflow.method.semicoarsening;

import kappaflow.mesh.FaceId;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Problem.PointValues;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * What a problem gives one grid.
 *
 * @param source on the lines of the unknowns: what it adds to phi on the way from one line to the next
 * @param inflow phi on line 0, and on line -1 outside the domain. Diskin takes that one from the exact solution. Here
 *     it follows from the equation: the inflow value on the same characteristic, less what the source adds on the way
 */
record Inputs(NodeArray source, NodeArray inflow) {
    private static final int GAUSS_POINTS = 4;

    /** For a grid that stands by itself. */
    static Inputs of(Problem problem, PointValues continued, NarrowGrid strip) {
        NodeArray source = new NodeArray(1, strip.lines(), strip.rows());
        NodeArray inflow = carriedUpstream(strip);
        problem.source().ifPresent(values -> {
            GaussIntegrator gauss = new GaussIntegratorFactory().legendre(GAUSS_POINTS, 0, 1);
            for (int row = 0; row < strip.rows(); row++) {
                for (int line = 1; line <= strip.lines(); line++) {
                    source.set(line, row, gain(values, strip, line, row));
                }
                inflow.set(-1, row, inflow.get(-1, row) - gainBeforeInflow(values, continued, strip, row, gauss));
            }
        });
        return new Inputs(source, inflow);
    }

    /**
     * For the next semicoarsened grid. Its line -1 lies far outside, where a formula may do anything, so the source
     * there is extrapolated from the first two lines.
     */
    Inputs semicoarsened(NarrowGrid coarse, NarrowTransfers transfers) {
        NodeArray sums = new NodeArray(1, coarse.lines(), coarse.rows());
        transfers.restrictSource(source, sums);
        NodeArray values = carriedUpstream(coarse);
        Molecule.along(coarse.slope(), 2, 2.5, -1.5).addTo(values, -1, -1, sums, -1);
        return new Inputs(sums, values);
    }

    /** The lines -1 and 0 as they would be without a source. */
    private static NodeArray carriedUpstream(NarrowGrid strip) {
        NodeArray plane = new NodeArray(-1, 0, strip.rows());
        for (int row = 0; row < strip.rows(); row++) {
            plane.set(0, row, inflowValue(strip, row));
            plane.set(-1, row, inflowValue(strip, row + strip.slope()));
        }
        return plane;
    }

    private static double inflowValue(NarrowGrid strip, double anyRow) {
        double row = wrapped(strip, anyRow);
        return strip.givenValue(new FaceId(0, strip.inflow(), (int) row), strip.x(0, row), strip.y(0, row));
    }

    /** From line -1 to line 0. Where the source has no value outside, it keeps the one at the inflow. */
    private static double gainBeforeInflow(
            PointValues source, PointValues continued, NarrowGrid strip, int row, GaussIntegrator gauss) {
        double integral = gauss.integrate(way -> gain(continued, strip, way - 1, row + way * strip.slope()));
        return Double.isFinite(integral) ? integral : gain(source, strip, 0, row + strip.slope());
    }

    private static double gain(PointValues source, NarrowGrid strip, double line, double anyRow) {
        double row = wrapped(strip, anyRow);
        return strip.time() * source.at(strip.x(line, row), strip.y(line, row), 0)[0];
    }

    /** From 0 up to, but without, the number of rows. */
    private static double wrapped(NarrowGrid strip, double row) {
        double inside = row - strip.rows() * Math.floor(row / strip.rows());
        return inside >= 0 && inside < strip.rows() ? inside : 0;
    }
}
