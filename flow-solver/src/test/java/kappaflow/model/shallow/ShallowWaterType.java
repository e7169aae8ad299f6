package kappaflow.model.shallow;

import java.util.List;
import java.util.stream.Stream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.model.MeshedCase;
import kappaflow.model.ModelType;
import kappaflow.physics.Model;
import kappaflow.physics.Motion;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;

/** The keys of {@link ShallowWater}, and the problem that they make. */
public final class ShallowWaterType implements ModelType {
    private static final Key<Double> GRAVITY = Key.required("g", Forms.NOT_NEGATIVE, "The acceleration of gravity");
    private static final Key<Double> VISCOSITY = Key.required("eddy_viscosity", Forms.NOT_NEGATIVE, "Kinematic");
    private static final Key<Double> CORIOLIS =
            Key.withDefault("coriolis", Forms.NUMBER, 0, "Twice the frame's angular speed");
    private static final Key<Formula> BED = Key.required("bed", Forms.FORMULA, "Its height");
    private static final List<Key<Formula>> GIVEN = Stream.of("depth", "speed_x", "speed_y")
            .map(name ->
                    Key.required(name, Forms.FORMULA, "Outside the boundary").forTypes("farfield"))
            .toList();

    @Override
    public String name() {
        return "shallow-water";
    }

    @Override
    public List<Key<?>> physicsKeys() {
        return List.of(GRAVITY, VISCOSITY, CORIOLIS, BED);
    }

    @Override
    public List<BoundarySpec.Type> boundaryTypes() {
        return List.of(BoundarySpec.Type.FARFIELD);
    }

    @Override
    public List<Key<?>> boundaryKeys() {
        return List.copyOf(GIVEN);
    }

    @Override
    public List<Key<Formula>> initialKeys() {
        return List.of();
    }

    @Override
    public List<String> fields(Motion motion) {
        return List.of("h", "u", "v");
    }

    @Override
    public PhysicsSpec read(Entry physics) {
        return new ShallowWater(physics.get(GRAVITY), physics.get(VISCOSITY), physics.get(CORIOLIS), physics.get(BED));
    }

    @Override
    public int variables(Motion motion) {
        return ShallowWater.SIZE;
    }

    @Override
    public Problem problem(MeshedCase setting) {
        Domain domain = setting.domain(entry -> face -> {
            double[] given = GIVEN.stream()
                    .mapToDouble(key -> entry.value(key).orElseThrow().value(face.x(), face.y(), 0))
                    .toArray();
            return state -> System.arraycopy(given, 0, state, 0, given.length);
        });
        return new Problem(
                (Model) setting.spec().physics(), domain, setting.spec().scheme());
    }

    @Override
    public Model restore(double[] constants) {
        return new ShallowWater(constants[0], constants[1], constants[2], Formula.constant(0));
    }
}
