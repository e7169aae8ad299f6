package kappaflow.physics;

/** A picture of one field in the report. One that shows the motion is left out for a fluid at rest. */
public record Picture(String title, String field, Overlay overlay, boolean showsMotion) {
    /** The lines that are drawn over the colours. */
    public enum Overlay {
        NONE,
        STREAMLINES,
        CONTOURS
    }

    /** A field with its own contour lines. */
    public static Picture of(String title, String field) {
        return new Picture(title, field, Overlay.CONTOURS, false);
    }
}
