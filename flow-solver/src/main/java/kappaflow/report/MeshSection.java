package kappaflow.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kappaflow.casefile.Segment;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;

/** A 2D solution. It reads the fields only at the mesh's points, which any thread may do. */
final class MeshSection implements FlowSection {
    /** About so many points stand for the area. */
    private static final int SAMPLES = 4000;

    private final Fields fields;
    private final Mesh mesh;
    private final Map<String, List<double[]>> values = new HashMap<>();

    MeshSection(Fields fields) {
        this(fields, fields.mesh());
    }

    private MeshSection(Fields fields, Mesh mesh) {
        this.fields = fields;
        this.mesh = mesh;
    }

    Mesh mesh() {
        return mesh;
    }

    /** A field at the points of one block, i running fastest. */
    double[] values(String field, int block) {
        return values.computeIfAbsent(
                        field,
                        name -> fields.blocks().stream()
                                .map(all -> all.atPoints(name))
                                .toList())
                .get(block);
    }

    @Override
    public View view() {
        return new View("", "x", "y", fields.stream().direction());
    }

    @Override
    public Window whole() {
        return Window.around(edges(mesh.sideFaces()));
    }

    /** The solids' blocks come last. */
    @Override
    public FlowSection fluid() {
        List<Block> blocks =
                mesh.blocks().stream().filter(block -> !block.isSolid()).toList();
        if (blocks.isEmpty() || blocks.size() == mesh.blocks().size()) {
            return this;
        }
        Map<FaceId, FaceId> partners = new HashMap<>();
        mesh.sideFaces().stream()
                .filter(face -> face.block() < blocks.size())
                .forEach(face -> mesh.partner(face).ifPresent(other -> partners.put(face, other)));
        return new MeshSection(fields, new Mesh(blocks, partners));
    }

    @Override
    public List<Segment> rimOn(Set<FaceId> faces) {
        return edges(mesh.sideFaces().stream().filter(faces::contains).toList());
    }

    private List<Segment> edges(List<FaceId> faces) {
        List<Segment> edges = new ArrayList<>();
        for (FaceId face : faces) {
            Block block = mesh.block(face.block());
            edges.add(new Segment(
                    block.position(block.point(face.side(), face.index())),
                    block.position(block.point(face.side(), face.index() + 1))));
        }
        return edges;
    }

    @Override
    public void forEachValue(String field, Visitor visitor) {
        for (int number = 0; number < mesh.blocks().size(); number++) {
            Block block = mesh.block(number);
            double[] all = values(field, number);
            for (int j = 0; j <= block.nj(); j++) {
                visitRow(block, all, j, visitor);
            }
        }
    }

    /** A method of its own, which the JIT compiles sooner than a loop. */
    private static void visitRow(Block block, double[] all, int j, Visitor visitor) {
        for (int point = block.point(0, j, 0); point <= block.point(block.ni(), j, 0); point++) {
            visitor.visit(block.x(point), block.y(point), all[point], 0);
        }
    }

    @Override
    public void forEachSample(String field, Visitor visitor) {
        int stride = (int) Math.ceil(Math.sqrt((double) mesh.cells() / SAMPLES));
        for (int number = 0; number < mesh.blocks().size(); number++) {
            Block block = mesh.block(number);
            double[] all = values(field, number);
            for (int j = Math.min(stride, block.nj()) / 2; j < block.nj(); j += stride) {
                for (int i = Math.min(stride, block.ni()) / 2; i < block.ni(); i += stride) {
                    visitor.visit(block.x(i, j), block.y(i, j), all[block.point(i, j, 0)], block.area(i, j));
                }
            }
        }
    }

    /** It blurs by taking fewer grid lines. */
    @Override
    public boolean contours(String field, double[] levels, Pen[] pens, boolean regions, int blur, int bytes) {
        boolean fits = true;
        for (int k = 0; fits && k < mesh.blocks().size(); k++) {
            fits = new ContourLines(mesh.block(k), values(field, k), levels, blur).draw(pens, regions, bytes);
        }
        return fits;
    }

    @Override
    public int mostBlur() {
        return (int) Math.sqrt((double) mesh.cells() / mesh.blocks().size());
    }

    @Override
    public Pen outline(Pen pen) {
        return MeshLines.sides(mesh, false, pen);
    }

    @Override
    public Pen joins(Pen pen) {
        return MeshLines.sides(mesh, true, pen);
    }

    @Override
    public Pen gridLines(int stride, Pen pen) {
        return MeshLines.inner(mesh, stride, pen);
    }

    @Override
    public int stride() {
        return MeshLines.stride(mesh);
    }

    @Override
    public String size() {
        return Report.size(mesh) + (mesh.blocks().size() == 1 ? " cells" : "");
    }
}
