package kappaflow.measure.quantity;

import java.util.List;
import java.util.Optional;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.SampledFields;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.Trace;
import kappaflow.measure.locate.SamplePath;
import kappaflow.mesh.Space;

/** A part of the domain over which a field has a mean and extremes. */
interface Region {
    /** NaN if no part of the region lies on the grid. */
    double mean();

    /** The maximum for sign 1 and the minimum for -1 of each of the region's parts. */
    List<Extremum> extrema(int sign);

    /** The plane, line or boundary of a quantity, or else the whole domain. */
    static Region of(QuantitySpec spec, Fields fields) {
        if (spec.plane().isPresent() && spec.boundary().isEmpty()) {
            return new PlaneRegion(fields, spec.field(), spec.plane().get());
        } else if (spec.boundary().isPresent()
                && spec.plane().isEmpty()
                && (fields.mesh().dimension() == 3 || SampledFields.belongsToGrid(spec.field()))) {
            return new SurfaceRegion(
                    fields,
                    spec.field(),
                    fields.geometry().faces(spec.boundary().get()));
        } else if (spec.line().isPresent() || spec.boundary().isPresent()) {
            return new Curves(
                    fields.traces(spec.field(), spec.line(), spec.boundary(), spec.plane()),
                    fields.mesh().space());
        }
        return new Whole(fields.everywhere(spec.field()));
    }

    /** The whole domain. */
    record Whole(List<BlockField> blocks) implements Region {
        @Override
        public double mean() {
            return Volumes.moments(blocks, Optional.empty()).mean();
        }

        @Override
        public List<Extremum> extrema(int sign) {
            return blocks.stream().map(field -> Volumes.extremum(field, sign)).toList();
        }
    }

    /** A line, a boundary of a 2D mesh, or a cut through one of a 3D mesh. */
    record Curves(List<Trace> traces, Space space) implements Region {
        /** A curve whose mean radius is under this part of its length lies on the axis. */
        private static final double ON_AXIS = 1e-12;

        /** In axisymmetric flow this is over the area that the curve sweeps out, unless it lies on the axis. */
        @Override
        public double mean() {
            Moments byLength = new Moments();
            Moments byArea = new Moments();
            for (Trace trace : traces) {
                SamplePath path = trace.path();
                for (int k = 0; k < path.stations().length; k++) {
                    byLength.add(path.weight(k), trace.atStation(k));
                    byArea.add(path.weight(k) * path.point(path.stations()[k]).y(), trace.atStation(k));
                }
            }
            boolean sweeps =
                    space == Space.AXISYMMETRIC && byArea.weight() > ON_AXIS * byLength.weight() * byLength.weight();
            return (sweeps ? byArea : byLength).mean();
        }

        @Override
        public List<Extremum> extrema(int sign) {
            return traces.stream().map(trace -> trace.extremum(sign)).toList();
        }
    }
}
