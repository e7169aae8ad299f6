package kappaflow.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds from the coordinates which side faces are one face. */
public final class Connections {
    /** Points are one if they are this fraction of a face apart, or differ only by the rounding of a file. */
    private static final double CLOSE = 1e-3;

    /** But never if they are this fraction of the cell apart, along the face or across it. */
    private static final double APART = 0.25;

    /** Six decimals, or seven digits, with some room. */
    private static final double ROUNDING = 1.5e-6;

    /** The normals of two faces that may be one have a product below this. */
    private static final double FACING = -0.8;

    private Connections() {}

    /** Two faces that lie on each other although their corners differ. */
    public record Contact(FaceId one, FaceId other) {}

    /** A side face with the height of its cell. */
    private record Rim(FaceId id, Point centre, Point normal, double length, double height) {
        static Rim of(Mesh mesh, FaceId id) {
            Block block = mesh.block(id.block());
            Face face = mesh.face(id);
            int[] cell = block.cellAt(id.side(), id.index());
            double size = Math.abs(Quality.size(block, cell[0], cell[1], cell[2]));
            double base = mesh.dimension() == 2 ? face.length() : face.area();
            return new Rim(id, face.centre(), face.normal(), face.length(), size / base);
        }

        boolean faces(Rim other) {
            return normal.dot(other.normal) < FACING;
        }
    }

    /**
     * The mesh with its coinciding faces joined, and their points made equal to the bit.
     *
     * @param rounded whether the coordinates come from a file, and may have lost digits there
     */
    public static Mesh join(Mesh mesh, boolean rounded) {
        double absolute = rounded && hasSixDecimals(mesh) ? ROUNDING : 0;
        double relative = rounded ? ROUNDING : 0;
        List<Rim> rims = freeRims(mesh);
        PointTree<Rim> tree = new PointTree<>(rims, Rim::centre);
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (Rim one : rims) {
            Point size = magnitudes(one.centre());
            double rounding = absolute + relative * Math.max(size.x(), Math.max(size.y(), size.z()));
            double tolerance = Math.min(APART * one.length(), Math.max(CLOSE * one.length(), rounding));
            tree.visit(one.centre(), new Point(tolerance, tolerance, tolerance), other -> {
                boolean free = !partners.containsKey(one.id()) && !partners.containsKey(other.id());
                if (free && one.faces(other) && coincide(mesh, one, other, tolerance)) {
                    partners.put(one.id(), other.id());
                    partners.put(other.id(), one.id());
                }
            });
        }
        return partners.isEmpty() ? mesh : snap(mesh.joining(partners, Map.of()));
    }

    /** The first place where faces touch or cut into each other without being joined, other than {@code walls}. */
    public static Optional<Contact> firstContact(Mesh mesh, Set<FaceId> walls) {
        List<Rim> rims = freeRims(mesh);
        rims.removeIf(rim -> walls.contains(rim.id()));
        PointTree<Rim> tree = new PointTree<>(rims, Rim::centre);
        List<Contact> contacts = new ArrayList<>();
        for (int k = 0; k < rims.size() && contacts.isEmpty(); k++) {
            Rim one = rims.get(k);
            Side side = one.id().side();
            Point first = mesh.midline(one.id(), Side.of(side.tangent(0), true));
            Point second =
                    mesh.dimension() == 3 ? mesh.midline(one.id(), Side.of(side.tangent(1), true)) : Point.axis(2);
            double depth = APART * Math.min(one.length(), one.height());
            Point reach = magnitudes(first).plus(magnitudes(second)).times(0.5).plus(new Point(depth, depth, depth));
            double area = first.cross(second).dot(one.normal());
            tree.visit(one.centre(), reach, other -> {
                Point offset = other.centre().minus(one.centre());
                double gap = offset.dot(one.normal());
                if (one.faces(other)
                        && Math.abs(offset.cross(second).dot(one.normal()) / area) < 0.5
                        && Math.abs(first.cross(offset).dot(one.normal()) / area) < 0.5
                        && gap < Math.min(CLOSE * one.length(), APART * one.height())
                        && gap > -depth) {
                    contacts.add(new Contact(one.id(), other.id()));
                }
            });
        }
        return contacts.stream().findFirst();
    }

