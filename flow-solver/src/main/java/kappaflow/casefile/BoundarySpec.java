package kappaflow.casefile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;

/**
 * One boundary entry. It picks the faces on its sides whose centre meets {@code where}.
 *
 * @param name empty where the case gives none; several entries may share one
 * @param block counted from 0; empty for all
 * @param velocity its two components, or empty where the type has none
 * @param value of a scalar, or of its outward derivative
 */
public record BoundarySpec(
        Location location,
        String name,
        List<Side> sides,
        Optional<Integer> block,
        Optional<Formula> where,
        Type type,
        List<Formula> velocity,
        Optional<Formula> pressure,
        Optional<Formula> temperature,
        Optional<Formula> heatFlux,
        Optional<Formula> value) {
    /** The kind of condition. */
    public enum Type {
        WALL,
        SLIP,
        INFLOW,
        OUTFLOW,
        FARFIELD,
        PERIODIC,
        VALUE,
        GRADIENT
    }

    /** The values that it gives. */
    public List<Formula> values() {
        return Stream.concat(
                        velocity.stream(),
                        Stream.of(pressure, temperature, heatFlux, value).flatMap(Optional::stream))
                .toList();
    }

    public boolean usesTime() {
        return values().stream().anyMatch(Formula::usesTime);
    }

    /** With its values as they are at a time. */
    public BoundarySpec at(double time) {
        UnaryOperator<Formula> then = formula -> formula.at(time);
        return new BoundarySpec(
                location,
                name,
                sides,
                block,
                where,
                type,
                Formula.at(velocity, time),
                pressure.map(then),
                temperature.map(then),
                heatFlux.map(then),
                value.map(then));
    }

    /** The faces on its sides and block that the mesh does not join to others, and of its name if the mesh has that. */
    public List<FaceId> candidates(Mesh mesh) {
        Optional<Set<FaceId>> named = named(mesh);
        return mesh.sideFaces().stream()
                .filter(id -> covers(id)
                        && mesh.partner(id).isEmpty()
                        && (named.isEmpty() || named.get().contains(id)))
                .toList();
    }

    /** The faces, joined or not, that it makes walls by a name of the mesh's. */
    public List<FaceId> namedWalls(Mesh mesh) {
        return named(mesh)
                .filter(faces ->
                        List.of(Type.WALL, Type.SLIP, Type.VALUE, Type.GRADIENT).contains(type))
                .orElse(Set.of())
                .stream()
                .filter(id -> covers(id) && meets(mesh.face(id)))
                .toList();
    }

    /** The faces that it picks, some of which a later entry may take. */
    public List<FaceId> picks(Mesh mesh) {
        return candidates(mesh).stream().filter(id -> meets(mesh.face(id))).toList();
    }

    private Optional<Set<FaceId>> named(Mesh mesh) {
        return Words.match(name, mesh.names().keySet()).map(mesh.names()::get);
    }

    private boolean covers(FaceId id) {
        return sides.contains(id.side()) && block.orElse(id.block()) == id.block();
    }

    private boolean meets(Face face) {
        return where.isEmpty() || where.get().value(face) != 0;
    }
}
