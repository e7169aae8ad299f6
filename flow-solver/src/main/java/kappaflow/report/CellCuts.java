package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.measure.field.PointArray;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/**
 * The polygon that a plane cuts from each cell of some 3D blocks. A point on the plane counts as above it, so a cell
 * face that lies in the plane is taken once, from the cell below.
 */
final class CellCuts {
    /** A length or an area under this part of its scale is round-off. */
    private static final double COLLAPSED = 1e-13;

    private final Mesh mesh;
    private final ViewPlane plane;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Point> positions = new ArrayList<>();
    private final List<int[]> polygons = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    /** The vertices of the present block, by their grid point and the direction of their edge. */
    private final Map<Long, Integer> numbers = new HashMap<>();

    /** The place a fraction of the way from the point (i, j, k) of a block to the next along a direction. */
    record Vertex(int block, int i, int j, int k, int direction, double fraction) {
        double index(int along) {
            return (along == 0 ? i : along == 1 ? j : k) + (along == direction ? fraction : 0);
        }

        Point indices() {
            return new Point(index(0), index(1), index(2));
        }

        double of(PointArray table) {
            double own = table.at(i, j, k);
            return fraction == 0 ? own : own + fraction * (table.at(next(0), next(1), next(2)) - own);
        }

        private int next(int along) {
            return (int) Math.ceil(index(along));
        }
    }

    /**
     * A polygon's edge between two vertices, and the grid surface that it lies on.
     *
     * @param face where that surface is a side of the block
     */
    record Edge(int from, int to, int block, int direction, int index, Optional<FaceId> face) {}

    CellCuts(Mesh mesh, ViewPlane plane, Predicate<Block> wanted) {
        this.mesh = mesh;
        this.plane = plane;
        for (int number = 0; number < mesh.blocks().size(); number++) {
            if (wanted.test(mesh.block(number))) {
                cut(number);
            }
        }
    }

    List<Vertex> vertices() {
        return vertices;
    }

    Polygons polygons() {
        return new Polygons(positions, polygons);
    }

    /** Each once, but for those on a join. */
    List<Edge> edges() {
        return edges;
    }

    private void cut(int number) {
        Block block = mesh.block(number);
        numbers.clear();
        BitSet below = new BitSet(block.points());
        for (int point = 0; point < block.points(); point++) {
            below.set(point, plane.height(block.position(point)) < 0);
        }
        Set<List<Integer>> known = new HashSet<>();
        for (int cell = 0; cell < block.cells(); cell++) {
            int i = cell % block.ni();
            int j = cell / block.ni() % block.nj();
            int k = cell / (block.ni() * block.nj());
            int count = 0;
            for (int n = 0; n < 8; n++) {
                count += below.get(block.point(i + (n & 1), j + (n >> 1 & 1), k + (n >> 2))) ? 1 : 0;
            }
            if (count % 8 != 0) {
                add(crossings(number, i, j, k), new int[] {i, j, k}, known);
            }
        }
    }

    /** Where the twelve edges of a cell pass from below the plane to above it. */
    private List<Vertex> crossings(int number, int i, int j, int k) {
        Block block = mesh.block(number);
        Vertex[] corners = new Vertex[8];
        Arrays.setAll(corners, n -> new Vertex(number, i + (n & 1), j + (n >> 1 & 1), k + (n >> 2), -1, 0));
        double[] heights = Arrays.stream(corners)
                .mapToDouble(at -> plane.height(block.position(block.point(at.i(), at.j(), at.k()))))
                .toArray();
        // A face in the plane keeps its own corners, even where they have collapsed onto others.
        boolean onlyTouches = Arrays.stream(heights).allMatch(height -> height <= 0);
        List<Vertex> found = new ArrayList<>();
        for (int n = 0; n < corners.length; n++) {
            boolean endsAnEdge = Math.min(heights[n ^ 1], Math.min(heights[n ^ 2], heights[n ^ 4])) < 0;
            if (heights[n] == 0 && (endsAnEdge || onlyTouches)) {
                found.add(corners[n]);
            }
            for (int direction = 0; direction < 3; direction++) {
                double ahead = heights[n | 1 << direction];
                if (heights[n] * ahead < 0) {
                    Vertex at = corners[n];
                    found.add(new Vertex(number, at.i(), at.j(), at.k(), direction, heights[n] / (heights[n] - ahead)));
                }
            }
        }
        return found;
    }

