package kappaflow.measure.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import kappaflow.measure.locate.BlockGeometry;
import kappaflow.measure.locate.BoundaryRun;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.MeshIndex;
import kappaflow.measure.locate.Place;
import kappaflow.measure.locate.SamplePath;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.physics.FreeStream;
import kappaflow.scheme.solution.Solution;

/** The fields of a solution on one block. Nothing is computed before it is asked for. */
public final class BlockFields {
    /** The field that only boundaries have. */
    static final String WALL_SHEAR = "wall_shear";

    private final Solution solution;
    private final BlockGeometry geometry;
    private final Surface surface;
    private final Map<String, Supplier<BlockField>> makers = new LinkedHashMap<>();
    private final Map<String, BlockField> made = new LinkedHashMap<>();
    private final Map<String, double[]> atPoints = new LinkedHashMap<>();

    BlockFields(Solution solution, BlockGeometry geometry, FreeStream stream, Supplier<double[]> psi) {
        this.solution = solution;
        this.geometry = geometry;
        surface = new Surface(solution, stream.pressure());
        solution.model().fields().forEach((name, function) -> makers.put(name, () -> ofState(function)));
        if (solution.model().hasRelativePressure()) {
            makers.putIfAbsent(
                    "cp", () -> new Scaled(2 / (stream.speed() * stream.speed()), field("p"), () -> atPoints("p")));
        }
        boolean carried = solution.model().velocityComponents() == 0;
        if (carried) {
            String load = makers.keySet().iterator().next();
            makers.put("u", () -> ofPoints(solution.carrier(0, atPoints(load))));
            makers.put("v", () -> ofPoints(solution.carrier(1, atPoints(load))));
        }
        makers.put("speed", () -> new Speed(field("u"), field("v"), this::atPoints));
        if (!carried) {
            makers.put("vorticity", () -> new Interpolant(nodes(), new Vorticity(solution, nodes(), surface)));
            makers.put("psi", () -> ofPoints(psi.get()));
        }
    }

    public Solution solution() {
        return solution;
    }

    public Block block() {
        return solution.block();
    }

    /** The fields that have a value everywhere. */
    public List<String> names() {
        return List.copyOf(makers.keySet());
    }

    /** A field at the mesh's points, i running fastest. Callers share the array, and may be on several threads. */
    public synchronized double[] atPoints(String name) {
        // Not computeIfAbsent: one field may ask for another.
        double[] values = atPoints.get(name);
        if (values == null) {
            values = field(name).atPoints();
            atPoints.put(name, values);
        }
        return values;
    }

    /** The values on one of the mesh's boundary faces, whatever the centring. */
    public synchronized Solution.BoundaryValues onFace(Side side, int k) {
        return surface.values(side, k);
    }

    /** Whether the condition on a boundary face fixes the velocity. */
    public synchronized boolean givesVelocity(Side side, int k) {
        return surface.givesVelocity(side, k);
    }

    public Surface surface() {
        return surface;
    }

    BlockGeometry geometry() {
        return geometry;
    }

    public BlockField field(String name) {
        BlockField field = made.get(name);
        if (field == null) {
            Supplier<BlockField> maker = makers.get(name);
            if (maker == null) {
                throw new IllegalArgumentException("no field " + name + " among " + names());
            }
            field = maker.get();
            made.put(name, field);
        }
        return field;
    }

    public double at(String name, Point point) {
        BlockField field = field(name);
        return field.at(geometry.place(field.lattice(), point));
    }

    Trace alongLine(String name, SamplePath course) {
        BlockField field = field(name);
        Place[] places = geometry.places(field.lattice(), course);
        double[] values = new double[places.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = field.at(places[k]);
        }
        return new Trace(course, values, arc -> at(name, course.point(arc)));
    }

    double onStep(String name, BoundaryRun.Step step) {
        Side side = step.face().side();
        int k = step.face().index();
        if (name.equals(WALL_SHEAR)) {
            return step.sense() * surface.shear(side, k);
        }
        BlockField field = field(name);
        return field.at(field.lattice().place(MeshIndex.onSide(block(), side, k + 0.5)));
    }

    private Lattice nodes() {
        return geometry.nodes(solution);
    }

    /** Any function of the state. */
    public BlockField ofState(ToDoubleFunction<double[]> function) {
        return new Interpolant(nodes(), new StateValues(solution, function));
    }

    private BlockField ofPoints(double[] values) {
        return new Interpolant(geometry.points(), new StoredValues(values, block().ni() + 1));
    }
}
