package kappaflow.model.scalar;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.SpatialFunction;
import kappaflow.model.BoundaryMap;
import kappaflow.model.incompressible.FlowScales;
import kappaflow.physics.BoundaryCondition;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.WakeCut;
import kappaflow.setup.StoredFlow;

/** Puts the scalar model of a case on its mesh, with typical sizes that make its units not matter. */
public final class ScalarBuilder {
    /** The step of the differences that give a flux's slope, as a part of phi's size. */
    private static final double SLOPE_STEP = 1e-7;

    private static final int FLUX_SAMPLES = 32;

    private final Case spec;
    private final PhysicsSpec.Scalar physics;
    private final BoundaryMap boundaries;
    private final Mesh mesh;
    private final Optional<Formula> start;

    /** Those at which the typical sizes are taken. */
    private final List<Double> times;

    /** The values of phi on the boundary and at the start. */
    private final DoubleSummaryStatistics given = new DoubleSummaryStatistics();

    private double steepest;

    public ScalarBuilder(Case spec, PhysicsSpec.Scalar physics, BoundaryMap boundaries, List<Double> times) {
        this.spec = spec;
        this.times = times;
        this.physics = physics;
        this.boundaries = boundaries;
        mesh = boundaries.domain(entry -> face -> state -> {}).mesh();
        start = Optional.ofNullable(spec.initial().get(Scalar.NAME));
        for (BoundarySpec entry : boundaries.entries()) {
            List<Face> faces = boundaries.faces(entry);
            for (double time : times) {
                entry.at(time).value().ifPresent(value -> faces.forEach(face -> note(entry, value, face)));
            }
        }
        start.ifPresent(formula -> given.combine(FlowScales.sample(mesh, formula)));
    }

    private void note(BoundarySpec entry, Formula formula, Face face) {
        double value = formula.value(face);
        if (entry.type() == BoundarySpec.Type.VALUE) {
            given.accept(value);
        } else {
            steepest = Math.max(steepest, Math.abs(value));
        }
    }

    /** Throws a {@link CaseException} for a problem that has no solution, or no single one. */
    public Problem build() {
        Transport transport = transport();
        Scalar model = new Scalar(transport, scales(transport), OptionalDouble.empty());
        // In time, the start decides the level, and nothing has to settle.
        if (spec.time().isEmpty() && new ScalarChecks(physics, boundaries, mesh).leavesLevelOpen(model)) {
            model = new Scalar(
                    transport,
                    model.scales(),
                    OptionalDouble.of(start.map(this::mean).orElse(0.0)));
        }
        Optional<Formula> source =
                Optional.of(physics.source()).filter(f -> !coefficient(f).isZero());
        return new Problem(
                model,
                domain(model),
                spec.scheme(),
                source.map(ScalarBuilder::source),
                start.map(ScalarBuilder::values));
    }

    private Transport transport() {
        Advection fixed = carrier();
        DoubleFunction<Transport> atTime = time -> {
            PhysicsSpec.Scalar then = physics.at(time);
            return new Transport(
                    then.velocity().isEmpty()
                            ? fixed
                            : new Advection.Velocity(
                                    coefficient(then.velocity().get(0)),
                                    coefficient(then.velocity().get(1))),
                    new Diffusivity(then.diffusivity().stream()
                            .map(ScalarBuilder::coefficient)
                            .toList()),
                    coefficient(then.reaction()));
        };
        Transport first = atTime.apply(0);
        return physics.coefficients().stream().anyMatch(Formula::usesTime)
                ? new Transport(first.carrier(), first.diffusivity(), first.reaction(), Optional.of(atTime))
                : first;
    }

    private Domain domain(Scalar model) {
        return boundaries.domain(entry -> entry.usesTime() || model.varies()
                ? BoundaryCondition.varying(time -> condition(model.atTime(time), entry.at(time)))
                : condition(model, entry));
    }

    private static BoundaryCondition condition(Scalar model, BoundarySpec entry) {
        ScalarBoundaries conditions = new ScalarBoundaries(model);
        return entry.type() == BoundarySpec.Type.VALUE
                ? conditions.value(entry.value().orElseThrow())
                : conditions.gradient(entry.value().orElseThrow());
    }

