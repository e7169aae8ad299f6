package kappaflow.mesh;

/**
 * How the layers of a mesh's cells are spaced, each layer by its mean thickness.
 *
 * @param thinnest the least thickness, and {@code thickest} the largest
 * @param growth the largest ratio of two successive ones in a block
 */
public record Spacing(double thinnest, double thickest, double growth) {
    public static final Spacing UNIFORM = new Spacing(1, 1, 1);

    public static Spacing of(Mesh mesh) {
        double thinnest = Double.POSITIVE_INFINITY;
        double thickest = 0;
        double growth = 1;
        for (Block block : mesh.blocks()) {
            for (int direction = 0; direction < block.dimension(); direction++) {
                double[] position = block.meanArcLength(direction);
                for (int k = 1; k < position.length; k++) {
                    double own = position[k] - position[k - 1];
                    double before = k > 1 ? position[k - 1] - position[k - 2] : own;
                    thinnest = Math.min(thinnest, own);
                    thickest = Math.max(thickest, own);
                    growth = Math.max(growth, Math.max(own / before, before / own));
                }
            }
        }
        return new Spacing(thinnest, thickest, growth);
    }
}
