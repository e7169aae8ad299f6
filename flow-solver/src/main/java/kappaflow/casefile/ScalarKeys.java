package kappaflow.casefile;

import static kappaflow.casefile.keys.PhysicsKeys.SCALAR;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.files.TextFile;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.toml.Given;
import kappaflow.model.scalar.Scalar;

/** The keys of {@code [physics]} for the scalar model. */
public final class ScalarKeys {
    /** Either two components, or the path of a result. */
    private record Velocity(List<Formula> components, Optional<String> file) {}

    private static final Key<Velocity> VELOCITY = Key.optional(
                    "velocity",
                    Form.of(
                            "two numbers or formulas, or a file",
                            "[\"2*y\", 0] or \"output/cavity/result.h5\"",
                            ScalarKeys::velocity),
                    "Of the flow that carries phi, or the result of a flow on the same mesh; by default none")
            .forTypes(SCALAR);
    public static final Key<List<Formula>> FLUX = Key.optional(
                    "flux",
                    Form.of(
                            "two formulas in phi",
                            "[\"phi^2/2\", \"phi\"]",
                            given -> Form.two(given, item -> Forms.formula(item, List.of(Scalar.NAME)))),
                    "In place of `velocity`: a nonlinear flux along x and y")
            .forTypes(SCALAR);
    static final Key<List<Formula>> DIFFUSIVITY = Key.withDefault(
                    "diffusivity",
                    Form.of(
                            "a number or a formula, or two rows of two",
                            "0.01 or [[2, 1], [1, 2]]",
                            ScalarKeys::diffusivity),
                    0,
                    "K of the flux -K grad(phi); it may jump")
            .forTypes(SCALAR);
    private static final Key<Formula> REACTION = Key.withDefault(
                    "reaction", Forms.FORMULA, 0, "The rate at which phi decays")
            .forTypes(SCALAR);
    private static final Key<Formula> SOURCE = Key.withDefault(
                    "source", Forms.FORMULA, 0, "What phi gains in unit time")
            .forTypes(SCALAR);

    public static final List<Key<?>> KEYS = List.of(VELOCITY, FLUX, DIFFUSIVITY, REACTION, SOURCE);

    private ScalarKeys() {}

    private static Velocity velocity(Given given) {
        return given.value() instanceof String
                ? new Velocity(List.of(), Optional.of(Forms.text(given)))
                : new Velocity(Forms.VECTOR.read(given), Optional.empty());
    }

    private static List<Formula> diffusivity(Given given) {
        if (!(given.value() instanceof List)) {
            return List.of(Forms.FORMULA.read(given));
        }
        return Form.two(given, row -> Form.two(row, Forms.FORMULA::read)).stream()
                .flatMap(List::stream)
                .toList();
    }

    public static void check(Entry entry, Path caseFile) {
        entry.forbidBoth(VELOCITY, FLUX, "Keep one: velocity = [a, b] is the flux [a*phi, b*phi].");
        try {
            // The resolved text is kept with the results, far from the case file.
            entry.find(VELOCITY)
                    .flatMap(Velocity::file)
                    .map(spelled -> TextFile.absolute(TextFile.beside(caseFile, spelled)))
                    .ifPresent(file -> entry.replace(VELOCITY, file.toString()));
        } catch (CaseException badPath) {
            badPath.mistakes().forEach(entry::report);
        }
    }

    /** Whether the gradient follows from the diffusive flux by one factor. A mistake in the key counts as that. */
    public static boolean conductsUniformly(Entry entry) {
        return entry.find(DIFFUSIVITY)
                .map(k -> k.size() == 1 && k.get(0).isConstant() && k.get(0).value(0, 0, 0) > 0)
                .orElse(true);
    }

    public static PhysicsSpec.Scalar build(Entry entry) {
        Optional<Velocity> velocity = entry.find(VELOCITY);
        return new PhysicsSpec.Scalar(
                velocity.map(Velocity::components).orElse(List.of()),
                velocity.flatMap(Velocity::file)
                        .map(file -> new PhysicsSpec.StoredFlow(Path.of(file), entry.location(VELOCITY))),
                entry.find(FLUX).orElse(List.of()),
                entry.get(DIFFUSIVITY),
                entry.get(REACTION),
                entry.get(SOURCE));
    }
}
