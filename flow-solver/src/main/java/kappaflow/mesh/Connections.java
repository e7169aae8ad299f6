package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds from the coordinates which side faces are one face. The faces are sorted along a slanting line, so that each is
 * compared with a few others only.
 */
public final class Connections {
    /** Points are one if they are this fraction of a face apart, or differ only by the rounding of a file. */
    private static final double CLOSE = 1e-3;

    /** But never if they are this fraction of the cell apart, along the face or across it. */
    private static final double APART = 0.25;

    /** Six decimals, or seven digits, with some room. */
    private static final double ROUNDING = 1.5e-6;

    private Connections() {}

    /** Two faces that lie on each other although their ends differ. */
    public record Contact(FaceId one, FaceId other) {}

    /** A side face with the height of its cell, and the place of its midpoint along the slanting line. */
    private record Rim(FaceId id, Face face, double height, double place) {
        static Rim of(Mesh mesh, FaceId id) {
            Block block = mesh.block(id.block());
            Face face = mesh.face(id);
            int row = id.side().isHigh() ? block.cells(id.side().direction()) - 1 : 0;
            double area = id.side().direction() == 0 ? block.area(row, id.index()) : block.area(id.index(), row);
            return new Rim(id, face, Math.abs(area) / face.length(), 0.8 * face.x() + 0.6 * face.y());
        }

        double across(double dx, double dy) {
            return dx * face.nx() + dy * face.ny();
        }

        double along(double dx, double dy) {
            return dy * face.nx() - dx * face.ny();
        }

        boolean faces(Rim other) {
            return across(other.face.nx(), other.face.ny()) < -0.8;
        }
    }

    /**
     * The mesh with its coinciding faces joined, and their points made equal to the bit.
     *
     * @param rounded whether the coordinates come from a file, and may have lost digits there
     */
    public static Mesh join(Mesh mesh, boolean rounded) {
        if (mesh.dimension() == 3) {
            return joinOppositeSides(mesh);
        }
        double absolute = rounded && hasSixDecimals(mesh) ? ROUNDING : 0;
        double relative = rounded ? ROUNDING : 0;
        ToDoubleFunction<Rim> tolerance = rim -> {
            Face face = rim.face();
            double rounding = absolute + relative * Math.max(Math.abs(face.x()), Math.abs(face.y()));
            return Math.min(APART * face.length(), Math.max(CLOSE * face.length(), rounding));
        };
        Map<FaceId, FaceId> partners = new HashMap<>();
        visitNeighbours(mesh, tolerance, (one, other) -> {
            boolean free = !partners.containsKey(one.id()) && !partners.containsKey(other.id());
            if (free && coincide(mesh, one, other, tolerance.applyAsDouble(one))) {
                partners.put(one.id(), other.id());
                partners.put(other.id(), one.id());
            }
        });
        return partners.isEmpty() ? mesh : snap(new Mesh(mesh.blocks(), partners, mesh.names()));
    }

    /** The first place where faces touch or cut into each other without being joined, other than {@code walls}. */
    public static Optional<Contact> firstContact(Mesh mesh, Set<FaceId> walls) {
        List<Contact> contacts = new ArrayList<>();
        visitNeighbours(mesh, rim -> rim.face().length(), (one, other) -> {
            double dx = other.face().x() - one.face().x();
            double dy = other.face().y() - one.face().y();
            double length = one.face().length();
            double gap = one.across(dx, dy);
            if (contacts.isEmpty()
                    && Math.abs(one.along(dx, dy)) < 0.5 * length
                    && gap < Math.min(CLOSE * length, APART * one.height())
                    && gap > -APART * Math.min(length, one.height())
                    && !walls.contains(one.id())
                    && !walls.contains(other.id())) {
                contacts.add(new Contact(one.id(), other.id()));
            }
        });
        return contacts.stream().findFirst();
    }

    /** Visits at least the pairs of free faces that face each other and have their midpoints within reach. */
    private static void visitNeighbours(Mesh mesh, ToDoubleFunction<Rim> reach, BiConsumer<Rim, Rim> visitor) {
        List<Rim> rims = new ArrayList<>();
        for (FaceId id : mesh.sideFaces()) {
            if (mesh.partner(id).isEmpty() && mesh.face(id).length() > 0) {
                rims.add(Rim.of(mesh, id));
            }
        }
        rims.sort(Comparator.comparingDouble(Rim::place));
        for (int k = 0; k < rims.size(); k++) {
            Rim one = rims.get(k);
            double distance = reach.applyAsDouble(one);
            for (int step = -1; step <= 1; step += 2) {
                for (int m = k + step;
                        m >= 0 && m < rims.size() && Math.abs(rims.get(m).place() - one.place()) <= distance;
                        m += step) {
                    if (one.faces(rims.get(m))) {
                        visitor.accept(one, rims.get(m));
                    }
                }
            }
        }
    }

