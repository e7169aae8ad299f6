package kappaflow.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import kappaflow.casefile.Segment;
import kappaflow.measure.field.BoundarySurface;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;

/** The cut of a plane through a 3D solution. It reads the fields only at the mesh's points, which any thread may do. */
final class Slice implements FlowSection {
    /** A face lies on its partner, within this part of its size. */
    private static final double TOUCHING = 1e-3;

    private final Fields fields;
    private final Mesh mesh;
    private final ViewPlane plane;
    private final CellCuts cuts;
    private final Polygons polygons;
    private final double[] areas;
    private final Map<String, double[]> values = new HashMap<>();

    Slice(Fields fields, ViewPlane plane, Predicate<Block> wanted) {
        this.fields = fields;
        this.plane = plane;
        mesh = fields.mesh();
        cuts = new CellCuts(mesh, plane, wanted);
        polygons = cuts.polygons();
        areas = polygons.areasAtCorners();
    }

    /** A plane that obstacles fill gives none. */
    static List<FlowSection> all(Fields fields, Set<FaceId> walls) {
        return SlicePlanes.of(fields.mesh(), walls).stream()
                .map(plane -> new Slice(fields, plane, block -> true))
                .filter(slice -> slice.polygons.count() > 0)
                .map(FlowSection.class::cast)
                .toList();
    }

    @Override
    public View view() {
        return plane.view(plane.equation(), fields.stream().direction());
    }

    @Override
    public Window whole() {
        return Window.around(polygons.rim());
    }

    @Override
    public FlowSection fluid() {
        Slice fluid = mesh.hasSolids() ? new Slice(fields, plane, block -> !block.isSolid()) : this;
        return fluid.polygons.count() > 0 ? fluid : this;
    }

    private double[] values(String field) {
        return values.computeIfAbsent(
                field,
                name -> cuts.vertices().stream()
                        .mapToDouble(vertex ->
                                vertex.of(fields.blocks().get(vertex.block()).table(name)))
                        .toArray());
    }

    @Override
    public void forEachValue(String field, Visitor visitor) {
        double[] all = values(field);
        for (int k = 0; k < all.length; k++) {
            visitor.visit(polygons.corner(k).x(), polygons.corner(k).y(), all[k], areas[k]);
        }
    }

    @Override
    public boolean contours(String field, double[] levels, Pen[] pens, boolean regions, int blur, int bytes) {
        return polygons.contours(values(field), levels, pens, regions, blur, bytes);
    }

    @Override
    public int mostBlur() {
        return polygons.mostBlur();
    }

    @Override
    public List<Segment> rimOn(Set<FaceId> faces) {
        return cuts.edges().stream()
                .filter(edge -> edge.face().filter(faces::contains).isPresent())
                .map(edge -> new Segment(polygons.corner(edge.from()), polygons.corner(edge.to())))
                .toList();
    }

    /** Where periodic sides end the domain they belong to it. The axis of a revolved mesh does not. */
    @Override
    public Pen outline(Pen pen) {
        return draw(edge -> edge.face().filter(this::isOuter).isPresent(), pen);
    }

    private boolean isOuter(FaceId id) {
        Face face = mesh.face(id);
        return !BoundarySurface.isCollapsed(face)
                && mesh.partner(id)
                        .filter(other ->
                                mesh.face(other).centre().distanceTo(face.centre()) < TOUCHING * Math.sqrt(face.area()))
                        .isEmpty();
    }

    @Override
    public Pen joins(Pen pen) {
        return draw(edge -> edge.face().flatMap(mesh::partner).isPresent(), pen);
    }

    @Override
    public Pen gridLines(int stride, Pen pen) {
        return draw(edge -> edge.face().isEmpty() && edge.index() % stride == 0, pen);
    }

    /** One grid surface at a time, so that a line runs straight through the crossings with others. */
    private Pen draw(Predicate<CellCuts.Edge> wanted, Pen pen) {
        Map<List<Integer>, Strokes> lines = new LinkedHashMap<>();
        cuts.edges().stream()
                .filter(wanted)
                .forEach(edge -> lines.computeIfAbsent(
                                List.of(edge.block(), edge.direction(), edge.index()), surface -> new Strokes())
                        .add(edge.from(), edge.to()));
        lines.values().forEach(line -> line.draw(polygons::corner, pen));
        return pen;
    }

    @Override
    public int stride() {
        return MeshLines.stride(Math.sqrt(polygons.count()));
    }

    @Override
    public String size() {
        return "A cut through " + polygons.count() + " cells";
    }
}
