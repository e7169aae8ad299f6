package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kappaflow.casefile.Segment;
import kappaflow.measure.field.BoundarySurface;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;

/** A connected part of a wall that faces the viewer, projected onto the picture. Its values are those of its faces. */
final class WallSheet implements PlotSurface {
    /** Corners of two blocks are one within about this part of the mesh's coordinates. */
    private static final double SAME_POINT = 1e-10;

    private final Fields fields;
    private final List<FaceId> faces;
    private final List<int[]> quadrilaterals;
    private final List<Point> corners = new ArrayList<>();
    private final ViewPlane plane;
    private final Polygons polygons;

    private WallSheet(Fields fields, List<FaceId> faces, ViewPlane plane) {
        this.fields = fields;
        this.faces = faces;
        this.plane = plane;
        quadrilaterals = shareCorners(fields.mesh(), faces, corners);
        polygons = new Polygons(corners.stream().map(plane::project).toList(), quadrilaterals);
    }

    /**
     * The connected parts of some faces, the furthest first from a viewer who stands {@code towards} that direction.
     */
    static List<WallSheet> of(Fields fields, List<FaceId> faces, ViewPlane plane, Point towards) {
        List<Point> corners = new ArrayList<>();
        List<int[]> quadrilaterals = shareCorners(fields.mesh(), faces, corners);
        int[] parent = IntStream.range(0, corners.size()).toArray();
        for (int[] face : quadrilaterals) {
            Arrays.stream(face).forEach(corner -> parent[root(parent, corner)] = root(parent, face[0]));
        }
        Map<Integer, List<FaceId>> parts = new LinkedHashMap<>();
        for (int k = 0; k < faces.size(); k++) {
            parts.computeIfAbsent(root(parent, quadrilaterals.get(k)[0]), part -> new ArrayList<>())
                    .add(faces.get(k));
        }
        return parts.values().stream()
                .map(part -> new WallSheet(fields, part, plane))
                .sorted(Comparator.comparingDouble(sheet -> sheet.corners.stream()
                        .mapToDouble(towards::dot)
                        .average()
                        .orElseThrow()))
                .toList();
    }

    /** Union-find, with path halving. */
    private static int root(int[] parent, int corner) {
        int root = corner;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    /** Adds each point to {@code corners} once, and returns the numbers of each face's four. */
    private static List<int[]> shareCorners(Mesh mesh, List<FaceId> faces, List<Point> corners) {
        double step = SAME_POINT
                * faces.stream()
                        .map(mesh::face)
                        .mapToDouble(face -> face.centre().length() + face.length())
                        .max()
                        .orElseThrow();
        Map<List<Long>, Integer> numbers = new HashMap<>();
        List<int[]> all = new ArrayList<>();
        for (FaceId face : faces) {
            Block block = mesh.block(face.block());
            all.add(Arrays.stream(BoundarySurface.corners(mesh, face))
                    .map(at -> block.position(block.point(at[0], at[1], at[2])))
                    .mapToInt(point -> numbers.computeIfAbsent(
                            List.of(
                                    Math.round(point.x() / step),
                                    Math.round(point.y() / step),
                                    Math.round(point.z() / step)),
                            key -> {
                                corners.add(point);
                                return corners.size() - 1;
                            }))
                    .distinct()
                    .toArray());
        }
        return all;
    }

    List<Segment> rim() {
        return polygons.rim();
    }

    @Override
    public void forEachValue(String field, Visitor visitor) {
        for (FaceId id : faces) {
            Face face = fields.mesh().face(id);
            Point at = plane.project(face.centre());
            visitor.visit(at.x(), at.y(), fields.onFace(field, id), face.area());
        }
    }

    /** Each corner takes the mean of its faces, weighted by their inverse distances. */
    @Override
    public boolean contours(String field, double[] levels, Pen[] pens, boolean regions, int blur, int bytes) {
        double[] values = new double[corners.size()];
        double[] weights = new double[corners.size()];
        for (int k = 0; k < faces.size(); k++) {
            double value = fields.onFace(field, faces.get(k));
            Point centre = fields.mesh().face(faces.get(k)).centre();
            for (int corner : quadrilaterals.get(k)) {
                double weight = 1 / centre.distanceTo(corners.get(corner));
                values[corner] += weight * value;
                weights[corner] += weight;
            }
        }
        Arrays.setAll(values, corner -> values[corner] / weights[corner]);
        return polygons.contours(values, levels, pens, regions, blur, bytes);
    }

    @Override
    public int mostBlur() {
        return polygons.mostBlur();
    }

    @Override
    public Pen outline(Pen pen) {
        return polygons.drawRim(pen);
    }
}