    private static boolean coincide(Mesh mesh, Rim one, Rim other, double tolerance) {
        Block here = mesh.block(one.id().block());
        Block there = mesh.block(other.id().block());
        for (int end = 0; end < 2; end++) {
            int point = point(mesh, one.id(), end);
            int match = matchingPoint(mesh, one.id(), other.id(), end);
            double dx = there.x(match) - here.x(point);
            double dy = there.y(match) - here.y(point);
            if (Math.hypot(dx, dy) > tolerance
                    || Math.abs(one.across(dx, dy)) > APART * Math.min(one.height(), other.height())) {
                return false;
            }
        }
        return true;
    }

    /** Moves the points that joins make one to the first of them. Periodic joins move nothing. */
    static Mesh snap(Mesh mesh) {
        Map<Long, Long> leaders = new HashMap<>();
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (FaceId id : mesh.sideFaces()) {
            mesh.partner(id).ifPresent(other -> {
                partners.put(id, other);
                Face face = mesh.face(id);
                Face twin = mesh.face(other);
                boolean shifted = Math.hypot(face.x() - twin.x(), face.y() - twin.y()) > APART * face.length();
                for (int end = 0; end < 2 && !shifted; end++) {
                    long one = leader(leaders, (long) id.block() << 32 | point(mesh, id, end));
                    long two = leader(leaders, (long) other.block() << 32 | matchingPoint(mesh, id, other, end));
                    if (one != two) {
                        leaders.put(Math.max(one, two), Math.min(one, two));
                    }
                }
            });
        }
        List<double[]> x =
                mesh.blocks().stream().map(block -> block.coordinates(0)).toList();
        List<double[]> y =
                mesh.blocks().stream().map(block -> block.coordinates(1)).toList();
        for (long point : leaders.keySet()) {
            long leader = leader(leaders, point);
            Block source = mesh.block((int) (leader >> 32));
            x.get((int) (point >> 32))[(int) point] = source.x((int) leader);
            y.get((int) (point >> 32))[(int) point] = source.y((int) leader);
        }
        List<Block> blocks = new ArrayList<>();
        for (Block block : mesh.blocks()) {
            blocks.add(new Block(block.ni(), block.nj(), x.get(blocks.size()), y.get(blocks.size())));
        }
        return new Mesh(blocks, partners, mesh.names());
    }

    private static long leader(Map<Long, Long> leaders, long point) {
        Long next = leaders.get(point);
        return next == null ? point : leader(leaders, next);
    }

    /** A 3D block is joined only where it closes on itself, as a ring does. */
    private static Mesh joinOppositeSides(Mesh mesh) {
        Block block = mesh.block(0);
        Mesh joined = mesh;
        for (int direction = 0; direction < 3; direction++) {
            Side low = Side.of(direction, false);
            boolean closes = IntStream.range(0, block.faces(low)).allMatch(index -> {
                Face face = block.face(low, index);
                return face.centre()
                                .distanceTo(block.face(low.opposite(), index).centre())
                        < ROUNDING * face.length();
            });
            joined = closes ? joined.periodic(0, direction) : joined;
        }
        return joined;
    }

    private static int point(Mesh mesh, FaceId face, int end) {
        return mesh.block(face.block()).point(face.side(), face.index() + end);
    }

    private static int matchingPoint(Mesh mesh, FaceId face, FaceId other, int end) {
        return point(mesh, other, mesh.alignment(face, other) > 0 ? end : 1 - end);
    }

    private static boolean hasSixDecimals(Mesh mesh) {
        return mesh.sideFaces().stream().allMatch(id -> {
            double x = 1e6 * mesh.block(id.block()).x(point(mesh, id, 0));
            double y = 1e6 * mesh.block(id.block()).y(point(mesh, id, 0));
            return Math.abs(x - Math.rint(x)) + Math.abs(y - Math.rint(y)) < 1e-4;
        });
    }
}
