package kappaflow.model.scalar;

import static kappaflow.simd.Chunk.PLANE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kappaflow.grid.DualMesh;
import kappaflow.grid.Extrapolation;
import kappaflow.grid.FaceStencil;
import kappaflow.grid.Grid;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryFace;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.FaceGeometry;
import kappaflow.physics.GridTerms;
import kappaflow.physics.SlowModes;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a scalar on the faces and in the cells of one grid. The diffusivity counts as constant in each
 * cell of the mesh, so a jump along a grid line is met exactly, with either centring. A boundary face keeps the given
 * velocity along its normal as its coefficient.
 */
public final class ScalarCoefficients implements GridTerms {
    /** The plane of the faces with the given velocity along the normal. */
    public static final int FLOW = FaceGeometry.OWN;

    /**
     * Where the diffusivity varies: the three planes with the weights of n . K grad(phi), over the typical diffusivity.
     */
    public static final int CONDUCTION = FLOW + PLANE;

    /** The number among the auxiliary fields of the reaction rate times the volume. */
    static final int SINK = 0;

    /** Diffusivities of neighbouring cells that differ by more than this factor have a jump between them. */
    private static final double JUMP = 2;

    private final Scalar model;
    private final Advection advection;
    private final Diffusivity diffusivity;
    private final Grid grid;

    /** With a computed flow, psi at the corners of each block's control volumes. */
    private final double[][] psi;

    /** With a diffusivity that varies, the cell that each index of a plane stands for. */
    private final int[] sources;

    private final boolean uniform;
    private final List<double[]> auxiliary = new ArrayList<>();
    private final @Nullable Averaging averaging;

    ScalarCoefficients(Scalar model, Grid grid) {
        this.model = model;
        this.grid = grid;
        advection = model.transport().carrier();
        diffusivity = model.transport().diffusivity();
        uniform = model.diffusesUniformly();
        sources = uniform ? new int[0] : grid.halo().sources();
        psi = new double[grid.blocks().size()][];
        for (int block = 0; block < psi.length && advection instanceof Advection.Stream stream; block++) {
            psi[block] = atCorners(stream.flow().psi(), grid.mesh().block(block));
        }
        if (!model.transport().reaction().isZero()) {
            double[] sink = new double[grid.planeSize()];
            grid.forEachCell((cell, volume) ->
                    sink[cell] = volume * model.transport().reaction().at(grid.position(cell)));
            auxiliary.add(sink);
        }
        averaging = model.alpha() > 0 ? new Averaging(model, grid) : null;
    }

    private double[] atCorners(SpatialFunction values, Block block) {
        return grid.isVertexCentred()
                ? DualMesh.atCorners(grid.mesh(), (i, j) -> values.value(block.x(i, j), block.y(i, j), 0))
                : IntStream.range(0, block.points())
                        .mapToDouble(point -> values.value(block.position(point)))
                        .toArray();
    }

    Scalar model() {
        return model;
    }

    @Override
    public List<double[]> auxiliary() {
        return auxiliary;
    }

    @Override
    public void faceCoefficients(FaceStencil face, double[] bundle, int at) {
        bundle[FLOW + at] = flow(face) + 0.0;
        if (!uniform) {
            Conductance mean = grid.isVertexCentred() ? sideBySide(face) : inSeries(face);
            FaceGeometry.put(weights(mean, face), bundle, CONDUCTION + at);
        }
    }

    /** The velocity along a face's normal; 0 for a nonlinear flux. */
    double flow(FaceStencil face) {
        return face.sense() * flow(face.block(), face.direction(), face.index(0), face.index(1), face.index(2));
    }

    /** The same for the face on the low side of a control volume, towards the higher index. */
    double flow(int block, int direction, int i, int j, int k) {
        Block outlines = grid.blocks().get(block).block();
        if (advection instanceof Advection.Velocity velocity) {
            return velocity.across(outlines, direction, i, j, k);
        }
        double area = advection instanceof Advection.Stream
                ? outlines.face(direction, i, j).area()
                : 0;
        if (area == 0) {
            return 0;
        }
        int start = outlines.point(i, j, 0);
        double rise = direction == 0
                ? psi[block][start + outlines.ni() + 1] - psi[block][start]
                : psi[block][start] - psi[block][start + 1];
        return outlines.handedness() * rise / area;
    }

    /**
     * Where the scalar enters faster than it diffuses, the cells inside lie downstream, and are no guide to the face.
     */
    @Override
    public void prepare(BoundaryFace face, FaceStencil stencil) {
        if (!uniform) {
            Conductance inside = at(grid.position(face.rule.cell()), face.face);
            face.derivative = weights(
                    new Conductance(new ScalarBoundaries(model).diffusivity(face.face), inside.slant()), stencil);
        }
        face.coefficient = flow(stencil);
        face.extrapolates = face.coefficient >= 0
                || -face.coefficient < 2 * model.scales().diffusivity() * face.derivative.across();
        Extrapolation usual = face.rule;
        if (grid.isVertexCentred() && !face.extrapolates && !givesValue(face.condition)) {
            // A straight line through the ghost would make the point follow its neighbour downstream, which is
            // unstable. So the
            // ghost mirrors that neighbour.
            face.rule = new Extrapolation(usual.cell(), usual.inward(), 0, 0, 1);
        } else if (jumpsWithin(face)) {
            face.rule = new Extrapolation(usual.cell(), usual.inward(), 0, 2, 0);
        }
        face.firstRule = face.rule;
    }

