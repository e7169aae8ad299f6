package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;

/**
 * Chooses the contours of the stream function. Even steps miss an eddy by a wall, which may be a million times weaker
 * than the main flow, so each such eddy gets levels of its own between its centre's value and the wall's.
 */
final class Streamlines {
    static final String FIELD = "psi";

    private static final int EVEN_STEPS = 16;
    private static final int MOST_EDDIES = 6;
    private static final int MOST_WALLS = 16;
    private static final double[] DEPTHS = {0.02, 0.25, 0.6, 0.9};

    /** This part of the range is about what a converged solve leaves uncertain. */
    private static final double NOISE = 2e-6;

    private final Spread spread;
    private final double range;
    private final List<Double> walls = new ArrayList<>();
    private final List<Eddy> eddies = new ArrayList<>();

    /** {@code depth} is the value at its centre less that on its wall. */
    private record Eddy(double wall, double depth) {}

    Streamlines(MeshSection sheet, Spread spread, Window window) {
        this.spread = spread;
        range = spread.most() - spread.least();
        findWalls(sheet, window);
        for (int number = 0; number < sheet.mesh().blocks().size(); number++) {
            Block block = sheet.mesh().block(number);
            for (int j = 1; j < block.nj(); j++) {
                findEddies(block, sheet.values(FIELD, number), j, window);
            }
        }
    }

    /** Half a step off the first wall's value, along which a contour would only follow round-off. */
    double[] even() {
        double step = range / EVEN_STEPS;
        double origin = walls.isEmpty() ? spread.least() : walls.get(0);
        double first = Math.rint((spread.least() - origin) / step) + 0.5;
        double[] levels = new double[EVEN_STEPS];
        for (int k = 0; k < levels.length; k++) {
            levels[k] = origin + (first + k) * step;
        }
        return levels;
    }

    double[] weak() {
        double[] levels = new double[eddies.size() * DEPTHS.length];
        for (int k = 0; k < levels.length; k++) {
            Eddy eddy = eddies.get(k / DEPTHS.length);
            levels[k] = eddy.wall() + DEPTHS[k % DEPTHS.length] * eddy.depth();
        }
        Arrays.sort(levels);
        return levels;
    }

    /** The values on the outer faces that nothing passes through. */
    private void findWalls(MeshSection sheet, Window window) {
        Mesh mesh = sheet.mesh();
        for (FaceId face : mesh.sideFaces()) {
            Block block = mesh.block(face.block());
            double[] psi = sheet.values(FIELD, face.block());
            int point = block.point(face.side(), face.index());
            double through = psi[block.point(face.side(), face.index() + 1)] - psi[point];
            if (Math.abs(through) < 1e-3 * NOISE * range
                    && !(Math.abs(psi[point] - nearestWall(psi[point])) < 1e-3 * range)
                    && walls.size() < MOST_WALLS
                    && window.contains(block.x(point), block.y(point))
                    && mesh.partner(face).isEmpty()) {
                walls.add(psi[point]);
            }
        }
    }

    /** NaN where there is no wall. */
    private double nearestWall(double value) {
        double nearest = Double.NaN;
        for (double wall : walls) {
            nearest = Math.abs(value - nearest) < Math.abs(value - wall) ? nearest : wall;
        }
        return nearest;
    }

    private void findEddies(Block block, double[] psi, int j, Window window) {
        int width = block.ni() + 1;
        for (int i = 1; i < block.ni(); i++) {
            int point = j * width + i;
            if ((psi[point] > psi[point - 1]) == (psi[point] >= psi[point + 1])
                    && isExtremum(psi, point, width)
                    && window.contains(block.x(i, j), block.y(i, j))) {
                double wall = nearestWall(psi[point]);
                add(new Eddy(wall, psi[point] - wall));
            }
        }
    }

    private static boolean isExtremum(double[] psi, int point, int width) {
        double sign = psi[point] > psi[point - 1] ? 1 : -1;
        for (int k = 0; k < 9; k++) {
            if (!(sign * psi[point] >= sign * psi[point + (k / 3 - 1) * width + k % 3 - 1])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Keeps the strongest. One that is at least about a third as deep as another by the same wall shares its levels.
     */
    private void add(Eddy eddy) {
        double strength = Math.abs(eddy.depth());
        if (!(strength > NOISE * range && strength < 2 * range / EVEN_STEPS)) {
            return;
        }
        for (Eddy other : eddies) {
            if (serves(other, eddy)) {
                return;
            }
        }
        eddies.removeIf(other -> serves(eddy, other));
        int rank = 0;
        while (rank < eddies.size() && Math.abs(eddies.get(rank).depth()) > strength) {
            rank++;
        }
        eddies.add(rank, eddy);
        if (eddies.size() > MOST_EDDIES) {
            eddies.remove(MOST_EDDIES);
        }
    }

    private static boolean serves(Eddy strong, Eddy weak) {
        double ratio = weak.depth() / strong.depth();
        return strong.wall() == weak.wall() && ratio > 0.3 && ratio <= 1;
    }
}
