package kappaflow.method.fourier;

import org.apache.commons.math3.complex.Complex;

/**
 * Convection by the kappa scheme and central diffusion along one axis, times the mesh size. A symbol is the factor by
 * which a part of the stencil multiplies the wave exp(i k theta).
 *
 * @param diffusion the diffusivity over the mesh size
 */
record FourierStencil(double velocity, double diffusion, double kappa) {
    /** In half angles, so that long waves lose no digits. */
    Complex symbol(double theta) {
        double half = Math.sin(theta / 2);
        double square = half * half;
        return new Complex(
                2 * Math.abs(velocity) * (1 - kappa) * square * square + 4 * diffusion * square,
                velocity * Math.sin(theta) * (1 + (1 - kappa) * square));
    }

    /** The symbol of the neighbours on one side: -1 for the lower indices, 1 for the higher. */
    Complex neighbours(int side, double theta) {
        Complex next = wave(side * theta);
        double speed = Math.abs(velocity);
        if (side * velocity > 0) {
            return next.multiply(speed * (1 + kappa) / 4 - diffusion);
        }
        return next.multiply(speed * (1 - kappa) / 4)
                .subtract(speed * (5 - 3 * kappa) / 4 + diffusion)
                .multiply(next);
    }

    /** The symbol of diffusion plus {@code weight} times first-order upwind convection. */
    Complex upwind(double weight, double theta) {
        double half = Math.sin(theta / 2);
        return new Complex(2 * half * half * diagonal(weight), weight * velocity * Math.sin(theta));
    }

    /** The middle coefficient of {@link #upwind}. */
    double diagonal(double weight) {
        return weight * Math.abs(velocity) + 2 * diffusion;
    }

    /** The symbol of the same scheme at twice the spacing, in the fine grid's frequency and scale. */
    Complex coarseSymbol(double theta) {
        return new FourierStencil(velocity / 2, diffusion / 4, kappa).symbol(2 * theta);
    }

    private static Complex wave(double theta) {
        return new Complex(Math.cos(theta), Math.sin(theta));
    }
}
