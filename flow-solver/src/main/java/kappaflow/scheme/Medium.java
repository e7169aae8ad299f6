package kappaflow.scheme;

import java.util.Optional;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.model.scalar.Advection;
import kappaflow.model.scalar.Diffusivity;
import kappaflow.model.scalar.Scalar;
import kappaflow.model.scalar.ScalarBoundaries;
import kappaflow.physics.Model;
import kappaflow.scheme.Geometry.NormalDerivative;

/**
 * The coefficients of a scalar on the faces and in the cells of one grid. The diffusivity counts as constant in each
 * cell of the mesh, so a jump along a grid line is met exactly, with either centring.
 */
public final class Medium {
    private final Scalar model;
    private final Advection carrier;
    private final Diffusivity diffusivity;
    private final Domain domain;
    private final Geometry geometry;

    /** With a computed flow, psi at the corners of each block's control volumes. */
    private final double[][] psi;

    /** With cell centring, the cell that each index of a plane stands for. */
    private final int[] sources;

    /** Whether the diffusivity is the model's typical one everywhere and in all directions. */
    private final boolean uniform;

    private Medium(Scalar model, Domain domain, Geometry geometry) {
        this.model = model;
        this.domain = domain;
        this.geometry = geometry;
        carrier = model.transport().carrier();
        diffusivity = model.transport().diffusivity();
        uniform = (diffusivity.isConstant() && diffusivity.isIsotropic())
                || model.scales().diffusivity() == 0;
        sources = uniform ? new int[0] : geometry.joins().sources(geometry.planeSize());
        psi = new double[geometry.blocks().size()][];
        for (int block = 0; block < psi.length && carrier instanceof Advection.Stream stream; block++) {
            psi[block] = atCorners(stream, domain.mesh().block(block));
        }
    }

    static Optional<Medium> of(Model model, Domain domain, Geometry geometry) {
        return model instanceof Scalar scalar ? Optional.of(new Medium(scalar, domain, geometry)) : Optional.empty();
    }

    private double[] atCorners(Advection.Stream stream, Block block) {
        DualDomain.Coordinate atPoint = (i, j) -> stream.psi().applyAsDouble(block.x(i, j), block.y(i, j));
        if (geometry.isVertexCentred()) {
            return DualDomain.atCorners(domain, atPoint);
        }
        double[] values = new double[(block.ni() + 1) * (block.nj() + 1)];
        for (int point = 0; point < values.length; point++) {
            values[point] = stream.psi().applyAsDouble(block.x(point), block.y(point));
        }
        return values;
    }

    public Scalar model() {
        return model;
    }

    /** The velocity along the normal of the face on the low side of volume (i, j); 0 for a nonlinear flux. */
    public double flow(int block, int direction, int i, int j, Face face) {
        if (carrier instanceof Advection.Velocity velocity) {
            return velocity.across(face.x(), face.y(), face.nx(), face.ny(), face.length());
        } else if (!(carrier instanceof Advection.Stream) || face.length() == 0) {
            return 0;
        }
        Block outlines = geometry.blocks().get(block).block();
        int start = j * (outlines.ni() + 1) + i;
        double rise = direction == 0
                ? psi[block][start + outlines.ni() + 1] - psi[block][start]
                : psi[block][start] - psi[block][start + 1];
        return outlines.handedness() * rise / face.length();
    }

    /** The same along the outward normal of a side's face. */
    double outflow(FaceId id) {
        Block outlines = geometry.blocks().get(id.block()).block();
        int direction = id.side().direction();
        int edge = id.side().isHigh() ? outlines.cells(direction) : 0;
        int i = direction == 0 ? edge : id.index();
        int j = direction == 0 ? id.index() : edge;
        return (id.side().isHigh() ? 1 : -1) * flow(id.block(), direction, i, j, outlines.face(direction, i, j));
    }

    /** The flux per unit length that is carried out through a face, from inside or from the face itself. */
    public double carriedOut(BoundaryFace face, double inside, double onFace) {
        return carrier instanceof Advection.Flux law
                ? law.upwind(inside, onFace, face.face.nx(), face.face.ny())
                : face.outflow * (face.outflow > 0 ? inside : onFace);
    }

    /** A uniform velocity has no closed streamlines but along a period, where lines are solved as they close. */
    boolean mayRecirculate() {
        return carrier instanceof Advection.Stream
                || (carrier instanceof Advection.Velocity velocity
                        && !(velocity.a().isConstant() && velocity.b().isConstant()));
    }

