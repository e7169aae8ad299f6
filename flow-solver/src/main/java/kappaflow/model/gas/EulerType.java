package kappaflow.model.gas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.CaseEntries;
import kappaflow.casefile.SampledFields;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.keys.InitialKeys;
import kappaflow.casefile.keys.SampleKeys;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.mesh.Point;
import kappaflow.model.MeshedCase;
import kappaflow.model.ModelType;
import kappaflow.physics.Model;
import kappaflow.physics.Motion;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;

/** The model {@code euler}. */
public final class EulerType implements ModelType {
    private static final Key<Double> MACH =
            Key.required("mach", Forms.NOT_NEGATIVE, "Of the free stream; 0 for gas at rest");
    private static final Key<Double> ALPHA =
            Key.withDefault("alpha", Forms.NUMBER, 0, "The free stream's direction, in degrees from +x towards +y");
    private static final Key<Double> GAMMA = Key.withDefault(
            "gamma", Forms.number("a number above 1", "1.4", value -> value > 1), 1.4, "The ratio of specific heats");

    static final Key<Formula> PRESSURE = Key.optional(
                    "pressure", Forms.FORMULA, "Static; by default the free stream's, 1 / `gamma`")
            .forTypes("outflow");

    private static final List<Key<Formula>> INITIAL = InitialKeys.ofFlowAnd(InitialKeys.field("rho", "The density"));

    @Override
    public String name() {
        return Euler.NAME;
    }

    @Override
    public List<Key<?>> physicsKeys() {
        return List.of(MACH, ALPHA, GAMMA);
    }

    @Override
    public List<BoundarySpec.Type> boundaryTypes() {
        return BoundarySpec.OF_FLOW;
    }

    @Override
    public List<Key<?>> boundaryKeys() {
        return List.of(PRESSURE);
    }

    @Override
    public List<Key<Formula>> initialKeys() {
        return INITIAL;
    }

    @Override
    public List<String> fields(Motion motion) {
        return SampledFields.ofFlow(motion, "p", "cp", "rho", "mach", "entropy");
    }

    @Override
    public void check(CaseEntries entries) {
        entries.refuseNusselt(name());
        if (entries.physics().find(MACH).filter(mach -> mach == 0).isPresent()) {
            Stream.concat(entries.quantities().stream(), entries.profiles().stream())
                    .filter(sample ->
                            sample.find(SampleKeys.FIELD).filter("cp"::equals).isPresent())
                    .forEach(sample -> sample.report(SampleKeys.FIELD, "cp has no meaning at mach = 0", "Use p."));
        }
        if (entries.motion().isAxisymmetric()
                && entries.physics()
                        .find(ALPHA)
                        .filter(alpha -> alpha % 180 != 0)
                        .isPresent()) {
            entries.physics()
                    .report(
                            ALPHA,
                            "a stream at an angle to the axis is not axisymmetric",
                            "Remove alpha, or use a 3D mesh.");
        }
    }

    @Override
    public boolean needsLimiter(Entry physics) {
        return true;
    }

    @Override
    public GasSpec read(Entry physics) {
        return new GasSpec(physics.get(MACH), physics.get(ALPHA), physics.get(GAMMA));
    }

    @Override
    public int variables(Motion motion) {
        return 2 + motion.components();
    }

    @Override
    public Problem problem(MeshedCase setting) {
        GasSpec spec = (GasSpec) setting.spec().physics();
        Euler gas = new Euler(
                spec.mach(),
                Math.toRadians(spec.alpha()),
                spec.gamma(),
                setting.spec().motion());
        GasChecks.reportUnsound(setting, gas);
        GasBoundaries conditions = new GasBoundaries(gas);
        Domain domain = setting.domain(entry -> switch (entry.type()) {
            case WALL, SLIP -> conditions.wall();
            case AXIS -> conditions.axis();
            case INFLOW -> conditions.inflow();
            case OUTFLOW -> conditions.outflow(entry.value(PRESSURE).orElse(Formula.constant(1 / gas.gamma())));
            case FARFIELD -> conditions.farfield();
            default -> throw new IllegalArgumentException("a gas has no condition of type " + entry.type());
        });
        Formula rho = setting.initial("rho", 1);
        Formula p = setting.initial("p", 1 / gas.gamma());
        List<Formula> velocity = setting.initialVelocity(gas.direction().times(gas.mach()));
        Problem.PointValues start = (x, y, z) -> gas.state(
                rho.value(x, y, z),
                Point.of(velocity.stream()
                        .map(component -> component.value(x, y, z))
                        .toList()),
                p.value(x, y, z));
        return new Problem(gas, domain, setting.spec().scheme(), Optional.empty(), setting.guess(start));
    }

    @Override
    public Model restore(double[] c) {
        return new Euler(c[0], c[1], c[2], Motion.after(3, c));
    }

    @Override
    public String likelyCause(Problem problem, Solution state) {
        return GasChecks.likelyCause((Euler) problem.model(), state);
    }

    @Override
    public String likelyBlowUp() {
        return "The gas may expand to a vacuum there";
    }
}
