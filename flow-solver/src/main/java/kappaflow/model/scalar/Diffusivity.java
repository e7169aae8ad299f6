package kappaflow.model.scalar;

import java.util.List;

/**
 * The matrix K of the diffusive flux -K grad(phi).
 *
 * @param entries one for a multiple of the identity; else xx, xy, yx and yy
 */
public record Diffusivity(List<Coefficient> entries) {
    public static Diffusivity of(Coefficient isotropic) {
        return new Diffusivity(List.of(isotropic));
    }

    public boolean isIsotropic() {
        return entries.size() == 1;
    }

    public boolean isConstant() {
        return entries.stream().allMatch(Coefficient::isConstant);
    }

    /** n . K n, which turns the derivative along a unit normal into the flux along it. */
    public double normal(double x, double y, double nx, double ny) {
        return isIsotropic() ? entries.get(0).at(x, y) : product(x, y, nx, ny, nx, ny);
    }

    /** n . K t, which does the same for the derivative along t = (-ny, nx). */
    public double tangential(double x, double y, double nx, double ny) {
        return isIsotropic() ? 0 : product(x, y, nx, ny, -ny, nx);
    }

    private double product(double x, double y, double nx, double ny, double tx, double ty) {
        return nx * (entries.get(0).at(x, y) * tx + entries.get(1).at(x, y) * ty)
                + ny * (entries.get(2).at(x, y) * tx + entries.get(3).at(x, y) * ty);
    }
}
