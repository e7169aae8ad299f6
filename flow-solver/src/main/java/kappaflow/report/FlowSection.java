package kappaflow.report;

import java.util.List;
import java.util.Set;
import kappaflow.casefile.Segment;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.FaceId;

/** A surface through the flow, with the lines of the mesh on it. */
interface FlowSection extends PlotSurface {

    /** A 2D solution itself, or up to three slices of a 3D one. */
    static List<FlowSection> of(Fields fields, Set<FaceId> walls) {
        return fields.mesh().dimension() == 2 ? List.of(new MeshSection(fields)) : Slice.all(fields, walls);
    }

    View view();

    Window whole();

    /** Without the solids; itself if it has nothing else. */
    FlowSection fluid();

    /** The pieces of its rim that lie on some faces of the mesh. */
    List<Segment> rimOn(Set<FaceId> faces);

    /** Draws where blocks are joined. */
    Pen joins(Pen pen);

    /** Draws every {@code stride}-th line inside the blocks. */
    Pen gridLines(int stride, Pen pen);

    /** The least stride at which the lines do not run together. */
    int stride();

    /** For a caption, such as "64 x 32 cells". */
    String size();
}
