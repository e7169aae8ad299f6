package kappaflow.method.fourier;

import org.apache.commons.math3.complex.Complex;

/**
 * The equation cos(angle) phi_x + sin(angle) phi_y = diffusivity (phi_xx + phi_yy) on an endless square grid.
 *
 * @param angle in radians from the x axis
 */
public record ConvectionDiffusion(double kappa, double angle, double diffusivity, double meshSize) {
    /** Along x for direction 0 and along y for 1. */
    FourierStencil stencil(int direction) {
        return new FourierStencil(direction == 0 ? Math.cos(angle) : Math.sin(angle), diffusivity / meshSize, kappa);
    }

    Complex symbol(double x, double y) {
        return stencil(0).symbol(x).add(stencil(1).symbol(y));
    }

    Complex coarseSymbol(double x, double y) {
        return stencil(0).coarseSymbol(x).add(stencil(1).coarseSymbol(y));
    }
}
