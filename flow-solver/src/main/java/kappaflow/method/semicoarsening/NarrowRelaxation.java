package kappaflow.method.semicoarsening;

/**
 * The choices within Diskin's method.
 *
 * @param downstream whether lines are relaxed one after the other with the flow, and not in four colours
 * @param fullCoarsening whether the rows are coarsened too. That is the usual way, which he compares his with
 */
public record NarrowRelaxation(Unit unit, boolean downstream, boolean fullCoarsening) {
    public static final NarrowRelaxation DEFAULT = new NarrowRelaxation(Unit.SWITCHING, false, false);

    /** Here the relative coupling reaches 1 at the worst slope, about 0.2. */
    private static final int LARGEST_ASPECT_FOR_POINTS = 32;

    /** What is relaxed at once. */
    public enum Unit {
        POINT,
        LINE,
        /** Points on the finer grids, and lines on those whose coupling across the flow is too strong for that. */
        SWITCHING
    }

    /** On a grid whose lines are {@code aspect} times as far apart as those of the target grid. */
    public boolean relaxesLines(int aspect) {
        return unit == Unit.LINE || (unit == Unit.SWITCHING && aspect > LARGEST_ASPECT_FOR_POINTS);
    }
}
