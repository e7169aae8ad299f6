package kappaflow.casefile.keys;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.ScalarKeys;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.mesh.Point;

/** The {@code [physics]} section. */
public final class PhysicsKeys {
    static final String INCOMPRESSIBLE = "incompressible";
    static final String BOUSSINESQ = "boussinesq";
    static final String EULER = "euler";
    public static final String SCALAR = "scalar";

    public static final Key<String> MODEL =
            Key.required("model", Forms.choice(List.of(INCOMPRESSIBLE, BOUSSINESQ, EULER, SCALAR)), "The equations");
    static final Key<Double> MACH = Key.required("mach", Forms.NOT_NEGATIVE, "Of the free stream; 0 for gas at rest")
            .forTypes(EULER);

    private static final Key<Double> VISCOSITY = Key.optional(
                    "viscosity", Forms.POSITIVE, "Kinematic, in any consistent units")
            .forTypes(INCOMPRESSIBLE, BOUSSINESQ);
    private static final Key<Double> REYNOLDS = Key.optional(
                    "reynolds",
                    Forms.POSITIVE.that(value -> Double.isFinite(1 / value), "is too small", "Try 1e-6."),
                    "In place of `viscosity`, which is then 1 / `reynolds`")
            .forTypes(INCOMPRESSIBLE);
    private static final Key<List<Formula>> FORCE =
            Key.optional("force", Forms.VECTOR, "A body force per unit mass").forTypes(INCOMPRESSIBLE, BOUSSINESQ);
    private static final Key<Double> DIFFUSIVITY =
            Key.optional("diffusivity", Forms.POSITIVE, "Of heat").forTypes(BOUSSINESQ);
    private static final Key<Double> EXPANSION = Key.optional(
                    "expansion", Forms.NUMBER, "The coefficient of thermal expansion")
            .forTypes(BOUSSINESQ);
    private static final Key<Point> GRAVITY = Key.optional(
                    "gravity",
                    Forms.POINT,
                    "The force per unit mass is -`expansion` (T - `reference_temperature`) `gravity`")
            .forTypes(BOUSSINESQ);
    private static final Key<Double> REFERENCE_TEMPERATURE = Key.withDefault(
                    "reference_temperature", Forms.NUMBER, 0, "At which the fluid has no buoyancy")
            .forTypes(BOUSSINESQ);
    private static final Key<Double> PRANDTL = Key.optional(
                    "prandtl",
                    Forms.POSITIVE,
                    "With `rayleigh` or `grashof`, in place of `viscosity`, `diffusivity`, `expansion` and `gravity`")
            .forTypes(BOUSSINESQ);
    private static final Key<Double> RAYLEIGH = Key.optional(
                    "rayleigh",
                    Forms.POSITIVE,
                    "Means viscosity sqrt(Pr / Ra), diffusivity 1 / sqrt(Ra Pr) and the buoyancy T along +y")
            .forTypes(BOUSSINESQ);
    private static final Key<Double> GRASHOF = Key.optional(
                    "grashof", Forms.POSITIVE, "In place of `rayleigh`, which is then `grashof` times `prandtl`")
            .forTypes(BOUSSINESQ);
    private static final List<Key<?>> DIMENSIONAL = List.of(VISCOSITY, DIFFUSIVITY, EXPANSION, GRAVITY);
    private static final List<Key<?>> SCALED = List.of(PRANDTL, RAYLEIGH, GRASHOF);
    private static final Key<Double> ALPHA = Key.withDefault(
                    "alpha", Forms.NUMBER, 0, "The free stream's direction, in degrees from +x towards +y")
            .forTypes(EULER);
    private static final Key<Double> GAMMA = Key.withDefault(
                    "gamma",
                    Forms.number("a number above 1", "1.4", value -> value > 1),
                    1.4,
                    "The ratio of specific heats")
            .forTypes(EULER);