    private static Point magnitudes(Point vector) {
        return new Point(Math.abs(vector.x()), Math.abs(vector.y()), Math.abs(vector.z()));
    }

    /** The faces that are not joined and have not collapsed. */
    private static List<Rim> freeRims(Mesh mesh) {
        List<Rim> rims = new ArrayList<>();
        for (FaceId id : mesh.sideFaces()) {
            if (mesh.partner(id).isEmpty() && mesh.face(id).length() > 0) {
                rims.add(Rim.of(mesh, id));
            }
        }
        return rims;
    }

    private static boolean coincide(Mesh mesh, Rim one, Rim other, double tolerance) {
        Orientation orientation = mesh.orientation(one.id(), other.id());
        for (int corner = 0; corner < corners(mesh); corner++) {
            Point gap = mesh.corner(other.id(), orientation.corner(one.id().side(), corner))
                    .minus(mesh.corner(one.id(), corner));
            if (gap.length() > tolerance
                    || Math.abs(gap.dot(one.normal())) > APART * Math.min(one.height(), other.height())) {
                return false;
            }
        }
        return true;
    }

    private static int corners(Mesh mesh) {
        return 1 << (mesh.dimension() - 1);
    }

    /** Moves the points that joins make one to the first of them. Periodic joins move nothing. */
    static Mesh snap(Mesh mesh) {
        Map<Long, Long> leaders = new HashMap<>();
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (FaceId id : mesh.sideFaces()) {
            mesh.partner(id).ifPresent(other -> {
                partners.put(id, other);
                Face face = mesh.face(id);
                boolean shifted = face.centre().distanceTo(mesh.face(other).centre()) > APART * face.length();
                Orientation orientation = mesh.orientation(id, other);
                for (int corner = 0; corner < corners(mesh) && !shifted; corner++) {
                    long one = leader(leaders, point(mesh, id, corner));
                    long two = leader(leaders, point(mesh, other, orientation.corner(id.side(), corner)));
                    if (one != two) {
                        leaders.put(Math.max(one, two), Math.min(one, two));
                    }
                }
            });
        }
        List<double[][]> points = mesh.blocks().stream()
                .map(block -> IntStream.range(0, block.dimension())
                        .mapToObj(block::coordinates)
                        .toArray(double[][]::new))
                .toList();
        for (long point : leaders.keySet()) {
            long leader = leader(leaders, point);
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                points.get((int) (point >> 32))[axis][(int) point] =
                        mesh.block((int) (leader >> 32)).coordinate(axis, (int) leader);
            }
        }
        List<Block> blocks = new ArrayList<>();
        for (Block block : mesh.blocks()) {
            blocks.add(new Block(
                    block.space(), new int[] {block.ni(), block.nj(), block.nk()}, points.get(blocks.size())));
        }
        return new Mesh(blocks, partners, mesh.names());
    }

    private static long leader(Map<Long, Long> leaders, long point) {
        Long next = leaders.get(point);
        return next == null ? point : leader(leaders, next);
    }

    /** A corner of a face, as its block's number and then its own. */
    private static long point(Mesh mesh, FaceId face, int corner) {
        return (long) face.block() << 32 | mesh.block(face.block()).corner(face.side(), face.index(), corner);
    }

    private static boolean hasSixDecimals(Mesh mesh) {
        return mesh.sideFaces().stream().allMatch(id -> {
            Point scaled = mesh.corner(id, 0).times(1e6);
            return IntStream.range(0, 3)
                            .mapToDouble(axis -> Math.abs(scaled.get(axis) - Math.rint(scaled.get(axis))))
                            .sum()
                    < 1e-4;
        });
    }
}
