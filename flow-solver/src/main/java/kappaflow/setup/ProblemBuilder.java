package kappaflow.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.PeakTimes;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.SpatialFunction;
import kappaflow.method.staggered.StaggeredLevel;
import kappaflow.model.BoundaryMap;
import kappaflow.model.ValueChecks;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.boussinesq.Heating;
import kappaflow.model.gas.Euler;
import kappaflow.model.gas.GasBoundaries;
import kappaflow.model.incompressible.BodyForce;
import kappaflow.model.incompressible.FlowScales;
import kappaflow.model.incompressible.MassBalance;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.model.scalar.ScalarBuilder;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Model;
import kappaflow.scheme.Centring;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.WakeCut;

/** Makes the mesh of a case and puts its equations and conditions on it. */
public final class ProblemBuilder {
    private static final Formula ZERO = Formula.constant(0);
    private static final String NO_CONDITION = "periodic faces are joined, and the other types belong to a scalar";

    private final Case spec;
    private final Mesh mesh;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final BoundaryMap boundaries;
    private final ValueChecks values;
    private final List<Double> times;

    private ProblemBuilder(Case spec) {
        this.spec = spec;
        mesh = MeshBuilder.build(spec.mesh(), spec.boundaries());
        boundaries = new BoundaryMap(spec, mesh, mistakes);
        values = new ValueChecks(mesh, boundaries, mistakes);
        times = PeakTimes.of(spec, mesh);
    }

    /** Throws a {@link CaseException} with the mistakes that only show on the mesh. */
    public static Problem build(Case spec) {
        ProblemBuilder builder = new ProblemBuilder(spec);
        builder.values.requireTime(spec);
        builder.values.requireFinite(spec);
        Problem problem = builder.ofModel();
        builder.requireCentring(problem);
        return new Problem(
                problem.model(),
                WakeCut.regroup(problem.domain()),
                problem.scheme(),
                problem.source(),
                problem.guess());
    }

    private Problem ofModel() {
        if (spec.physics() instanceof PhysicsSpec.Euler gas) {
            return gas(new Euler(gas.mach(), Math.toRadians(gas.alpha()), gas.gamma()));
        }
        CaseException.throwIfAny(mistakes);
        return spec.physics() instanceof PhysicsSpec.Scalar scalar
                ? new ScalarBuilder(spec, scalar, boundaries, times).build()
                : liquid((PhysicsSpec.Incompressible) spec.physics());
    }

    private void requireCentring(Problem problem) {
        try {
            if (spec.scheme().centring() == Centring.STAGGERED) {
                StaggeredLevel.requireSupported(problem);
            } else if (spec.scheme().centring() == Centring.VERTEX) {
                problem.domain().requireVertexCentring();
            }
        } catch (MeshException refused) {
            throw new CaseException(
                    spec.mesh().location(),
                    String.valueOf(refused.getMessage()),
                    "Use centring = \"cell\" in [scheme], which serves every mesh.");
        }
    }

    private Problem liquid(PhysicsSpec.Incompressible physics) {
        Domain domain = domain(entry -> liquidCondition(entry, ZERO));
        requireMassBalance(domain);
        BodyForce force = BodyForce.of(physics.force(), domain.mesh(), boundaries.periods());
        Optional<Problem.PointValues> guess = guess(liquidValues(initial("p", 0), initial("u", 0), initial("v", 0)));
        FlowScales scales = new FlowScales(
                physics.viscosity(), domain, force, guess, boundaries.periods().size(), times);
        if (physics.heat().isEmpty()) {
            Model model = scales.model(scales.forcedSpeed(ZERO));
            return new Problem(
                    model,
                    domain(entry -> liquidCondition(entry, (x, y, z) -> model.restPressure(x, y))),
                    spec.scheme(),
                    force.rest(),
                    guess.map(values -> lessRestPressure(model, values)));
        }
        Heating heating = new Heating(spec, physics.heat().get(), domain.mesh(), boundaries, times);
        Boussinesq model = heating.model(physics.viscosity(), scales);
        return new Problem(
                model,
                domain(entry -> heating.condition(model, entry, liquidCondition(entry, ZERO))),
                spec.scheme(),
                force.rest(),
                guess.or(() -> heating.leavesLevelOpen()
                                ? Optional.of(liquidValues(ZERO, ZERO, ZERO))
                                : Optional.empty())
                        .map(values -> buoyantGuess(model, lessRestPressure(model, values))));
    }

