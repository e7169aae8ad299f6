package kappaflow.measure;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.physics.Equation;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;
import kappaflow.physics.Variable;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem.PointValues;
import kappaflow.scheme.solution.Solution;

/**
 * A cell-centred solution that is given by formulas, with the exact pressure and diffusive fluxes on its boundary. Its
 * model is none of the product's: (p, u, v, w) and three more variables, all with the diffusivity {@link #VISCOSITY}.
 */
public record FormulaSolution(Domain domain, PointValues formulas) implements Solution {
    public static final double VISCOSITY = 0.5;

    private static final List<String> NAMES = List.of("p", "u", "v", "w", "ozone", "soot", "steam");

    /** Answers only what measuring and writing may ask of a model. */
    private static final Model MODEL = (Model) Proxy.newProxyInstance(
            Model.class.getClassLoader(),
            new Class<?>[] {Model.class},
            (self, method, arguments) -> switch (method.getName()) {
                case "variables" ->
                    NAMES.stream()
                            .map(name -> new Variable(name, 1, 1, VISCOSITY, false))
                            .toList();
                case "equations" ->
                    NAMES.stream()
                            .map(name -> new Equation(name, name.equals("soot") ? "" : name))
                            .toList();
                case "fields" -> fields();
                case "name" -> "made up";
                case "constants" -> new double[] {VISCOSITY};
                case "velocityComponents" -> 3;
                case "typicalSpeed" -> 1.0;
                case "hasRelativePressure" -> true;
                case "heatVariable" -> OptionalInt.of(NAMES.size() - 1);
                default -> InvocationHandler.invokeDefault(self, method, arguments);
            });

    private static Map<String, ToDoubleFunction<double[]>> fields() {
        Map<String, ToDoubleFunction<double[]>> fields = new LinkedHashMap<>();
        NAMES.forEach(name -> fields.put(name, state -> state[NAMES.indexOf(name)]));
        return fields;
    }

    /** On the mesh and the boundaries of a case without its [physics]. Variables that the formulas leave out are 0. */
    public static Flow of(Path folder, String toml, PointValues formulas) {
        Case spec = Flow.read(folder, "physics = {model = 'incompressible', viscosity = 1}\n" + toml);
        Mesh mesh = spec.mesh().generate();
        Map<FaceId, Patch> patches = new HashMap<>();
        for (BoundarySpec entry : spec.boundaries()) {
            Patch wall = new Patch(entry.name(), face -> state -> Arrays.fill(state, Model.U, Model.W + 1, 0));
            entry.picks(mesh).forEach(face -> patches.put(face, wall));
        }
        Domain domain = new Domain(mesh, face -> patches.getOrDefault(face, Patch.joined("")));
        return new Flow(
                spec, new FormulaSolution(domain, (x, y, z) -> Arrays.copyOf(formulas.at(x, y, z), NAMES.size())));
    }

    @Override
    public Model model() {
        return MODEL;
    }

    @Override
    public Block block() {
        return domain.mesh().block(0);
    }

    @Override
    public int nodes(int direction) {
        return block().cells(direction) + 2;
    }

    @Override
    public double meshIndex(int direction, int node) {
        return Math.max(0, Math.min(node - 0.5, block().cells(direction)));
    }

    private Point node(int a, int b, int c) {
        return block().position(meshIndex(0, a), meshIndex(1, b), meshIndex(2, c));
    }

    @Override
    public double coordinate(int axis, int a, int b, int c) {
        return node(a, b, c).get(axis);
    }

    @Override
    public void state(int a, int b, int c, double[] state) {
        System.arraycopy(at(node(a, b, c)), 0, state, 0, state.length);
    }

    private double[] at(Point point) {
        return formulas.at(point.x(), point.y(), point.z());
    }

    @Override
    public List<BoundaryValues> boundary(Side side) {
        return IntStream.range(0, block().faces(side))
                .mapToObj(k -> onFace(new FaceId(0, side, k)))
                .toList();
    }

    private BoundaryValues onFace(FaceId id) {
        Face face = domain.mesh().face(id);
        double step = 1e-5;
        double[] state = at(face.centre());
        double[] outside = at(face.centre().plus(face.normal().times(step)));
        double[] inside = at(face.centre().minus(face.normal().times(step)));
        double[] diffusive = new double[state.length];
        for (int k = Model.U; k < state.length; k++) {
            diffusive[k] = -VISCOSITY * face.area() * (outside[k] - inside[k]) / (2 * step);
        }
        if (block().space() == Space.AXISYMMETRIC) {
            diffusive[Model.W] = face.y() * diffusive[Model.W] + VISCOSITY * face.area() * state[Model.W] * face.ny();
        }
        double[] flux = diffusive.clone();
        for (int axis = 0; axis < 3; axis++) {
            flux[Model.P] += state[Model.U + axis] * face.vector().get(axis);
            flux[Model.U + axis] += state[Model.P] * face.vector().get(axis);
        }
        return new BoundaryValues(face, domain.patch(id), state, flux, diffusive);
    }

    @Override
    public double[] streamFunction() {
        return new double[block().points()];
    }
}