    /** Sorts the vertices round their mean. */
    private void add(List<Vertex> all, int[] cell, Set<List<Integer>> known) {
        List<Vertex> ring = distinct(all);
        if (ring.size() < 3) {
            return;
        }
        Point mean = ring.stream()
                .map(this::position)
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / ring.size());
        ring.sort(Comparator.comparingDouble(vertex -> {
            Point arm = position(vertex).minus(mean);
            return Math.atan2(arm.y(), arm.x());
        }));
        List<Point> corners = ring.stream().map(this::position).toList();
        double size =
                corners.stream().mapToDouble(corners.get(0)::distanceTo).max().orElseThrow();
        if (Polygons.area(corners) > COLLAPSED * size * size) {
            int[] polygon = ring.stream().mapToInt(this::number).toArray();
            polygons.add(polygon);
            for (int n = 0; n < polygon.length; n++) {
                int from = Math.min(polygon[n], polygon[(n + 1) % polygon.length]);
                int to = Math.max(polygon[n], polygon[(n + 1) % polygon.length]);
                if (known.add(List.of(from, to))) {
                    edge(from, to, ring, cell).ifPresent(edges::add);
                }
            }
        }
    }

    /**
     * Where a cell has collapsed onto an axis, several vertices share a place. The one is kept whose indices are
     * nearest to those of the rest.
     */
    private List<Vertex> distinct(List<Vertex> all) {
        Point sum = all.stream().map(Vertex::indices).reduce(Point.ZERO, Point::plus);
        List<Vertex> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble(
                vertex -> vertex.indices().times(all.size()).distanceTo(sum)));
        List<Point> places = sorted.stream().map(this::position).toList();
        double reach = places.stream().mapToDouble(Point::length).max().orElse(0);
        return IntStream.range(0, places.size())
                .filter(n -> places.subList(0, n).stream()
                        .allMatch(other -> other.distanceTo(places.get(n)) > COLLAPSED * reach))
                .mapToObj(sorted::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Point position(Vertex vertex) {
        return plane.project(mesh.block(vertex.block()).position(vertex.index(0), vertex.index(1), vertex.index(2)));
    }

    private int number(Vertex vertex) {
        long point = mesh.block(vertex.block()).point(vertex.i(), vertex.j(), vertex.k());
        return numbers.computeIfAbsent(4 * point + vertex.direction(), key -> {
            vertices.add(vertex);
            positions.add(position(vertex));
            return vertices.size() - 1;
        });
    }

    /**
     * A surface that holds the whole polygon does not count. Of two others a boundary goes before a join, and that
     * before a surface inside the block.
     */
    private Optional<Edge> edge(int from, int to, List<Vertex> ring, int[] cell) {
        int number = vertices.get(from).block();
        Block block = mesh.block(number);
        List<Edge> found = new ArrayList<>();
        for (Side side : block.sides()) {
            int direction = side.direction();
            int index = cell[direction] + (side.isHigh() ? 1 : 0);
            Predicate<Vertex> isOn = vertex -> vertex.index(direction) == index;
            if (isOn.test(vertices.get(from))
                    && isOn.test(vertices.get(to))
                    && !ring.stream().allMatch(isOn)) {
                boolean onSide = index == (side.isHigh() ? block.cells(direction) : 0);
                Optional<FaceId> face =
                        onSide ? Optional.of(new FaceId(number, side, block.faceAt(side, cell))) : Optional.empty();
                found.add(new Edge(from, to, number, direction, index, face));
            }
        }
        return found.stream()
                .min(Comparator.comparingInt(edge -> edge.face()
                        .map(face -> mesh.partner(face).isEmpty() ? 0 : 1)
                        .orElse(2)));
    }
}
