package kappaflow.mesh;

/**
 * How the layers of a mesh's cells are spaced, each layer by its mean thickness.
 *
 * @param thinnest the least thickness
 * @param growth the largest ratio of two successive ones in a block
 */
public record Spacing(double thinnest, double growth) {
    public static Spacing of(Mesh mesh) {
        double thinnest = Double.POSITIVE_INFINITY;
        double growth = 1;
        for (Block block : mesh.blocks()) {
            for (int direction = 0; direction < block.dimension(); direction++) {
                double[] position = block.meanArcLength(direction);
                for (int k = 1; k < position.length; k++) {
                    double own = position[k] - position[k - 1];
                    double before = k > 1 ? position[k - 1] - position[k - 2] : own;
                    thinnest = Math.min(thinnest, own);
                    growth = Math.max(growth, Math.max(own / before, before / own));
                }
            }
        }
        return new Spacing(thinnest, growth);
    }
}