    private static boolean givesValue(FaceCondition condition) {
        double[] unknown = {Double.NaN};
        condition.impose(unknown);
        return !Double.isNaN(unknown[0]);
    }

    /**
     * Whether the diffusivity jumps between the first two cells. A parabola through both would then straddle a kink,
     * and in a good conductor make up a huge flux, so the face takes the straight line to the first cell.
     */
    private boolean jumpsWithin(BoundaryFace face) {
        if (grid.isVertexCentred() || uniform) {
            return false;
        }
        double first = diffusivity.normal(grid.position(face.rule.cell()), face.face.normal());
        double second = diffusivity.normal(grid.position(face.rule.cell() + face.rule.inward()), face.face.normal());
        return Math.max(first, second) > JUMP * Math.min(first, second);
    }

    @Override
    public void boundaryReady(List<BoundaryFace> faces) {
        if (averaging != null) {
            averaging.leaveOut(faces);
        }
    }

    @Override
    public void addWideTerms(double[][] state, double ofStored, double ofFlux, double[][] target) {
        if (averaging != null) {
            averaging.add(state[0], ofStored, ofFlux, target[0]);
        }
    }

    /** A uniform velocity has no closed streamlines but along a period, where lines are solved as they close. */
    @Override
    public Optional<SlowModes> slowModes() {
        boolean mayRecirculate = advection instanceof Advection.Stream
                || (advection instanceof Advection.Velocity velocity && !velocity.isUniform());
        return mayRecirculate && grid.dimension() == 2 ? StreamTubes.of(grid, this) : Optional.empty();
    }

    /** The vector n K as {@code normal} (n + {@code slant}), where the slant lies along the face. */
    private record Conductance(double normal, Point slant) {}

    private Conductance at(Point point, Face face) {
        double normal = diffusivity.normal(point, face.normal());
        return new Conductance(
                normal,
                diffusivity.isIsotropic() || !(normal > 0)
                        ? Point.ZERO
                        : diffusivity
                                .conormal(point, face.normal())
                                .times(1 / normal)
                                .minus(face.normal()));
    }

    /** Two layers that pass the same flux and share their derivative along the face: the harmonic mean. */
    private Conductance inSeries(FaceStencil stencil) {
        Face face = stencil.face();
        int left = stencil.left();
        int right = left + stencil.across();
        if (!grid.isCell(sources[left]) || !grid.isCell(sources[right])) {
            return new Conductance(0, Point.ZERO);
        }
        double near = Math.abs(grid.position(left).minus(face.centre()).dot(face.normal()));
        double far = Math.abs(grid.position(right).minus(face.centre()).dot(face.normal()));
        double share = near + far > 0 ? near / (near + far) : 0.5;
        Conductance first = at(grid.position(sources[left]), face);
        Conductance second = at(grid.position(sources[right]), face);
        return new Conductance(
                1 / (share / first.normal() + (1 - share) / second.normal()),
                second.slant().towards(first.slant(), share));
    }

    /** A face between two points runs through the two cells beside their grid line: the mean by its lengths there. */
    private Conductance sideBySide(FaceStencil stencil) {
        Block block = grid.mesh().block(0);
        int direction = stencil.direction();
        int[] cell = new int[2];
        cell[direction] = cellIndex(direction, stencil.index(direction) - 1);
        double normal = 0;
        Point tangential = Point.ZERO;
        double lengths = 0;
        for (int side = -1; side <= 0; side++) {
            cell[1 - direction] = cellIndex(1 - direction, stencil.index(1 - direction) + side);
            double length = block.face(direction, cell[0], cell[1]).length()
                    + block.face(direction, cell[0] + 1 - direction, cell[1] + direction)
                            .length();
            Conductance here = at(block.centre(cell[0], cell[1], 0), stencil.face());
            normal += length * here.normal();
            tangential = tangential.plus(here.slant().times(length * here.normal()));
            lengths += length;
        }
        return new Conductance(normal / lengths, normal > 0 ? tangential.times(1 / normal) : Point.ZERO);
    }

    private int cellIndex(int direction, int index) {
        int cells = grid.mesh().block(0).cells(direction);
        return grid.outlines().block(0).cells(direction) == cells
                ? Math.floorMod(index, cells)
                : Math.max(0, Math.min(index, cells - 1));
    }

    private FaceStencil.Weights weights(Conductance conductance, FaceStencil stencil) {
        Point vector = stencil.face()
                .normal()
                .plus(conductance.slant())
                .times(conductance.normal() / model.scales().diffusivity());
        return stencil.derivative(vector.x(), vector.y(), vector.z()).withoutRoundOff();
    }
}
