package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import kappaflow.casefile.CutPlane;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/** Cuts a 3D block with a plane. Each cell that the plane meets gives one polygon. */
public final class CrossSection {
    /** A point is on the plane within this part of the block's size. */
    private static final double ON_PLANE = 1e-12;

    private final Mesh mesh;
    private final int number;
    private final Block block;
    private final CutPlane plane;
    private final double tolerance;
    private final List<Piece> pieces = new ArrayList<>();

    /**
     * The centroid of a polygon with its area or, with the area 0, a corner of one on the block's boundary.
     *
     * @param size of the polygon, as a length
     */
    public record Piece(Point position, MeshIndex index, double area, double size) {}

    /** A polygon's corner, in space and in the block's indices. */
    private record Vertex(Point position, Point index) {
        Vertex towards(Vertex other, double fraction) {
            return new Vertex(position.towards(other.position, fraction), index.towards(other.index, fraction));
        }

        Piece piece(double area, double size) {
            return new Piece(position, new MeshIndex(index.x(), index.y(), index.z()), area, size);
        }
    }

    private CrossSection(Mesh mesh, int number, CutPlane plane, double extent) {
        this.mesh = mesh;
        this.number = number;
        this.plane = plane;
        block = mesh.block(number);
        tolerance = ON_PLANE * (extent + Math.abs(plane.value()));
    }

    static List<Piece> of(Mesh mesh, int number, CutPlane plane, double extent) {
        CrossSection section = new CrossSection(mesh, number, plane, extent);
        Block block = section.block;
        double[] heights = new double[8];
        for (int k = 0; k < block.nk(); k++) {
            for (int j = 0; j < block.nj(); j++) {
                for (int i = 0; i < block.ni(); i++) {
                    section.cut(new Cell(i, j, k), heights);
                }
            }
        }
        return section.pieces;
    }

    private void cut(Cell cell, double[] heights) {
        int above = 0;
        int below = 0;
        for (int n = 0; n < heights.length; n++) {
            int point = block.point(cell.i() + (n & 1), cell.j() + (n >> 1 & 1), cell.k() + (n >> 2));
            double height = plane.coordinate().of(block.position(point)) - plane.value();
            heights[n] = Math.abs(height) <= tolerance ? 0 : height;
            above += heights[n] > 0 ? 1 : 0;
            below += heights[n] < 0 ? 1 : 0;
        }
        if (above > 0 && below > 0) {
            add(vertices(cell, heights), 1);
        } else if (above + below <= heights.length / 2) {
            for (Side side : block.sides()) {
                if (liesOnPlane(side, heights)) {
                    add(vertices(cell, heights), isShared(cell, side) ? 0.5 : 1);
                }
            }
        }
    }

    private static boolean liesOnPlane(Side side, double[] heights) {
        for (int n = 0; n < heights.length; n++) {
            if ((n >> side.direction() & 1) == (side.isHigh() ? 1 : 0) && heights[n] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a face in the plane has a cell on its other side too, which then counts half of it. */
    private boolean isShared(Cell cell, Side side) {
        if (cell.get(side.direction()) != (side.isHigh() ? block.cells(side.direction()) - 1 : 0)) {
            return true;
        }
        FaceId id = new FaceId(number, side, block.faceAt(side, new int[] {cell.i(), cell.j(), cell.k()}));
        return mesh.neighbour(id).filter(other -> mesh.touch(id, other)).isPresent();
    }

    /** The cell's corners on the plane, and the points where its edges pass through it. */
    private List<Vertex> vertices(Cell cell, double[] heights) {
        Point[] positions = cell.corners(block);
        Vertex[] corners = new Vertex[positions.length];
        Arrays.setAll(
                corners,
                n -> new Vertex(
                        positions[n], new Point(cell.i() + (n & 1), cell.j() + (n >> 1 & 1), cell.k() + (n >> 2))));
        List<Vertex> vertices = new ArrayList<>();
        for (int n = 0; n < corners.length; n++) {
            if (heights[n] == 0) {
                vertices.add(corners[n]);
            }
            for (int bit = 1; bit < corners.length; bit *= 2) {
                if ((n & bit) == 0 && heights[n] * heights[n + bit] < 0) {
                    vertices.add(corners[n].towards(corners[n + bit], heights[n] / (heights[n] - heights[n + bit])));
                }
            }
        }
        return vertices;
    }

    /** Sorts the vertices round their mean, and sums the triangles between it and the polygon's edges. */
    private void add(List<Vertex> vertices, double share) {
        Vertex mean = vertices.get(0);
        for (int n = 1; n < vertices.size(); n++) {
            mean = mean.towards(vertices.get(n), 1.0 / (n + 1));
        }
        Point middle = mean.position();
        int normal = plane.coordinate().axis();
        vertices.sort(Comparator.comparingDouble(vertex -> {
            Point arm = vertex.position().minus(middle);
            return Math.atan2(arm.get((normal + 2) % 3), arm.get((normal + 1) % 3));
        }));
        double area = 0;
        Vertex centroid = mean;
        for (int n = 0; n < vertices.size(); n++) {
            Vertex one = vertices.get(n);
            Vertex next = vertices.get((n + 1) % vertices.size());
            double triangle = 0.5
                    * one.position()
                            .minus(middle)
                            .cross(next.position().minus(middle))
                            .get(normal);
            if (triangle > 0) {
                area += triangle;
                centroid = centroid.towards(one.towards(next, 0.5).towards(mean, 1.0 / 3), triangle / area);
            }
        }
        if (area > 0) {
            double size = Math.sqrt(area);
            pieces.add(centroid.piece(share * area, size));
            vertices.stream()
                    .map(vertex -> vertex.piece(0, size))
                    .filter(piece -> piece.index().isOnBoundary(block))
                    .forEach(pieces::add);
        }
    }
}