    public boolean hasUniformDiffusivity() {
        return uniform;
    }

    /** The weights that give n . K grad(phi) on the low face of volume (i, j), over the typical diffusivity. */
    public NormalDerivative conduction(int block, int direction, int i, int j, Face face) {
        ControlVolumes volumes = geometry.blocks().get(block);
        int step = volumes.step(direction);
        int left = volumes.index(i, j) - step;
        Conductance mean = geometry.isVertexCentred() ? sideBySide(direction, i, j, face) : inSeries(left, step, face);
        return weights(mean, face, left, step, volumes.step(1 - direction));
    }

    /** The same on the boundary, where the normal points from {@code cell} to its ghost. */
    public NormalDerivative conduction(Face face, int cell, int outward, int along) {
        double normal = new ScalarBoundaries(model).diffusivity(face.x(), face.y(), face.nx(), face.ny());
        Conductance inside = at(geometry.x(cell), geometry.y(cell), face);
        return weights(new Conductance(normal, normal * inside.slant()), face, cell, outward, along);
    }

    /** n . K n and n . K t. */
    private record Conductance(double normal, double tangential) {
        double slant() {
            return normal > 0 ? tangential / normal : 0;
        }
    }

    private Conductance at(double x, double y, Face face) {
        return new Conductance(
                diffusivity.normal(x, y, face.nx(), face.ny()), diffusivity.tangential(x, y, face.nx(), face.ny()));
    }

    /** Two layers that pass the same flux and share their derivative along the face: the harmonic mean. */
    private Conductance inSeries(int left, int step, Face face) {
        if (!geometry.isCell(sources[left]) || !geometry.isCell(sources[left + step])) {
            return new Conductance(0, 0);
        }
        double near = geometry.distance(left, face);
        double far = geometry.distance(left + step, face);
        double share = near + far > 0 ? near / (near + far) : 0.5;
        Conductance first = at(geometry.x(sources[left]), geometry.y(sources[left]), face);
        Conductance second = at(geometry.x(sources[left + step]), geometry.y(sources[left + step]), face);
        double normal = 1 / (share / first.normal() + (1 - share) / second.normal());
        return new Conductance(normal, normal * (share * first.slant() + (1 - share) * second.slant()));
    }

    /** A face between two points runs through the two cells beside their grid line: the mean by its lengths there. */
    private Conductance sideBySide(int direction, int i, int j, Face face) {
        Block block = domain.mesh().block(0);
        int along = cellIndex(direction, (direction == 0 ? i : j) - 1);
        double normal = 0;
        double tangential = 0;
        double lengths = 0;
        for (int side = -1; side <= 0; side++) {
            int across = cellIndex(1 - direction, (direction == 0 ? j : i) + side);
            int cellI = direction == 0 ? along : across;
            int cellJ = direction == 0 ? across : along;
            double length = block.face(direction, cellI, cellJ).length()
                    + block.face(direction, cellI + 1 - direction, cellJ + direction)
                            .length();
            Conductance here = at(block.centreX(cellI, cellJ), block.centreY(cellI, cellJ), face);
            normal += length * here.normal();
            tangential += length * here.tangential();
            lengths += length;
        }
        return new Conductance(normal / lengths, tangential / lengths);
    }

    private int cellIndex(int direction, int index) {
        int cells = domain.mesh().block(0).cells(direction);
        return domain.mesh().wraps(0, direction)
                ? Math.floorMod(index, cells)
                : Math.max(0, Math.min(index, cells - 1));
    }

    private NormalDerivative weights(Conductance k, Face face, int left, int across, int along) {
        double typical = model.scales().diffusivity();
        double x = (k.normal() * face.nx() - k.tangential() * face.ny()) / typical;
        double y = (k.normal() * face.ny() + k.tangential() * face.nx()) / typical;
        return geometry.normalDerivative(new Face(face.x(), face.y(), x, y, face.length()), left, across, along);
    }

    /** A plane with the reaction rate times the area of each cell; empty if there is no reaction. */
    Optional<double[]> sink() {
        if (model.transport().reaction().isZero()) {
            return Optional.empty();
        }
        double[] sink = new double[geometry.planeSize()];
        geometry.forEachCell((cell, area) ->
                sink[cell] = area * model.transport().reaction().at(geometry.x(cell), geometry.y(cell)));
        return Optional.of(sink);
    }
}
