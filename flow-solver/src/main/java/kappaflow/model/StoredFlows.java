package kappaflow.model;

import java.nio.file.Path;
import kappaflow.casefile.message.Location;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.SpatialFunction;

/** Reads the flow of a stored result, for a model that a given flow carries. */
@FunctionalInterface
public interface StoredFlows {
    /** The stream function and the velocity, as functions of a 2D mesh's points alone. */
    record Flow(SpatialFunction psi, SpatialFunction u, SpatialFunction v) {}

    /** {@code mesh} is the one that the solver works on. Throws a {@link CaseException} if the result will not do. */
    Flow read(Path file, Mesh mesh, Location location);
}
