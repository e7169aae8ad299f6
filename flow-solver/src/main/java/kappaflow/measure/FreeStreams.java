package kappaflow.measure;

import java.util.Comparator;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.PeakTimes;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.physics.FreeStream;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.Solution;

/** Finds the free stream of a case. */
final class FreeStreams {
    private FreeStreams() {}

    /** A gas has its own. An incompressible flow has the mean velocity given on its far field, if it has one. */
    static FreeStream of(Solution solution, Case spec) {
        return solution.model()
                .freeStream()
                .orElseGet(() -> spec.boundaries().stream()
                        .filter(entry -> entry.type() == BoundarySpec.Type.FARFIELD
                                && !entry.velocity().isEmpty())
                        .map(entry -> typicalVelocity(entry, spec, solution.domain()))
                        .filter(velocity -> velocity.length() > 0)
                        .map(velocity -> new FreeStream(velocity.length(), velocity.unit(), 0))
                        .findFirst()
                        .orElse(FreeStream.UNIT));
    }

    /** One velocity for all time: that of the start, or the fastest if the start has under half its speed. */
    private static Point typicalVelocity(BoundarySpec entry, Case spec, Domain domain) {
        Point first = meanVelocity(entry, domain);
        Point fastest = PeakTimes.of(spec, domain.mesh()).stream()
                .map(time -> meanVelocity(entry.at(time), domain))
                .max(Comparator.comparingDouble(Point::length))
                .orElse(first);
        return 2 * first.length() < fastest.length() ? fastest : first;
    }

    /** A coarser grid has lost the mesh's own names, so the patches say which faces a name stands for. */
    private static Point meanVelocity(BoundarySpec entry, Domain domain) {
        Mesh mesh = domain.mesh();
        double[] sums = new double[3];
        double area = 0;
        for (FaceId id : entry.picks(mesh)) {
            if (entry.name().isEmpty() || domain.patch(id).name().equals(entry.name())) {
                Face face = mesh.face(id);
                for (int axis = 0; axis < mesh.dimension(); axis++) {
                    sums[axis] += face.area() * entry.velocity().get(axis).value(face);
                }
                area += face.area();
            }
        }
        // Round an axis, the radial velocities cancel.
        return new Point(sums[0] / area, mesh.space() == Space.AXISYMMETRIC ? 0 : sums[1] / area, sums[2] / area);
    }
}
