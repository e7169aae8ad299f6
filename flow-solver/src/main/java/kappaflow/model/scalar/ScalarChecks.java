package kappaflow.model.scalar;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.SpatialFunction;
import kappaflow.model.BoundaryMap;

/** Finds the scalar problems that have no solution, or more than one. Each throws a {@link CaseException}. */
final class ScalarChecks {
    /** The part of what is produced that may be left over, as by a constant that is rounded to four digits. */
    private static final double SLACK = 1e-3;

    /** A flow through a face below this part of the typical speed is round-off or iteration error. */
    private static final double TIGHT = 1e-6;

    private final PhysicsSpec.Scalar physics;
    private final BoundaryMap boundaries;
    private final Mesh mesh;

    ScalarChecks(PhysicsSpec.Scalar physics, BoundaryMap boundaries, Mesh mesh) {
        this.physics = physics;
        this.boundaries = boundaries;
        this.mesh = mesh;
    }

    /** The largest eigenvalue of K's symmetric part in any cell. None may be negative. */
    double largestDiffusivity() {
        if (physics.diffusivity().stream().allMatch(Formula::isConstant)) {
            return largestDiffusivity(0, 0, "");
        }
        double largest = 0;
        for (Block block : mesh.blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                int i = cell % block.ni();
                int j = cell / block.ni();
                largest = Math.max(largest, largestDiffusivity(block.centreX(i, j), block.centreY(i, j), " at "));
            }
        }
        return largest;
    }

    private double largestDiffusivity(double x, double y, String at) {
        List<Formula> k = physics.diffusivity();
        double mean = k.get(0).value(x, y, 0);
        double radius = 0;
        if (k.size() > 1) {
            double yy = k.get(3).value(x, y, 0);
            radius = 0.5
                    * Math.hypot(mean - yy, k.get(1).value(x, y, 0) + k.get(2).value(x, y, 0));
            mean = 0.5 * (mean + yy);
        }
        if (mean - radius < -1e-12 * radius) {
            throw new CaseException(
                    k.get(0).location(),
                    "the diffusivity is " + Words.number(mean - radius) + (k.size() > 1 ? " in one direction" : "")
                            + (at.isEmpty() ? "" : at + Words.point(x, y)) + ", and must not be negative",
                    k.size() > 1 ? "A matrix [[a, b], [b, c]] needs a and c from 0 up, and b^2 at most a c." : "");
        }
        return mean + radius;
    }

    /** Whether a steady problem fixes phi only up to a constant, as in an insulated box. */
    boolean leavesLevelOpen(Scalar model) {
        Location location = boundaries.entries().stream()
                .map(BoundarySpec::location)
                .findFirst()
                .orElse(physics.location());
        Scalar.Scales scales = model.scales();
        if (scales.rate() > 0) {
            return false;
        } else if (scales.speed() == 0 && scales.diffusivity() == 0 && model.isLinear()) {
            throw new CaseException(
                    physics.location(),
                    "nothing carries, diffuses or consumes phi",
                    "Add a velocity or a diffusivity.");
        } else if (boundaries.entries().stream().anyMatch(entry -> entry.type() == BoundarySpec.Type.VALUE)) {
            return false;
        } else if (scales.diffusivity() == 0 || !keepsConstants(model)) {
            throw new CaseException(
                    location,
                    "no boundary gives a value, so nothing decides the level of phi",
                    "Use type = \"value\" where the flow enters, or on a wall.");
        }
        requireBalance(model, location);
        return true;
    }

    /** Whether any constant can be added to phi, with nothing carried through the boundary. */
    private boolean keepsConstants(Scalar model) {
        Advection carrier = model.transport().carrier();
        double tight = TIGHT * model.scales().speed();
        for (FaceId id : mesh.sideFaces()) {
            if (mesh.partner(id).isEmpty()
                    && Math.abs(flow(carrier, id)) > tight * mesh.face(id).length()) {
                return false;
            }
        }
        return carrier instanceof Advection.Velocity velocity
                ? mesh.blocks().stream().allMatch(block -> isSolenoidal(velocity, block))
                : model.isLinear();
    }

    private double flow(Advection carrier, FaceId id) {
        if (carrier instanceof Advection.Stream stream) {
            Block block = mesh.block(id.block());
            int start = block.point(id.side(), id.index());
            int end = block.point(id.side(), id.index() + 1);
            return stream.psi().applyAsDouble(block.x(end), block.y(end))
                    - stream.psi().applyAsDouble(block.x(start), block.y(start));
        }
        return carrier instanceof Advection.Velocity velocity ? flow(velocity, mesh.face(id)) : 0;
    }

    private static double flow(Advection.Velocity velocity, Face face) {
        return face.length() * velocity.across(face.x(), face.y(), face.nx(), face.ny(), face.length());
    }

    private static boolean isSolenoidal(Advection.Velocity velocity, Block block) {
        double net = 0;
        double gross = 0;
        for (int cell = 0; cell < block.cells(); cell++) {
            int i = cell % block.ni();
            int j = cell / block.ni();
            double west = flow(velocity, block.face(0, i, j));
            double south = flow(velocity, block.face(1, i, j));
            net += Math.abs(
                    flow(velocity, block.face(0, i + 1, j)) - west + flow(velocity, block.face(1, i, j + 1)) - south);
            gross += Math.abs(west) + Math.abs(south);
        }
        return net * Math.max(block.ni(), block.nj()) <= SLACK * gross;
    }

    /** The difference between two rules bounds the error of the finer one. */
    private void requireBalance(Scalar model, Location location) {
        double fine = integral(mesh, physics.source(), 3) + inflow(model, 3, false);
        double coarse = integral(mesh, physics.source(), 1) + inflow(model, 1, false);
        double gross =
                integral(mesh, (x, y, z) -> Math.abs(physics.source().value(x, y, 0)), 1) + inflow(model, 1, true);
        if (Math.abs(fine) > SLACK * gross + Math.abs(fine - coarse)) {
            throw new CaseException(
                    location,
                    "the source and the gradients add " + Words.number(fine)
                            + " of phi in unit time, which has no way out, so it never settles",
                    "Give one boundary a value, add a reaction, or balance them.");
        }
    }

    private double inflow(Scalar model, int samples, boolean gross) {
        ScalarBoundaries conditions = new ScalarBoundaries(model);
        double sum = 0;
        for (BoundarySpec entry : boundaries.entries()) {
            for (Face face : entry.value().isPresent() ? boundaries.faces(entry) : List.<Face>of()) {
                for (int k = 0; k < samples; k++) {
                    double shift = ((k + 0.5) / samples - 0.5) * face.length();
                    double x = face.x() - shift * face.ny();
                    double y = face.y() + shift * face.nx();
                    double flux = conditions.diffusivity(x, y, face.nx(), face.ny())
                            * entry.value().get().value(x, y, 0);
                    sum += face.length() / samples * (gross ? Math.abs(flux) : flux);
                }
            }
        }
        return sum;
    }

    /** By the midpoint rule on so many parts of each cell each way. */
    static double integral(Mesh mesh, SpatialFunction field, int parts) {
        double sum = 0;
        for (Block block : mesh.blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                int i = cell % block.ni();
                int j = cell / block.ni();
                int corner = j * (block.ni() + 1) + i;
                for (int b = 0; b < parts; b++) {
                    for (int a = 0; a < parts; a++) {
                        double s = (a + 0.5) / parts;
                        double t = (b + 0.5) / parts;
                        double x = bilinear(block::x, corner, block.ni() + 1, s, t);
                        double y = bilinear(block::y, corner, block.ni() + 1, s, t);
                        sum += block.area(i, j) / (parts * parts) * field.value(x, y, 0);
                    }
                }
            }
        }
        return sum;
    }

    private static double bilinear(IntToDoubleFunction of, int corner, int width, double s, double t) {
        return (1 - t) * ((1 - s) * of.applyAsDouble(corner) + s * of.applyAsDouble(corner + 1))
                + t * ((1 - s) * of.applyAsDouble(corner + width) + s * of.applyAsDouble(corner + width + 1));
    }
}
