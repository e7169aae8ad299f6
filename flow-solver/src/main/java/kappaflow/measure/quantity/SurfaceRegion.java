package kappaflow.measure.quantity;

import java.util.List;
import kappaflow.casefile.SampledFields;
import kappaflow.measure.field.Fields;
import kappaflow.measure.locate.BoundaryRun;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;
import kappaflow.scheme.solution.Cubic;

/**
 * A field on the faces of a named boundary of a 3D mesh. A field of the grid, on any mesh, has no values between them.
 */
record SurfaceRegion(Fields fields, String field, List<FaceId> faces) implements Region {
    @Override
    public double mean() {
        Moments moments = new Moments();
        faces.forEach(face -> moments.add(fields.mesh().face(face).area(), fields.onFace(field, face)));
        return moments.mean();
    }

    /**
     * From the best face, the extremum is sought along the two rows of faces that cross there, as along a boundary in
     * 2D. The two gains add up to second order, also at the boundary's rim.
     */
    @Override
    public List<Extremum> extrema(int sign) {
        if (faces.isEmpty()) {
            return List.of();
        }
        double[] values =
                faces.stream().mapToDouble(face -> fields.onFace(field, face)).toArray();
        int best = Extremum.best(values, sign);
        FaceId face = faces.get(best);
        Point centre = fields.mesh().face(face).centre();
        double value = values[best];
        Point position = centre;
        for (int tangent = 0; tangent < 2 && !SampledFields.belongsToGrid(field); tangent++) {
            BoundaryRun row = BoundaryRun.round(fields.geometry().domain(), face, tangent, Cubic.WIDTH);
            int station = 1 + row.indexOf(face);
            Extremum along = fields.trace(field, row).extremumNear(station, sign);
            value += along.value() - values[best];
            position = position.plus(along.position().minus(centre));
        }
        boolean magnitude = fields.blocks().get(0).isMagnitude(field);
        return List.of(new Extremum(magnitude ? Math.max(0, value) : value, position));
    }
}
