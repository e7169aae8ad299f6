package kappaflow.model.scalar;

import java.util.List;
import kappaflow.mesh.Point;

/**
 * The matrix K of the diffusive flux -K grad(phi).
 *
 * @param entries one for a multiple of the identity; else the four or nine of the matrix, row by row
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
    public double normal(Point at, Point normal) {
        return isIsotropic() ? entries.get(0).at(at) : conormal(at, normal).dot(normal);
    }

    /** The vector n K, whose product with the gradient gives the flux along n. */
    Point conormal(Point at, Point normal) {
        if (isIsotropic()) {
            return normal.times(entries.get(0).at(at));
        }
        int rows = entries.size() == 4 ? 2 : 3;
        double[] sums = new double[3];
        for (int entry = 0; entry < entries.size(); entry++) {
            sums[entry % rows] += normal.get(entry / rows) * entries.get(entry).at(at);
        }
        return new Point(sums[0], sums[1], sums[2]);
    }
}