    /** An entry that uses the time gets its condition anew for each time. */
    private Domain domain(Function<BoundarySpec, BoundaryCondition> condition) {
        return boundaries.domain(entry -> entry.usesTime()
                ? BoundaryCondition.varying(time -> condition.apply(entry.at(time)))
                : condition.apply(entry));
    }

    private void requireMassBalance(Domain domain) {
        if (spec.boundaries().stream().noneMatch(BoundarySpec::usesTime)) {
            MassBalance.require(domain, boundaries);
            return;
        }
        for (double time : ValueChecks.someTimes(spec)) {
            try {
                MassBalance.require(domain, new BoundaryMap(spec.at(time), mesh, new ArrayList<>()));
            } catch (CaseException unbalanced) {
                Mistake first = unbalanced.mistakes().get(0);
                throw new CaseException(
                        first.location(), "at t = " + Words.number(time) + ", " + first.cause(), first.suggestion());
            }
        }
    }

    /** The state holds p less the pressure of fluid at rest. */
    private Problem.PointValues lessRestPressure(Model model, Problem.PointValues guess) {
        boolean hasPressure = spec.initial().containsKey("p");
        return (x, y, z) -> {
            double[] state = guess.at(x, y, 0);
            state[Model.P] -= hasPressure ? model.restPressure(x, y) : 0;
            return state;
        };
    }

    /** The state holds T less the middle temperature. */
    private Problem.PointValues buoyantGuess(Boussinesq model, Problem.PointValues flow) {
        double middle = model.temperatures().middle();
        Formula temperature = initial("T", middle);
        return (x, y, z) -> {
            double[] state = Arrays.copyOf(flow.at(x, y, 0), Boussinesq.T + 1);
            state[Boussinesq.T] = temperature.value(x, y, 0) - middle;
            return state;
        };
    }

    private static Problem.PointValues liquidValues(Formula p, Formula u, Formula v) {
        return (x, y, z) -> new double[] {p.value(x, y, 0), u.value(x, y, 0), v.value(x, y, 0)};
    }

    /** {@code leftOut} is taken from a given pressure. */
    private static BoundaryCondition liquidCondition(BoundarySpec entry, SpatialFunction leftOut) {
        Formula given = entry.pressure().orElse(ZERO);
        SpatialFunction pressure = (x, y, z) -> given.value(x, y, 0) - leftOut.value(x, y, 0);
        List<Formula> velocity = entry.velocity();
        return switch (entry.type()) {
            case WALL, INFLOW -> ViscousBoundaries.velocity(velocity.get(0), velocity.get(1));
            case SLIP -> ViscousBoundaries.slip(2);
            case OUTFLOW -> ViscousBoundaries.outflow(pressure, 2);
            case PERIODIC, VALUE, GRADIENT -> throw new IllegalArgumentException(NO_CONDITION);
            case FARFIELD -> ViscousBoundaries.farfield(pressure, velocity.get(0), velocity.get(1));
        };
    }

    private Problem gas(Euler gas) {
        values.requireSoundGas(spec, gas);
        CaseException.throwIfAny(mistakes);
        GasBoundaries conditions = new GasBoundaries(gas);
        Formula streamPressure = Formula.constant(1 / gas.gamma());
        Domain domain = domain(entry -> switch (entry.type()) {
            case WALL, SLIP -> conditions.wall();
            case INFLOW -> conditions.inflow();
            case OUTFLOW -> conditions.outflow(entry.pressure().orElse(streamPressure));
            case PERIODIC, VALUE, GRADIENT -> throw new IllegalArgumentException(NO_CONDITION);
            case FARFIELD -> conditions.farfield();
        });
        Formula rho = initial("rho", 1);
        Formula u = initial("u", gas.startState()[Model.U]);
        Formula v = initial("v", gas.startState()[Model.V]);
        Formula p = initial("p", 1 / gas.gamma());
        Problem.PointValues start =
                (x, y, z) -> gas.state(rho.value(x, y, 0), u.value(x, y, 0), v.value(x, y, 0), p.value(x, y, 0));
        return new Problem(gas, domain, spec.scheme(), Optional.empty(), guess(start));
    }

    private Formula initial(String field, double otherwise) {
        return spec.initial().getOrDefault(field, Formula.constant(otherwise));
    }

    private Optional<Problem.PointValues> guess(Problem.PointValues start) {
        return spec.initial().isEmpty() ? Optional.empty() : Optional.of(start);
    }
}
