package kappaflow.output;

import io.jhdf.api.WritableGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kappaflow.casefile.SampledFields;
import kappaflow.measure.field.BoundarySurface;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;

/**
 * One boundary of a 3D result as a surface of quadrilaterals, flat as XDMF reads it. The volume's fields stand at its
 * points. The wall fields stand on its faces, where the scheme has them, so their sums are the forces and heat flows.
 */
final class SurfaceGroup {
    static final String SURFACES = "surfaces";
    static final String QUADRILATERALS = "quadrilaterals";
    static final String WALL_FIELDS = "wall_fields";
    static final String SHEAR_STRESS = "shear_stress";

    private final Fields fields;
    private final BoundarySurface surface;

    /** The block, i, j and k of each point. */
    private final List<int[]> points = new ArrayList<>();

    private final int[] corners;

    private SurfaceGroup(Fields fields, BoundarySurface surface) {
        this.fields = fields;
        this.surface = surface;
        corners = new int[4 * faces()];
        Map<Long, Integer> numbers = new HashMap<>();
        int next = 0;
        for (FaceId face : surface.faces()) {
            for (int[] at : BoundarySurface.corners(fields.mesh(), face)) {
                long key = (long) fields.mesh().block(face.block()).point(at[0], at[1], at[2]) * Mesh.MOST_BLOCKS
                        + face.block();
                if (numbers.putIfAbsent(key, points.size()) == null) {
                    points.add(new int[] {face.block(), at[0], at[1], at[2]});
                }
                corners[next++] = Objects.requireNonNull(numbers.get(key));
            }
        }
    }

    /** A 2D result has none. */
    static List<SurfaceGroup> of(Fields fields) {
        return fields.mesh().dimension() == 2
                ? List.of()
                : BoundarySurface.all(fields.geometry().domain()).stream()
                        .map(surface -> new SurfaceGroup(fields, surface))
                        .toList();
    }

    static void writeAll(Fields fields, WritableGroup root) {
        List<SurfaceGroup> surfaces = of(fields);
        if (!surfaces.isEmpty()) {
            WritableGroup all = root.putGroup(SURFACES);
            for (int number = 0; number < surfaces.size(); number++) {
                surfaces.get(number).write(all.putGroup(Integer.toString(number)));
            }
        }
    }

    String name() {
        return surface.name();
    }

    int points() {
        return points.size();
    }

    int faces() {
        return surface.faces().size();
    }

    /** Those of the first block, which is the fluid's. All surfaces have the same, or ParaView could not merge them. */
    List<String> fieldNames() {
        return fields.blocks().get(0).names();
    }

    List<String> wallNames() {
        return fields.blocks().get(0).wallNames();
    }

    boolean hasShear() {
        return wallNames().contains(SampledFields.WALL_SHEAR);
    }

    private void write(WritableGroup group) {
        group.putDataset("name", name());
        group.putDataset(QUADRILATERALS, corners);
        group.putDataset(BlockGroup.POINTS, vectors(points.stream().map(at -> {
            Block block = fields.mesh().block(at[0]);
            return block.position(block.point(at[1], at[2], at[3]));
        })));
        group.putDataset(
                BlockGroup.VELOCITY,
                vectors(points.stream().map(at -> new Point(value("u", at), value("v", at), value("w", at)))));
        WritableGroup atPoints = group.putGroup(BlockGroup.FIELDS);
        for (String name : fieldNames()) {
            atPoints.putDataset(
                    name, points.stream().mapToDouble(at -> value(name, at)).toArray());
        }
        if (hasShear()) {
            WritableGroup onFaces = group.putGroup(WALL_FIELDS);
            for (String name : wallNames()) {
                onFaces.putDataset(
                        name,
                        surface.faces().stream()
                                .mapToDouble(face -> wallValue(name, face))
                                .toArray());
            }
            onFaces.putDataset(SHEAR_STRESS, vectors(surface.faces().stream().map(this::shearStress)));
        }
    }

    private double value(String name, int[] at) {
        return fields.blocks().get(at[0]).table(name).at(at[1], at[2], at[3]);
    }

    /** No fluid rubs on the outside of a solid. */
    private double wallValue(String name, FaceId face) {
        return isSolid(face) && !name.equals(SampledFields.HEAT_FLUX) ? 0 : fields.onFace(name, face);
    }

    private Point shearStress(FaceId face) {
        return isSolid(face) ? Point.ZERO : fields.blocks().get(face.block()).shearStress(face.side(), face.index());
    }

    private boolean isSolid(FaceId face) {
        return fields.mesh().block(face.block()).isSolid();
    }

    private static double[] vectors(Stream<Point> vectors) {
        return vectors.flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .toArray();
    }
}
