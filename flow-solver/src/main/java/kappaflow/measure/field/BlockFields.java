package kappaflow.measure.field;

import static kappaflow.casefile.SampledFields.CF;
import static kappaflow.casefile.SampledFields.HEAT_FLUX;
import static kappaflow.casefile.SampledFields.SWIRL_SHEAR;
import static kappaflow.casefile.SampledFields.WALL_SHEAR;
import static kappaflow.casefile.SampledFields.Y_PLUS;

import java.util.ArrayList;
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

    private static final String SPEED = "speed";
    private static final String VORTICITY = "vorticity";
    private static final List<String> VELOCITY = List.of("u", "v", "w");
    private static final List<String> VORTICITY_COMPONENTS = List.of("vorticity_x", "vorticity_y", "vorticity_z");

    private final Solution solution;
    private final BlockGeometry geometry;
    private final Surface surface;
    private final FreeStream stream;
    private final Map<String, Supplier<BlockField>> makers = new LinkedHashMap<>();
    private final Map<String, BlockField> made = new LinkedHashMap<>();
    private final Map<String, PointArray> tables = new LinkedHashMap<>();

    BlockFields(Solution solution, BlockGeometry geometry, FreeStream stream, Supplier<double[]> psi) {
        this.solution = solution;
        this.geometry = geometry;
        this.stream = stream;
        surface = new Surface(solution, stream.pressure());
        solution.model().fields().forEach((name, function) -> makers.put(name, () -> ofState(function)));
        if (solution.model().hasRelativePressure()) {
            makers.putIfAbsent(
                    "cp", () -> new Scaled(2 / (stream.speed() * stream.speed()), field("p"), () -> table("p")));
        }
        boolean carried = solution.model().velocityComponents() == 0;
        if (carried) {
            String load = makers.keySet().iterator().next();
            for (int axis = 0; axis < block().dimension(); axis++) {
                int along = axis;
                makers.put(VELOCITY.get(axis), () -> ofPoints(solution.carrier(along, atPoints(load))));
            }
        }
        makers.put(SPEED, () -> new Magnitude(this, velocity()));
        if (!carried && block().dimension() == 2) {
            makers.put(VORTICITY, () -> vorticity(2));
            makers.put("psi", () -> ofPoints(psi.get()));
        } else if (!carried) {
            makers.put(VORTICITY, () -> new Magnitude(this, VORTICITY_COMPONENTS));
            VORTICITY_COMPONENTS.forEach(name -> makers.put(name, () -> vorticity(VORTICITY_COMPONENTS.indexOf(name))));
        }
        solution.model().laterFields().forEach((name, function) -> makers.put(name, () -> ofState(function)));
        List<String> ofCells = solution.model().cellFieldNames();
        for (String name : ofCells) {
            int field = ofCells.indexOf(name);
            makers.put(name, () -> new Interpolant(nodes(), (a, b, c) -> solution.cellField(field, a, b, c)));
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

    /** The fields that have a value only on a boundary. */
    public List<String> wallNames() {
        if (!surface.isViscous()) {
            return List.of();
        }
        List<String> names = new ArrayList<>(surface.swirls() ? List.of(WALL_SHEAR, SWIRL_SHEAR) : List.of(WALL_SHEAR));
        solution.model().heatVariable().ifPresent(heat -> names.add(HEAT_FLUX));
        names.addAll(stream.assumed() ? List.of(Y_PLUS) : List.of(CF, Y_PLUS));
        return names;
    }

    /** The names of the velocity's two or three components. */
    public List<String> velocity() {
        return VELOCITY.stream().filter(makers::containsKey).toList();
    }

    /** Whether a field is the length of a vector. */
    public boolean isMagnitude(String name) {
        return name.equals(SPEED)
                || name.equals(Y_PLUS)
                || (block().dimension() == 3 && (name.equals(VORTICITY) || isShear(name)));
    }

    private static boolean isShear(String name) {
        return name.equals(WALL_SHEAR) || name.equals(CF);
    }

    /** A field at the mesh's points. Callers share the table, and may be on several threads. */
    public synchronized PointArray table(String name) {
        // Not computeIfAbsent: one field may ask for another.
        PointArray table = tables.get(name);
        if (table == null) {
            table = field(name).atPoints();
            tables.put(name, table);
        }
        return table;
    }

    /** A copy of that with i running fastest. */
    public double[] atPoints(String name) {
        return table(name).flat();
    }

    /** The values on one of the mesh's boundary faces, whatever the centring. */
    public synchronized Solution.BoundaryValues onFace(Side side, int k) {
        return surface.values(side, k);
    }

    /** Whether the condition on a boundary face fixes the velocity. */
    public synchronized boolean givesVelocity(Side side, int k) {
        return surface.givesVelocity(side, k);
    }

    /** The part of the viscous stress on a boundary face that lies along it. */
    public synchronized Point shearStress(Side side, int k) {
        Point stress = surface.stress(side, k);
        Point normal = surface.values(side, k).face().normal();
        return stress.minus(normal.times(stress.dot(normal)));
    }

    public Surface surface() {
        return surface;
    }

    public BlockGeometry geometry() {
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

    Trace alongLine(String name, SamplePath path) {
        BlockField field = field(name);
        Place[] places = geometry.places(field.lattice(), path);
        double[] values = new double[places.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = field.at(places[k]);
        }
        return new Trace(path, values, arc -> at(name, path.point(arc)));
    }

    /** A field at the centre of a boundary face. */
    synchronized double onFace(String name, Side side, int k) {
        if (name.equals(WALL_SHEAR)) {
            return surface.shear(side, k);
        } else if (name.equals(SWIRL_SHEAR)) {
            return surface.swirlShear(side, k);
        } else if (name.equals(HEAT_FLUX)) {
            return surface.heatFlux(side, k);
        } else if (name.equals(CF)) {
            return surface.shear(side, k) / stream.dynamicPressure();
        } else if (name.equals(Y_PLUS)) {
            return surface.yPlus(side, k);
        }
        BlockField field = field(name);
        return field.at(field.lattice().place(MeshIndex.ofFace(block(), side, k)));
    }

    /** The same on a walk along a boundary, whose direction gives the wall shear of a 2D mesh its sign. */
    double onStep(String name, BoundaryRun.Step step) {
        return (isShear(name) && block().dimension() == 2 ? step.sense() : 1)
                * onFace(name, step.face().side(), step.face().index());
    }

    private BlockField vorticity(int axis) {
        return new Interpolant(nodes(), new Vorticity(solution, nodes(), surface, axis));
    }

    private Lattice nodes() {
        return geometry.nodes(solution);
    }

    /** Any function of the state. */
    public BlockField ofState(ToDoubleFunction<double[]> function) {
        return new Interpolant(nodes(), new StateValues(solution, function));
    }

    private BlockField ofPoints(double[] values) {
        return new Interpolant(geometry.points(), PointArray.of(block(), values));
    }
}
