package kappaflow.physics;

/** The boundary faces that share one condition. {@code name} is empty where the user gave none. */
public record Patch(String name, BoundaryCondition condition) {
    private static final BoundaryCondition NONE = face -> state -> {};

    /** For faces that the mesh joins to others, which need no condition. */
    public static Patch joined(String name) {
        return new Patch(name, NONE);
    }
}
