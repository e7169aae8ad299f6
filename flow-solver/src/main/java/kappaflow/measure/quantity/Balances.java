package kappaflow.measure.quantity;

import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;

import java.util.List;
import java.util.stream.IntStream;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.MeshFaces;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;
import kappaflow.model.scalar.Scalar;
import kappaflow.physics.Model;
import kappaflow.scheme.solution.Solution;
import kappaflow.scheme.solution.Solution.BoundaryValues;

/** Adds up what crosses the boundary, by the scheme's own fluxes, and what body forces add, by the midpoint rule. */
public final class Balances {
    /** Terms under this part of a typical flux through the whole boundary are round-off, as in a closed box. */
    private static final double NEGLIGIBLE = 1e-8;

    private final Fields fields;
    private final Model model;
    private final double[] in;
    private final double[] out;
    private final double[] source;
    private double perimeter;

    /** What a scalar gains and loses inside, both counted as positive. */
    private double production;

    private Balances(Fields fields) {
        this.fields = fields;
        model = fields.blocks().get(0).solution().model();
        in = new double[model.size()];
        out = new double[in.length];
        source = new double[in.length];
    }

    /** One for each equation. */
    public static List<Balance> of(Fields fields, PhysicsSpec physics) {
        Balances sums = new Balances(fields);
        for (int number = 0; number < fields.blocks().size(); number++) {
            sums.addBoundary(number);
            if (physics instanceof PhysicsSpec.Incompressible liquid) {
                BlockFields block = fields.blocks().get(number);
                sums.addForce(block.block(), liquid.force());
                liquid.heat().ifPresent(heat -> sums.addBuoyancy(block, heat));
            } else if (physics instanceof PhysicsSpec.Scalar scalar) {
                sums.addProduction(fields.blocks().get(number).solution(), scalar);
            }
        }
        List<String> names = physics instanceof PhysicsSpec.Scalar
                ? List.of(Scalar.NAME)
                : List.of("mass", "momentum_x", "momentum_y", physics instanceof PhysicsSpec.Euler ? "energy" : "heat");
        return IntStream.range(0, sums.in.length)
                .mapToObj(k -> sums.balance(names.get(k), k))
                .toList();
    }

    private void addBoundary(int number) {
        BlockFields block = fields.blocks().get(number);
        Mesh mesh = block.solution().domain().mesh();
        for (Side side : Side.PLANAR) {
            List<BoundaryValues> faces = MeshFaces.of(block.solution(), side);
            for (int k = 0; k < faces.size(); k++) {
                if (mesh.partner(new FaceId(number, side, k)).isEmpty()) {
                    addFace(faces.get(k));
                }
            }
        }
    }

    /** The ambient pressure adds up to nothing, and would only swell both sums. */
    private void addFace(BoundaryValues values) {
        double[] flux = values.flux().clone();
        double ambient = fields.stream().pressure() * values.face().length();
        if (ambient != 0) {
            flux[U] -= ambient * values.face().nx();
            flux[V] -= ambient * values.face().ny();
        }
        for (int k = 0; k < flux.length; k++) {
            in[k] += Math.max(0, -flux[k]);
            out[k] += Math.max(0, flux[k]);
        }
        perimeter += values.face().length();
    }

    private void addForce(Block block, List<Formula> force) {
        for (int k = 0; k < force.size(); k++) {
            for (int j = 0; j < block.nj(); j++) {
                for (int i = 0; i < block.ni(); i++) {
                    source[U + k] += block.area(i, j) * force.get(k).value(block.centreX(i, j), block.centreY(i, j), 0);
                }
            }
        }
    }

    /** Source less reaction, at the nodes. A node's share of the area is that of the quarter cells round it. */
    private void addProduction(Solution solution, PhysicsSpec.Scalar scalar) {
        Block block = solution.block();
        boolean atPoints = solution.nodes(0) == block.ni() + 1;
        int corners = atPoints ? 4 : 1;
        double[] state = new double[1];
        for (int cell = 0; cell < block.cells(); cell++) {
            int i = cell % block.ni();
            int j = cell / block.ni();
            for (int corner = 0; corner < corners; corner++) {
                int a = i + (atPoints ? corner % 2 : 1);
                int b = j + (atPoints ? corner / 2 : 1);
                solution.state(a, b, 0, state);
                double x = solution.coordinate(0, a, b, 0);
                double y = solution.coordinate(1, a, b, 0);
                double gain = scalar.source().value(x, y, 0) - scalar.reaction().value(x, y, 0) * state[0];
                source[0] += block.area(i, j) / corners * gain;
                production += block.area(i, j) / corners * Math.abs(gain);
            }
        }
    }

    private void addBuoyancy(BlockFields block, PhysicsSpec.Heat heat) {
        Volumes.Moments excess = Volumes.moments(List.of(block.field("T")), (x, y, z) -> heat.reference());
        source[U] += heat.buoyancy().x() * excess.mean() * excess.area();
        source[V] += heat.buoyancy().y() * excess.mean() * excess.area();
    }

    private Balance balance(String name, int k) {
        double floor = NEGLIGIBLE * perimeter * model.variables().get(k).fluxScale();
        double size = Math.max(Math.max(in[k], out[k]), Math.max(Math.abs(source[k]), production));
        double relative = size <= floor ? 0 : Math.abs(in[k] + source[k] - out[k]) / size;
        return new Balance(name, in[k], out[k], source[k], relative);
    }
}
