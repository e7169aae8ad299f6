package kappaflow.measure.quantity;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.Segment;
import kappaflow.casefile.WallProbe;
import kappaflow.casefile.formula.Formula;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.Surface;
import kappaflow.measure.field.Trace;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.physics.HeldFlow;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;

/** Measures one quantity on one solution. */
public final class Quantities {
    /** A free stream within this angle of the z axis runs along it. */
    private static final double ALONG_Z = 1e-9;

    private final QuantitySpec spec;
    private final Fields fields;
    private final double time;

    private Quantities(QuantitySpec spec, Fields fields, double time) {
        this.time = time;
        this.spec = spec;
        this.fields = fields;
    }

    public static QuantityResult measure(QuantitySpec spec, Fields fields, double time) {
        return new Quantities(spec, fields.referredTo(spec.referenceSpeed()), time).measure();
    }

    private QuantityResult measure() {
        Point stream = fields.stream().direction();
        return switch (spec.type()) {
            case POINT -> spec.onWall().map(this::onWall).orElseGet(() -> QuantityResult.of(spec, point()));
            case DIFFERENCE -> QuantityResult.of(spec, difference());
            case MIN -> extremum(-1);
            case MAX -> extremum(1);
            case MEAN ->
                spec.byFlow()
                        ? bulk()
                        : QuantityResult.of(spec, Region.of(spec, fields).mean());
            case HEAT_FLOW ->
                QuantityResult.of(
                        spec, overFaces((surface, side, k) -> surface.heatFlux(side, k) * surface.area(side, k)));
            case CROSSING -> crossing();
            case FORCE ->
                QuantityResult.of(spec, force(spec.direction().orElseThrow().unit()));
            case LIFT -> QuantityResult.of(spec, force(liftDirection(stream)) / referenceForce());
            case DRAG -> QuantityResult.of(spec, force(stream) / referenceForce());
            case MOMENT -> QuantityResult.of(spec, moment() / (referenceForce() * spec.referenceLength()));
            case TORQUE ->
                QuantityResult.of(
                        spec,
                        overFaces((surface, side, k) ->
                                surface.moment(side, k, Point.ZERO).x()));
            case NUSSELT -> QuantityResult.of(spec, nusselt());
            case MASS_FLOW -> QuantityResult.of(spec, overFaces(Surface::massFlow));
            case DRIVING_FORCE -> QuantityResult.of(spec, drivingForce());
            case ERROR -> QuantityResult.of(spec, error());
        };
    }

    /** A net flow under this part of a typical one is iteration error. */
    private static final double NO_FLOW = 1e-6;

    private QuantityResult bulk() {
        double carried = 0;
        for (FaceId face : fields.geometry().faces(spec.boundary().orElseThrow())) {
            carried += fields.blocks().get(face.block()).surface().massFlow(face.side(), face.index())
                    * fields.onFace(spec.field(), face);
        }
        double flow = overFaces(Surface::massFlow);
        double typical = overFaces(Surface::area)
                * fields.blocks()
                        .get(0)
                        .solution()
                        .model()
                        .variables()
                        .get(Model.P)
                        .fluxScale();
        return Math.abs(flow) > NO_FLOW * typical
                ? QuantityResult.of(spec, carried / flow)
                : QuantityResult.missing(spec, "no mass flows through its boundary");
    }

    private double drivingForce() {
        HeldFlow held = drivenFlows(spec, fields.geometry().domain()).get(0);
        return fields.blocks().get(0).solution().control(held)
                * held.drive().orElseThrow().perControl();
    }

    /** The periodic flows at a given rate that a quantity may mean. */
    static List<HeldFlow> drivenFlows(QuantitySpec spec, Domain domain) {
        return domain.heldFlows().stream()
                .filter(held -> held.drive().isPresent()
                        && spec.boundary().orElse(held.name()).equals(held.name()))
                .toList();
    }

    private double point() {
        return fields.at(spec.field(), spec.at().orElseThrow());
    }

    private QuantityResult onWall(WallProbe probe) {
        return fields.geometry()
                .probes()
                .computeIfAbsent(
                        probe, key -> fields.search(key).points().stream().findFirst())
                .map(point -> QuantityResult.of(spec, fields.at(spec.field(), point), point.position()))
                .orElseGet(() -> QuantityResult.missing(
                        spec, "its boundary does not pass " + probe.position() + " on this grid"));
    }

