package kappaflow.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** The control volumes of one grid and the positions of their values, those of the ghost cells included. */
public final class Geometry {
    private final Domain outlines;
    private final boolean vertexCentred;
    private final List<ControlVolumes> blocks = new ArrayList<>();
    private final Joins joins;
    private final double[] x;
    private final double[] y;
    private @Nullable Moments moments;

    Geometry(Domain domain, Centring centring) {
        vertexCentred = centring == Centring.VERTEX;
        outlines = vertexCentred ? DualDomain.of(domain) : domain;
        Mesh mesh = outlines.mesh();
        int size = 0;
        for (Block block : mesh.blocks()) {
            blocks.add(new ControlVolumes(block, size));
            size = blocks.get(blocks.size() - 1).end();
        }
        x = new double[size];
        y = new double[size];
        for (int block = 0; block < blocks.size(); block++) {
            placeValues(blocks.get(block), domain.mesh().block(block));
        }
        for (FaceId face : mesh.sideFaces()) {
            Extrapolation rule = extrapolation(face);
            rule.fillGhosts(x, mesh.face(face).x());
            rule.fillGhosts(y, mesh.face(face).y());
        }
        joins = new Joins(mesh, blocks);
        joins.fill(x, 1, 0);
        joins.fill(y, 0, 1);
    }

    private void placeValues(ControlVolumes volumes, Block mesh) {
        for (int j = 0; j < volumes.block().nj(); j++) {
            for (int i = 0; i < volumes.block().ni(); i++) {
                x[volumes.index(i, j)] = vertexCentred ? mesh.x(i, j) : mesh.centreX(i, j);
                y[volumes.index(i, j)] = vertexCentred ? mesh.y(i, j) : mesh.centreY(i, j);
            }
        }
    }

    /** The domain whose cells are the control volumes. */
    public Domain outlines() {
        return outlines;
    }

    public boolean isVertexCentred() {
        return vertexCentred;
    }

    public List<ControlVolumes> blocks() {
        return blocks;
    }

    public Joins joins() {
        return joins;
    }

    /** The position of the value at an index of a plane. */
    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    /** Whether an index of a plane is that of a cell, and not of a ghost. */
    boolean isCell(int index) {
        int low = 0;
        for (int high = blocks.size() - 1; low < high; ) {
            int middle = (low + high) / 2;
            low = index < blocks.get(middle).end() ? low : middle + 1;
            high = index < blocks.get(middle).end() ? middle : high;
        }
        return blocks.get(low).holds(index);
    }

    /** How far the value at an index lies from a face, along its normal. */
    double distance(int index, Face face) {
        return Math.abs((x[index] - face.x()) * face.nx() + (y[index] - face.y()) * face.ny());
    }

    public int planeSize() {
        return x.length;
    }

    double[][] planes(int count) {
        return new double[count][planeSize()];
    }

    /** The area of all control volumes, and the mean position of their values. */
    public record Moments(double area, double x, double y) {}

    public Moments moments() {
        if (moments == null) {
            double[] sums = new double[3];
            forEachCell((cell, area) -> {
                sums[0] += area;
                sums[1] += area * x[cell];
                sums[2] += area * y[cell];
            });
            moments = new Moments(sums[0], sums[1] / sums[0], sums[2] / sums[0]);
        }
        return moments;
    }

    @FunctionalInterface
    interface CellVisitor {
        void visit(int index, double area);
    }

    void forEachCell(CellVisitor visitor) {
        for (ControlVolumes volumes : blocks) {
            for (int j = 0; j < volumes.block().nj(); j++) {
                for (int i = 0; i < volumes.block().ni(); i++) {
                    visitor.visit(volumes.index(i, j), volumes.block().area(i, j));
                }
            }
        }
    }

    /** For each index of a plane that is a cell, the indices of the cells that share a face with it; else none. */
    int[][] adjacency() {
        int[] sources = joins.sources(planeSize());
        boolean[] isCell = new boolean[sources.length];
        forEachCell((index, area) -> isCell[index] = true);
        int[][] adjacent = new int[sources.length][0];
        for (ControlVolumes volumes : blocks) {
            for (int cell = volumes.offset(); cell < volumes.end(); cell++) {
                if (isCell[cell]) {
                    int[] around = {cell - 1, cell + 1, cell - volumes.step(1), cell + volumes.step(1)};
                    adjacent[cell] = Arrays.stream(around)
                            .map(index -> sources[index])
                            .filter(index -> isCell[index])
                            .toArray();
                }
            }
        }
        return adjacent;
    }

    /** Values at the cells, or times their areas. */
    void sample(Problem.PointValues values, boolean timesArea, double[][] planes) {
        forEachCell((cell, area) -> {
            double[] here = values.at(x(cell), y(cell), 0);
            for (int k = 0; k < planes.length; k++) {
                planes[k][cell] = here[k] * (timesArea ? area : 1);
            }
        });
    }

    /** A boundary face, placed where its state is: at its midpoint, or at the mesh point that it surrounds. */
    Face face(FaceId id) {
        Face face = outlines.mesh().face(id);
        int cell = blocks.get(id.block()).cellAt(id.side(), id.index());
        return vertexCentred ? new Face(x[cell], y[cell], face.nx(), face.ny(), face.length()) : face;
    }

    Extrapolation extrapolation(FaceId id) {
        int inward = blocks.get(id.block()).inward(id.side());
        int cell = blocks.get(id.block()).cellAt(id.side(), id.index());
        if (vertexCentred) {
            return Extrapolation.fromBoundaryPoint(cell, inward);
        }
        Face face = face(id);
        double first = Math.hypot(x[cell] - face.x(), y[cell] - face.y());
        double second = first + Math.hypot(x[cell + inward] - x[cell], y[cell + inward] - y[cell]);
        return Extrapolation.of(cell, inward, first, second);
    }

    /**
     * Writes the normal of a face as n = a d + b e, where d joins the centres on its two sides and e is the sum of the
     * central differences along the face on those sides. The same sums of a field give its normal derivative, exactly
     * for a linear field on any grid and to second order on a smooth one.
     *
     * @param left the cell that the normal points away from
     * @param across the step to the cell that it points to
     * @param along the step along the face
     */
    public NormalDerivative normalDerivative(Face face, int left, int across, int along) {
        double dx = x[left + across] - x[left];
        double dy = y[left + across] - y[left];
        double ex = alongFace(x, left, across, along);
        double ey = alongFace(y, left, across, along);
        double cross = dx * ey - dy * ex;
        if (cross == 0) {
            return new NormalDerivative(0, 0);
        }
        return new NormalDerivative(
                (face.nx() * ey - face.ny() * ex) / cross, (dx * face.ny() - dy * face.nx()) / cross);
    }

    /** How far apart the centres on the two sides of a face are along its normal. */
    public double normalDistance(Face face, int left, int across) {
        return (x[left + across] - x[left]) * face.nx() + (y[left + across] - y[left]) * face.ny();
    }

    public static double alongFace(double[] plane, int left, int across, int along) {
        return plane[left + along]
                - plane[left - along]
                + (plane[left + across + along] - plane[left + across - along]);
    }

    /** The weights a and b of {@link #normalDerivative}. */
    public record NormalDerivative(double across, double along) {}
}
