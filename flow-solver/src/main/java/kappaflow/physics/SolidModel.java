package kappaflow.physics;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The equations inside a solid. It goes by the names and the scales of the flow round it. */
public interface SolidModel extends Model {
    Model fluid();

    @Override
    default String name() {
        return fluid().name();
    }

    @Override
    default double[] constants() {
        return fluid().constants();
    }

    @Override
    default List<Equation> equations() {
        return fluid().equations();
    }

    @Override
    default int velocityComponents() {
        return fluid().velocityComponents();
    }

    @Override
    default double[] startState() {
        return fluid().startState();
    }

    @Override
    default Map<String, ToDoubleFunction<double[]>> fields() {
        return fluid().fields();
    }

    @Override
    default double typicalSpeed() {
        return fluid().typicalSpeed();
    }
}