    private double difference() {
        Segment ends = spec.line().orElseThrow();
        return fields.at(spec.field(), ends.from()) - fields.at(spec.field(), ends.to());
    }

    private List<BlockField> blocks() {
        return fields.everywhere(spec.field());
    }

    private List<Trace> traces() {
        return fields.traces(spec.field(), spec.line(), spec.boundary(), spec.plane());
    }

    private QuantityResult extremum(int sign) {
        return Region.of(spec, fields).extrema(sign).stream()
                .reduce((best, next) -> Extremum.beats(next.value(), best.value(), sign) ? next : best)
                .map(best -> QuantityResult.of(spec, best.value(), best.position()))
                .orElseGet(() -> QuantityResult.missing(spec, "no part of it lies on this grid"));
    }

    private QuantityResult crossing() {
        List<Trace> traces = traces();
        if (!Double.isFinite(traces.stream().mapToDouble(Trace::integral).sum())) {
            return QuantityResult.missing(spec, QuantityResult.NOT_FINITE);
        }
        List<Point> found = Crossings.find(traces, spec.level());
        int which = spec.which() == QuantitySpec.LAST ? found.size() : spec.which();
        if (found.isEmpty()) {
            return QuantityResult.missing(spec, spec.field() + " does not cross " + spec.level());
        } else if (which > found.size()) {
            String times = found.size() == 1 ? "once" : found.size() + " times";
            return QuantityResult.missing(
                    spec,
                    String.format(
                            Locale.ROOT,
                            "%s crosses %s only %s, so there is no crossing %d",
                            spec.field(),
                            spec.level(),
                            times,
                            which));
        }
        Point position = found.get(which - 1);
        return QuantityResult.of(spec, spec.coordinate().of(position), position);
    }

    private double force(Point direction) {
        return overFaces((surface, side, k) -> force(surface, side, k).dot(direction));
    }

    private Point force(Surface surface, Side side, int k) {
        if (spec.part().isEmpty()) {
            return surface.force(side, k);
        }
        Point viscous = surface.viscousForce(side, k);
        return spec.part().get() == QuantitySpec.Part.VISCOUS
                ? viscous
                : surface.force(side, k).minus(viscous);
    }

    /** Across the stream in the x-y plane, which is along y for a stream along x or z. */
    private static Point liftDirection(Point stream) {
        Point across = Point.axis(2).cross(stream);
        return across.length() > ALONG_Z ? across.unit() : Point.axis(1);
    }

    /** About the z direction and positive clockwise, which is nose up in a stream from the left. */
    private double moment() {
        Point pivot = spec.at().orElseThrow();
        return -overFaces((surface, side, k) -> surface.moment(side, k, pivot).z());
    }

    private double nusselt() {
        double gradient = overFaces(Surface::temperatureGradient) / overFaces(Surface::area);
        return Math.abs(gradient) * spec.referenceLength() / spec.referenceTemperatureDifference();
    }

    private double referenceForce() {
        return fields.stream().dynamicPressure() * spec.referenceArea().orElse(spec.referenceLength());
    }

    private interface FaceValue {
        double of(Surface surface, Side side, int face);
    }

    private double overFaces(FaceValue value) {
        double sum = 0;
        for (FaceId face : fields.geometry().faces(spec.boundary().orElseThrow())) {
            sum += value.of(fields.blocks().get(face.block()).surface(), face.side(), face.index());
        }
        return sum;
    }

    /** A pressure that no boundary fixes is known only up to a constant, which is not counted as an error. */
    private double error() {
        Formula exact = spec.exact().orElseThrow().at(time);
        Moments moments = Volumes.moments(blocks(), Optional.of(exact));
        boolean floats = List.of("p", "cp").contains(spec.field())
                && fields.blocks().stream()
                        .allMatch(block ->
                                block.block().isSolid() || block.surface().leavesPressureOpen());
        if (spec.largestError()) {
            double offset = floats ? moments.mean() : 0;
            return blocks().stream()
                    .mapToDouble(field -> Volumes.largestDistance(field, exact, offset))
                    .max()
                    .orElseThrow();
        }
        return floats ? Math.sqrt(moments.variance()) : moments.rootMeanSquare();
    }
}
