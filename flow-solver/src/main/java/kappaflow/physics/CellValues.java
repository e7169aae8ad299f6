package kappaflow.physics;

/** The values that a term may read round a chunk, in the order of the lines that are being relaxed. */
public interface CellValues {
    /** The number of cells or faces. */
    int count();

    int dimension();

    /** What fills the chunk's blocks; see {@code Block.material}. */
    int material();

    /** A plane for each variable. */
    double[][] state();

    /** Where the chunk's first cell is in the {@link #state}. For faces, that is the first face's right cell. */
    int first();

    /**
     * Where that cell is in the planes that do not change: {@link #auxiliary}, {@link #coordinate} and {@link #volume}.
     */
    int fixedFirst();

    /** One of the model's {@link GridTerms#auxiliary} fields. */
    double[] auxiliary(int field);

    /** x (axis 0), y (1) or, in 3D, z (2) of the cells. */
    double[] coordinate(int axis);

    double[] volume();

    /** The distance in any of these planes to a neighbour. For faces, way 0 leads across them and the others along. */
    int step(int way);
}
