package kappaflow.model.turbulence;

import java.util.List;
import java.util.stream.Stream;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.Model;
import kappaflow.physics.SolidModel;
import kappaflow.physics.Source;
import kappaflow.physics.Storage;
import kappaflow.physics.Variable;

/** A conducting solid in a turbulent flow. It has the closure's variables too, and no terms for them. */
record SolidBesideEddies(Model solid, Turbulent fluid) implements SolidModel {

    @Override
    public List<Variable> variables() {
        return Stream.concat(solid.variables().stream(), fluid.turbulence().variables().stream())
                .toList();
    }

    @Override
    public ConvectiveFlux convectiveFlux(boolean simd) {
        return solid.convectiveFlux(simd);
    }

    @Override
    public List<Source> sources(boolean simd) {
        return solid.sources(simd);
    }

    @Override
    public Storage storage(boolean simd) {
        return solid.storage(simd);
    }
}