    private static Problem.PointValues source(Formula formula) {
        return formula.usesTime() ? Problem.PointValues.varying(time -> values(formula.at(time))) : values(formula);
    }

    /** The largest of a size over the typical times. */
    private double ever(DoubleUnaryOperator size) {
        return times.stream().mapToDouble(size::applyAsDouble).max().orElseThrow();
    }

    private double largestDiffusivity(double time) {
        return new ScalarChecks(physics.at(time), boundaries, mesh).largestDiffusivity();
    }

    private static Problem.PointValues values(Formula formula) {
        return (x, y, z) -> new double[] {formula.value(x, y, 0)};
    }

    private static Coefficient coefficient(Formula formula) {
        return new Coefficient(formula, formula.isConstant());
    }

    private double mean(Formula field) {
        return ScalarChecks.integral(mesh, field, 1) / ScalarChecks.integral(mesh, (x, y, z) -> 1, 1);
    }

    /** Where no formulas give a velocity. */
    private Advection carrier() {
        if (physics.flow().isPresent()) {
            Mesh solved = WakeCut.regroup(boundaries.domain(entry -> face -> state -> {}))
                    .mesh();
            return StoredFlow.read(
                    physics.flow().get().file(), solved, physics.flow().get().location());
        } else if (!physics.flux().isEmpty()) {
            double size = given.getCount() == 0 ? 0 : Math.max(-given.getMin(), given.getMax());
            List<Formula> flux = physics.flux();
            return new Advection.Flux(
                    flux.get(0)::applyUnchecked, flux.get(1)::applyUnchecked, SLOPE_STEP * (size > 0 ? size : 1));
        }
        return Advection.Velocity.REST;
    }

    /** phi varies as its given values do, or by what the source and the given gradients build up. */
    private Scalar.Scales scales(Transport transport) {
        double diffusivity = ever(this::largestDiffusivity);
        double[] extents = FlowScales.extents(mesh, boundaries.periods().size());
        double length = Math.min(extents[0], extents[1]);
        double middle = given.getCount() == 0 ? 0 : 0.5 * (given.getMin() + given.getMax());
        double speed = ever(time -> speed(transport
                .evolution()
                .map(later -> later.apply(time))
                .orElse(transport)
                .carrier()));
        double rate = ever(time -> largest(physics.reaction().at(time)));
        double exchange = new Scalar.Scales(middle, 1, length, speed, diffusivity, rate).exchange();
        double gained = (ever(time -> largest(physics.source().at(time))) + rate * Math.abs(middle)) * length
                + steepest * diffusivity;
        double spread = Math.max(FlowScales.range(given), gained / exchange);
        double fallback = middle != 0 ? Math.abs(middle) : 1;
        return new Scalar.Scales(middle, spread > 0 ? spread : fallback, length, speed, diffusivity, rate);
    }

    private double largest(SpatialFunction field) {
        DoubleSummaryStatistics values = FlowScales.sample(mesh, field);
        return Math.max(-values.getMin(), values.getMax());
    }

    private double speed(Advection carrier) {
        if (carrier instanceof Advection.Velocity) {
            return largest((x, y, z) -> speed(carrier, x, y, 0));
        }
        double fastest = 0;
        for (int k = 0; k <= FLUX_SAMPLES && carrier instanceof Advection.Flux; k++) {
            double phi = given.getCount() == 0 ? 0 : given.getMin() + FlowScales.range(given) * k / FLUX_SAMPLES;
            double speed = speed(carrier, 0, 0, phi);
            if (!Double.isFinite(speed)) {
                throw new CaseException(
                        physics.flux().get(0).location(),
                        "the flux is not finite at phi = " + Words.number(phi) + ", which is among the given values",
                        "Guard divisions, roots and logarithms with if(c, a, b).");
            }
            fastest = Math.max(fastest, speed);
        }
        for (Block block : carrier instanceof Advection.Stream ? mesh.blocks() : List.<Block>of()) {
            for (int point = 0; point < (block.ni() + 1) * (block.nj() + 1); point++) {
                fastest = Math.max(fastest, speed(carrier, block.x(point), block.y(point), 0));
            }
        }
        return fastest;
    }

    private static double speed(Advection carrier, double x, double y, double phi) {
        return Math.hypot(carrier.speed(0, x, y, phi), carrier.speed(1, x, y, phi));
    }
}