    public static final Section SECTION = new Section(
            "physics",
            Section.Count.ONE,
            Stream.concat(
                            Stream.<Key<?>>of(
                                    MODEL,
                                    VISCOSITY,
                                    REYNOLDS,
                                    FORCE,
                                    DIFFUSIVITY,
                                    EXPANSION,
                                    GRAVITY,
                                    REFERENCE_TEMPERATURE,
                                    PRANDTL,
                                    RAYLEIGH,
                                    GRASHOF,
                                    MACH,
                                    ALPHA,
                                    GAMMA),
                            ScalarKeys.KEYS.stream())
                    .toList(),
            List.of());

    private PhysicsKeys() {}

    public static void check(Entry entry, Path caseFile) {
        ScalarKeys.check(entry, caseFile);
        entry.forbidBoth(VISCOSITY, REYNOLDS, "Keep one: reynolds means viscosity = 1 / reynolds.");
        if (entry.find(MODEL).orElse("").equals(INCOMPRESSIBLE) && !entry.has(VISCOSITY) && !entry.has(REYNOLDS)) {
            entry.report("[physics] has neither viscosity nor reynolds", "Add one, such as reynolds = 100.");
        }
        if (entry.find(MODEL).orElse("").equals(BOUSSINESQ)) {
            checkBuoyant(entry);
        }
    }

    private static void checkBuoyant(Entry entry) {
        String forms = "Give prandtl with rayleigh or grashof, or else viscosity, diffusivity, expansion and gravity.";
        Optional<Key<?>> scaled = SCALED.stream().filter(entry::has).findFirst();
        Optional<Key<?>> dimensional = DIMENSIONAL.stream().filter(entry::has).findFirst();
        if (scaled.isPresent() && dimensional.isPresent()) {
            entry.forbidBoth(scaled.get(), dimensional.get(), forms);
            return;
        }
        entry.forbidBoth(RAYLEIGH, GRASHOF, "Keep one: rayleigh = grashof * prandtl.");
        List<Key<?>> needed =
                dimensional.isPresent() ? DIMENSIONAL : List.of(PRANDTL, entry.has(GRASHOF) ? GRASHOF : RAYLEIGH);
        List<String> missing =
                needed.stream().filter(key -> !entry.has(key)).map(Key::name).toList();
        if (!missing.isEmpty()) {
            entry.report("[physics] has no " + Words.list(missing, "or"), forms);
        }
    }

    public static PhysicsSpec build(Entry entry) {
        if (entry.get(MODEL).equals(SCALAR)) {
            return ScalarKeys.build(entry);
        } else if (entry.get(MODEL).equals(EULER)) {
            return new PhysicsSpec.Euler(entry.get(MACH), entry.get(ALPHA), entry.get(GAMMA));
        }
        List<Formula> force = entry.find(FORCE).orElse(List.of());
        if (entry.get(MODEL).equals(INCOMPRESSIBLE)) {
            return new PhysicsSpec.Incompressible(
                    entry.find(VISCOSITY).orElseGet(() -> 1 / entry.get(REYNOLDS)), force, Optional.empty());
        }
        double reference = entry.get(REFERENCE_TEMPERATURE);
        if (entry.has(PRANDTL)) {
            double prandtl = entry.get(PRANDTL);
            double grashof = entry.find(GRASHOF).orElseGet(() -> entry.get(RAYLEIGH) / prandtl);
            double viscosity = 1 / Math.sqrt(grashof);
            return new PhysicsSpec.Incompressible(
                    viscosity,
                    force,
                    Optional.of(new PhysicsSpec.Heat(viscosity / prandtl, new Point(0, 1), reference)));
        }
        Point gravity = entry.get(GRAVITY);
        Point buoyancy = new Point(-entry.get(EXPANSION) * gravity.x(), -entry.get(EXPANSION) * gravity.y());
        return new PhysicsSpec.Incompressible(
                entry.get(VISCOSITY),
                force,
                Optional.of(new PhysicsSpec.Heat(entry.get(DIFFUSIVITY), buoyancy, reference)));
    }
}
