package kappaflow.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.PointArray;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/**
 * What one picture is drawn on: a plane mesh with the fields at its points. That is a 2D solution itself, or a surface
 * of constant index in a 3D one. It reads the fields only at the mesh's points, which any thread may do.
 */
final class PlotSurface {
    /** A surface is drawn as seen along an axis if it shows this part of its area there; else it is unrolled. */
    private static final double FACING = 0.95;

    private final Mesh mesh;
    private final Function<String, List<double[]>> source;
    private final UnaryOperator<FaceId> inDomain;
    private final Map<String, List<double[]>> values = new HashMap<>();
    private final View view;

    /**
     * How the sheet lies in space.
     *
     * @param where for titles; empty in 2D
     * @param across the name of the picture's horizontal axis
     * @param stream the free stream's direction in the picture
     */
    record View(String where, String across, String up, Point stream) {}

    private PlotSurface(Mesh mesh, Function<String, List<double[]>> source, UnaryOperator<FaceId> inDomain, View view) {
        this.mesh = mesh;
        this.source = source;
        this.inDomain = inDomain;
        this.view = view;
    }

    /** One for a 2D solution. For a 3D one, the middle surfaces of k, j and i of its largest block. */
    static List<PlotSurface> of(Fields fields) {
        if (fields.mesh().dimension() == 2) {
            return List.of(new PlotSurface(
                    fields.mesh(),
                    name -> fields.blocks().stream()
                            .map(block -> block.atPoints(name))
                            .toList(),
                    face -> face,
                    new View("", "x", "y", fields.stream().direction())));
        }
        int largest = IntStream.range(0, fields.blocks().size())
                .boxed()
                .max(Comparator.comparingInt(
                        number -> fields.mesh().block(number).cells()))
                .orElseThrow();
        return Stream.of(Side.BACK, Side.SOUTH, Side.WEST)
                .map(side -> new Slice(fields, largest, side).sheet())
                .toList();
    }

    Mesh mesh() {
        return mesh;
    }

    View view() {
        return view;
    }

    /** A field at the points of one block, i running fastest. */
    double[] values(String field, int block) {
        return values.computeIfAbsent(field, source).get(block);
    }

    /** The faces round the sheet that lie on some faces of the solution's own mesh. */
    List<FaceId> facesOn(Set<FaceId> faces) {
        return mesh.sideFaces().stream()
                .filter(face -> faces.contains(inDomain.apply(face)))
                .toList();
    }

    /** The surface of grid points through the middle of a 3D block that is parallel to one of its sides. */
    private static final class Slice {
        private final Fields fields;
        private final int number;
        private final Block block;
        private final Side side;
        private final int middle;
        private final int[] cells;

        Slice(Fields fields, int number, Side side) {
            this.fields = fields;
            this.number = number;
            this.side = side;
            block = fields.mesh().block(number);
            middle = block.cells(side.direction()) / 2;
            cells = new int[] {block.cells(side.tangent(0)), block.cells(side.tangent(1))};
        }

        PlotSurface sheet() {
            String where = "ijk".charAt(side.direction()) + " = " + middle;
            OptionalInt facing = facingAxis();
            if (facing.isEmpty()) {
                double[] across = block.meanArcLength(side.tangent(0));
                double[] up = block.meanArcLength(side.tangent(1));
                return sheet(
                        atPoints(at -> across[at[side.tangent(0)]]),
                        atPoints(at -> up[at[side.tangent(1)]]),
                        new View(
                                where + ", unrolled",
                                "mean length along " + "ijk".charAt(side.tangent(0)),
                                "mean length along " + "ijk".charAt(side.tangent(1)),
                                Point.ZERO));
            }
            // As far as it can, x runs across a picture and y points up.
            int normal = facing.getAsInt();
            int across = normal == 0 ? 2 : 0;
            int up = normal == 1 ? 2 : 1;
            DoubleSummaryStatistics depth = Arrays.stream(coordinates(normal)).summaryStatistics();
            double size = Math.sqrt(
                    Arrays.stream(cellVectors()).mapToDouble(Point::length).sum());
            if (depth.getMax() - depth.getMin() < 1e-9 * size) {
                where = axis(normal) + " = "
                        + Digits.of(Math.abs(depth.getMax()) < 1e-9 * size ? 0 : depth.getMax(), 4);
            }
            Point stream = fields.stream().direction();
            return sheet(
                    coordinates(across),
                    coordinates(up),
                    new View(where, axis(across), axis(up), new Point(stream.get(across), stream.get(up))));
        }

        private static String axis(int axis) {
            return "xyz".substring(axis, axis + 1);
        }

        private PlotSurface sheet(double[] x, double[] y, View view) {
            Mesh outline = new Mesh(new Block(cells[0], cells[1], x, y));
            Map<FaceId, FaceId> partners = new HashMap<>();
            for (FaceId face : outline.sideFaces()) {
                if (fields.mesh().partner(inDomain(face)).isPresent()) {
                    partners.put(face, new FaceId(0, face.side().opposite(), face.index()));
                }
            }
            return new PlotSurface(
                    new Mesh(outline.blocks(), partners),
                    name -> {
                        PointArray all = fields.blocks().get(number).table(name);
                        return List.of(atPoints(at -> all.at(at[0], at[1], at[2])));
                    },
                    this::inDomain,
                    view);
        }

        private FaceId inDomain(FaceId onSheet) {
            Side outer = Side.of(
                    side.tangent(onSheet.side().direction()), onSheet.side().isHigh());
            return new FaceId(number, outer, block.faceAt(outer, indices(onSheet.index(), onSheet.index())));
        }

        private OptionalInt facingAxis() {
            Point[] vectors = cellVectors();
            Point sum = Arrays.stream(vectors).reduce(Point.ZERO, Point::plus);
            double area = Arrays.stream(vectors).mapToDouble(Point::length).sum();
            return IntStream.range(0, 3)
                    .filter(axis -> Math.abs(sum.get(axis)) > FACING * area)
                    .findFirst();
        }

        private Point[] cellVectors() {
            return IntStream.range(0, cells[0] * cells[1])
                    .mapToObj(cell -> indices(cell % cells[0], cell / cells[0]))
                    .map(at -> block.face(side.direction(), at[0], at[1], at[2]).vector())
                    .toArray(Point[]::new);
        }

        private double[] coordinates(int axis) {
            return atPoints(
                    at -> block.position(block.point(at[0], at[1], at[2])).get(axis));
        }

        private double[] atPoints(ToDoubleFunction<int[]> function) {
            double[] all = new double[(cells[0] + 1) * (cells[1] + 1)];
            Arrays.setAll(
                    all, point -> function.applyAsDouble(indices(point % (cells[0] + 1), point / (cells[0] + 1))));
            return all;
        }

        /** The block's (i, j, k) for the slice's two indices. */
        private int[] indices(int first, int second) {
            int[] at = new int[3];
            at[side.direction()] = middle;
            at[side.tangent(0)] = first;
            at[side.tangent(1)] = second;
            return at;
        }
    }
}
