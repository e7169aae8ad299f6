package kappaflow.model.scalar;

import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The coefficients of d phi / dt + div(carried flux - K grad(phi)) + reaction phi = source.
 *
 * @param evolution gives those of any time, where they depend on it
 */
public record Transport(
        Advection carrier,
        Diffusivity diffusivity,
        Coefficient reaction,
        Optional<DoubleFunction<Transport>> evolution) {
    public Transport(Advection carrier, Diffusivity diffusivity, Coefficient reaction) {
        this(carrier, diffusivity, reaction, Optional.empty());
    }

    public boolean isLinear() {
        return !(carrier instanceof Advection.Flux);
    }
}
