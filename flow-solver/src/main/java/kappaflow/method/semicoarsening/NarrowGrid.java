package kappaflow.method.semicoarsening;

import java.util.Locale;
import java.util.Optional;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.scheme.Domain;

/**
 * A uniform grid as the flow sees it: periodic lines, numbered from the inflow on. Every direction of the velocity, and
 * every rotation, shear and cell shape of the mesh, comes down to a slope and a time from line to line.
 */
public final class NarrowGrid {
    /** Points may lie this part of a cell off their places, as in a file with few digits. */
    private static final double UNEVEN = 1e-4;

    /** A characteristic that climbs more rows than this from line to line is as good as parallel to the lines. */
    public static final double STEEPEST = 1e3;

    private final Domain domain;
    private final Block block;
    private final Side inflow;
    private final Vector velocity;
    private final Vector origin;
    private final Vector toNextLine;
    private final Vector toNextRow;

    private record Vector(double x, double y) {
        double cross(Vector other) {
            return x * other.y - y * other.x;
        }
    }

    private NarrowGrid(Domain domain, Side inflow, Vector velocity) {
        this.domain = domain;
        this.inflow = inflow;
        this.velocity = velocity;
        block = domain.mesh().block(0);
        origin = point(0, 0);
        toNextLine = step(point(lines(), 0), lines());
        toNextRow = step(point(0, rows()), rows());
    }

    /** Throws {@link OutOfScope} unless the domain is such a grid for the velocity (u, v). */
    static NarrowGrid of(Domain domain, double u, double v) {
        Mesh mesh = domain.mesh();
        if (mesh.blocks().size() > 1) {
            throw new OutOfScope(
                    "it needs one block, and the mesh has " + mesh.blocks().size(), "Use a rectangle");
        }
        if (mesh.wraps(0, 0) == mesh.wraps(0, 1)) {
            throw new OutOfScope(
                    "it needs one pair of periodic sides, with the inflow and the outflow on the other pair",
                    "Make two opposite sides periodic");
        }
        Side low = Side.of(mesh.wraps(0, 1) ? 0 : 1, false);
        Face face = mesh.block(0).face(low, 0);
        NarrowGrid strip =
                new NarrowGrid(domain, u * face.nx() + v * face.ny() < 0 ? low : low.opposite(), new Vector(u, v));
        strip.requireUniform();
        if (!(Math.abs(strip.slope()) <= STEEPEST)) {
            throw new OutOfScope(
                    "the flow must cross the two sides that are not periodic, and this one does not, or hardly",
                    "Give a velocity that enters through one of them");
        }
        return strip;
    }

    private void requireUniform() {
        double allowed = UNEVEN * cellArea();
        for (int line = 0; line <= lines(); line++) {
            for (int row = 0; row <= rows(); row++) {
                Vector point = point(line, row);
                Vector off = new Vector(point.x() - x(line, row), point.y() - y(line, row));
                if (!(Math.abs(off.cross(toNextLine)) + Math.abs(off.cross(toNextRow)) <= allowed)) {
                    throw new OutOfScope(
                            String.format(
                                    Locale.ROOT,
                                    "it needs a uniform mesh, and the point at (%.4g, %.4g) is out of step",
                                    point.x(),
                                    point.y()),
                            "Use a rectangle without stretch");
                }
            }
        }
    }

    private Vector point(int line, int row) {
        int along = fromInflow(line, lines());
        return inflow.direction() == 0
                ? new Vector(block.x(along, row), block.y(along, row))
                : new Vector(block.x(row, along), block.y(row, along));
    }

    /** Turns a line into the mesh's index, and back. */
    private int fromInflow(int line, int lines) {
        return inflow.isHigh() ? lines - line : line;
    }

    private Vector step(Vector end, int count) {
        return new Vector((end.x() - origin.x()) / count, (end.y() - origin.y()) / count);
    }

    private double cellArea() {
        return Math.abs(toNextLine.cross(toNextRow));
    }

    public Domain domain() {
        return domain;
    }

    Side inflow() {
        return inflow;
    }

    /** The number of the outflow line. */
    int lines() {
        return block.cells(inflow.direction());
    }

    int rows() {
        return block.cells(1 - inflow.direction());
    }

    double slope() {
        return toNextLine.cross(velocity) / velocity.cross(toNextRow);
    }

    /** The time that the flow takes from one line to the next. */
    double time() {
        return toNextLine.cross(toNextRow) / velocity.cross(toNextRow);
    }

    /** The volume that flows to the right of the vector (dx, dy) in unit time. */
    double flowAcross(double dx, double dy) {
        return velocity.cross(new Vector(dx, dy));
    }

    double x(double line, double row) {
        return origin.x() + line * toNextLine.x() + row * toNextRow.x();
    }

    double y(double line, double row) {
        return origin.y() + line * toNextLine.y() + row * toNextRow.y();
    }

    /** What the condition of a face makes phi at a point; NaN if it leaves phi free. */
    double givenValue(FaceId id, double x, double y) {
        Face face = domain.mesh().face(id);
        double[] state = {Double.NaN};
        domain.patch(id).condition().at(face.movedTo(new Point(x, y))).impose(state);
        return state[0];
    }

    /** The velocity along x (axis 0) or y (1). */
    double speed(int axis) {
        return axis == 0 ? velocity.x() : velocity.y();
    }

    /** The line through the mesh's point (i, j). */
    int line(int i, int j) {
        return fromInflow(inflow.direction() == 0 ? i : j, lines());
    }

    int row(int i, int j) {
        return inflow.direction() == 0 ? j : i;
    }

    /** Every other line from the inflow on, and all rows or every other one. */
    NarrowGrid coarsened(boolean rowsToo) {
        return resampled(lines() / 2, 2, rowsToo ? rows() / 2 : rows());
    }

    /** The same region with half the cells each way, rounded up. Empty if that leaves fewer than two. */
    public Optional<NarrowGrid> halved() {
        int lines = (lines() + 1) / 2;
        int rows = (rows() + 1) / 2;
        return Math.min(lines, rows) < 2
                ? Optional.empty()
                : Optional.of(resampled(lines, (double) lines() / lines, rows));
    }

    private NarrowGrid resampled(int lines, double lineSpacing, int rows) {
        boolean alongI = inflow.direction() == 0;
        int ni = alongI ? lines : rows;
        int nj = alongI ? rows : lines;
        double[] x = new double[(ni + 1) * (nj + 1)];
        double[] y = new double[x.length];
        for (int j = 0, point = 0; j <= nj; j++) {
            for (int i = 0; i <= ni; i++, point++) {
                double line = lineSpacing * fromInflow(alongI ? i : j, lines);
                double row = (double) row(i, j) * rows() / rows;
                x[point] = x(line, row);
                y[point] = y(line, row);
            }
        }
        Block coarse = new Block(ni, nj, x, y);
        Mesh mesh = new Mesh(coarse).periodic(0, 1 - inflow.direction());
        return new NarrowGrid(new Domain(mesh, face -> domain.patch(atMiddleOf(face, coarse))), inflow, velocity);
    }

    private FaceId atMiddleOf(FaceId face, Block coarse) {
        return face.withIndex((int) ((face.index() + 0.5) * block.faces(face.side()) / coarse.faces(face.side())));
    }
}
