package kappaflow.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import kappaflow.casefile.message.Location;

/**
 * A field along either a line or a named boundary.
 *
 * @param name safe as a file name, and different from the other profiles' in any letter case
 * @param plane that cuts the boundary, in 3D
 * @param referenceSpeed of cf; empty for the free stream's
 */
public record ProfileSpec(
        Location location,
        String name,
        String field,
        Optional<Segment> line,
        Optional<String> boundary,
        Optional<CutPlane> plane,
        OptionalDouble referenceSpeed,
        Optional<Reference> reference) {
    /**
     * A table to compare with.
     *
     * @param file as the case spells it
     * @param coordinate the one that the rows' positions are values of
     * @param rows at least one, in order of position
     * @param tolerance of the largest deviation; a relative one refers to the table's largest magnitude
     */
    public record Reference(String file, Coordinate coordinate, List<Row> rows, Tolerance tolerance) {}

    /** One row of a reference table. */
    public record Row(double position, double value) {}
}
