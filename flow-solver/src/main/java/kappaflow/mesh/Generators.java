package kappaflow.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The built-in meshes. Each is a fixed mapping of the unit square, so that finer grids form one family. */
public final class Generators {
    /** The rows next to a bump are as high as this many chords, divided by the number of rows. */
    private static final double BUMP_WALL_SPACING = 2.0 / 3;

    private Generators() {}

    /** An interval, with points clustered at both ends by (1 + tanh(b (2s - 1)) / tanh b) / 2, b = stretch. */
    public record Axis(double from, double to, double stretch) {
        double at(double s) {
            double fraction = stretch == 0 ? s : 0.5 * (1 + Math.tanh(stretch * (2 * s - 1)) / Math.tanh(stretch));
            return from * (1 - fraction) + to * fraction;
        }
    }

    /** A channel from -length / 2 to length / 2, with a circular arc of height thickness * chord on its floor. */
    public record Bump(double length, double height, double chord, double thickness) {}

    public static Block rectangle(int ni, int nj, Axis x, Axis y) {
        return box(List.of(ni, nj), List.of(x, y));
    }

    /** A rectangle from two axes, or a box from three. */
    public static Block box(List<Integer> cells, List<Axis> axes) {
        double[][] lines = new double[cells.size()][];
        Arrays.setAll(lines, axis -> sample(cells.get(axis), axes.get(axis)::at));
        return fill(cells, (axis, i, j, k) -> lines[axis][axis == 0 ? i : axis == 1 ? j : k]);
    }

    /** The points (x(s, t), y(s, t)) for evenly spaced s and t from 0 to 1. */
    public static Block formula(int ni, int nj, DoubleBinaryOperator x, DoubleBinaryOperator y) {
        return formula(
                List.of(ni, nj), List.of((s, t, q) -> x.applyAsDouble(s, t), (s, t, q) -> y.applyAsDouble(s, t)));
    }

    /** The same in two or three dimensions: each coordinate is a function of (s, t, q). */
    public static Block formula(List<Integer> cells, List<? extends SpatialFunction> coordinates) {
        double layers = cells.size() > 2 ? cells.get(2) : 1;
        return fill(
                cells,
                (axis, i, j, k) ->
                        coordinates.get(axis).value((double) i / cells.get(0), (double) j / cells.get(1), k / layers));
    }

    /** Half of the columns lie evenly on the bump. The others, and the rows, grow geometrically away from it. */
    public static Block bump(int ni, int nj, Bump shape) {
        if (ni < 4) {
            throw new MeshException("a bump needs at least 4 cells along the channel, to hold its corners and crest");
        }
        double[] columns = bumpColumns(ni, shape);
        double[] rows = sample(nj, geometric(Math.min(1, BUMP_WALL_SPACING * shape.chord() / shape.height())));
        double[] floor = new double[ni + 1];
        for (int i = 0; i <= ni; i++) {
            floor[i] = arcHeight(columns[i], shape);
        }
        return fill(
                List.of(ni, nj),
                (axis, i, j, k) -> axis == 0 ? columns[i] : floor[i] * (1 - rows[j]) + shape.height() * rows[j]);
    }

    private static double[] bumpColumns(int ni, Bump shape) {
        int beside = (ni + 1) / 4;
        int on = ni - 2 * beside;
        double half = 0.5 * shape.chord();
        double run = 0.5 * shape.length() - half;
        double[] outwards = sample(beside, geometric(shape.chord() / on * beside / run));
        double[] columns = new double[ni + 1];
        for (int k = 0; k <= on; k++) {
            columns[beside + k] = half * (2 * k - on) / on;
        }
        for (int k = 1; k <= beside; k++) {
            columns[ni - beside + k] = half + run * outwards[k];
            columns[beside - k] = -half - run * outwards[k];
        }
        return columns;
    }

    /** The arc, in a form that stays exact as it flattens: y = k (a^2 - x^2) / (cos(x) + cos(a)), k its curvature. */
    private static double arcHeight(double x, Bump shape) {
        double half = 0.5 * shape.chord();
        if (Math.abs(x) >= half) {
            return 0;
        }
        double crest = shape.thickness() * shape.chord();
        double curvature = 2 * crest / (half * half + crest * crest);
        double cosineHere = Math.sqrt(1 - curvature * curvature * x * x);
        double cosineAtCorner = 1 - curvature * crest;
        return curvature * (half * half - x * x) / (cosineHere + cosineAtCorner);
    }

    /** The map (e^(b s) - 1) / (e^b - 1) of [0, 1] that has the given slope at 0. */
    public static DoubleUnaryOperator geometric(double slope) {
        if (Math.abs(slope - 1) < 1e-9) {
            return s -> s;
        }
        double rate = new BrentSolver(1e-13).solve(200, b -> (b == 0 ? 1 : b / Math.expm1(b)) - slope, -slope - 1, 100);
        return s -> Math.expm1(rate * s) / Math.expm1(rate);
    }

    private static double[] sample(int cells, DoubleUnaryOperator map) {
        double[] points = new double[cells + 1];
        for (int k = 0; k <= cells; k++) {
            points[k] = map.applyAsDouble((double) k / cells);
        }
        return points;
    }

    private interface Coordinate {
        double at(int axis, int i, int j, int k);
    }

    private static Block fill(List<Integer> cells, Coordinate coordinate) {
        int ni = cells.get(0);
        int nj = cells.get(1);
        int nk = cells.size() > 2 ? cells.get(2) : 0;
        double[][] xyz = new double[cells.size()][(ni + 1) * (nj + 1) * (nk + 1)];
        for (int axis = 0; axis < xyz.length; axis++) {
            for (int row = 0, point = 0; point < xyz[axis].length; row++) {
                int j = row % (nj + 1);
                int k = row / (nj + 1);
                for (int i = 0; i <= ni; i++, point++) {
                    xyz[axis][point] = coordinate.at(axis, i, j, k);
                    if (!Double.isFinite(xyz[axis][point])) {
                        throw new MeshException(String.format(
                                Locale.ROOT,
                                "the mesh point at s = %.6g, t = %.6g%s is not finite",
                                (double) i / ni,
                                (double) j / nj,
                                nk > 0 ? String.format(Locale.ROOT, ", q = %.6g", (double) k / nk) : ""));
                    }
                }
            }
        }
        return new Block(nk > 0 ? Space.SPATIAL : Space.PLANAR, new int[] {ni, nj, nk}, xyz);
    }
}
