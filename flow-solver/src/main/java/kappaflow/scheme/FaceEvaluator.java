package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.mesh.Space;
import kappaflow.mesh.Spacing;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.FaceChunk;
import kappaflow.physics.FaceGeometry;
import kappaflow.physics.Model;
import kappaflow.physics.PlaneKernels;
import kappaflow.physics.Variable;
import kappaflow.physics.ViscousFlux;
import kappaflow.scheme.lines.FaceBundle;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.scheme.reconstruction.Reconstruction;
import kappaflow.simd.KernelForms;

/**
 * The whole flux through a chunk of interior faces, as the sum of a model's terms, and then its Jacobians. For one
 * thread.
 */
final class FaceEvaluator extends ChunkPosition implements FaceChunk {
    /** By material. */
    private final ConvectiveFlux[] convective;

    private final ViscousFlux[][] viscous;
    private final Reconstruction reconstruction;
    private final PlaneKernels kernels;
    private final double[] diffusivities;
    private final boolean planar;
    private final boolean swirls;

    /** One for each way, since the faces of one way mostly repeat. */
    private final FaceBundle[] bundles = {new FaceBundle(), new FaceBundle(), new FaceBundle()};

    private FaceBundle faces = bundles[0];

    FaceEvaluator(Model model, Space space, boolean simd) {
        convective = model.materials().stream()
                .map(material -> material.convectiveFlux(simd))
                .toArray(ConvectiveFlux[]::new);
        viscous = model.materials().stream()
                .map(material -> material.viscousFluxes(simd).toArray(new ViscousFlux[0]))
                .toArray(ViscousFlux[][]::new);
        reconstruction = new Reconstruction(model, simd);
        kernels = KernelForms.of(PlaneKernels.class, simd);
        diffusivities =
                model.variables().stream().mapToDouble(Variable::diffusivity).toArray();
        planar = space == Space.PLANAR;
        swirls = Problem.swirls(model, space);
    }

    /** The planes of a flux's bundle. */
    int fluxPlanes() {
        return diffusivities.length + convective[0].shares();
    }

    /** Reconstructs the states on the faces of a chunk that {@link LineFaces#of} names. */
    void reconstruct(LineBatch lines, int way, int row, int side, int chunk) {
        LineLayout layout = lines.layout();
        faces = bundles[way];
        faces.load(lines.faces().of(way, row, side, chunk));
        moveTo(
                lines,
                way,
                layout.first(row, chunk) + side * layout.step(way),
                layout.count(chunk) + (way == 0 ? layout.lanes() : 0));
        reconstruction.apply(lines.equations().scheme(), state(), first(), step(0), count());
    }

    /** The same for only some of the faces along the lines of a chunk, from element {@code at} on. */
    void reconstructSome(LineBatch lines, int row, int chunk, int at, int some) {
        faces = bundles[0];
        faces.load(lines.faces().of(0, row, 0, chunk), at, some);
        moveTo(lines, 0, lines.layout().first(row, chunk) + at, some);
        reconstruction.apply(lines.equations().scheme(), state(), first(), step(0), some);
    }

    /**
     * With vertex centring, the face between two half cells has its midpoint a quarter of the way to the next row. This
     * moves what is carried through face {@code at} there; left on a moving wall, it would pump too much into corners.
     */
    void moveToMidpoint(int inward, int at) {
        for (int k = 0; k < diffusivities.length; k++) {
            if (diffusivities[k] > 0) {
                double[] q = state()[k];
                int own = first() + at;
                double change = 0.125 * (q[own + inward] - q[own] + (q[own - step(0) + inward] - q[own - step(0)]));
                left()[k * PLANE + at] += change;
                right()[k * PLANE + at] += change;
            }
        }
    }

    /**
     * The flux between the last reconstructed states. The swirl's flux becomes that of the angular momentum, which is
     * conserved.
     */
    void flux(double[] flux) {
        convective().flux(this, flux);
        for (ViscousFlux term : viscous[material()]) {
            term.add(this, flux);
        }
        if (swirls) {
            kernels.multiply(geometry(), FaceGeometry.RADIUS, flux, Model.W * PLANE, count());
        }
    }

    /** The derivative of the last flux, as a flux out of the left (+1) or the right (-1) cell, by that cell's state. */
    void jacobian(int outward, double pseudoTime, double[] matrix) {
        convective().jacobian(this, outward, pseudoTime, matrix);
        for (ViscousFlux term : viscous[material()]) {
            term.addJacobian(this, outward, matrix);
        }
        for (int k = 0; swirls && k < diffusivities.length; k++) {
            kernels.multiply(
                    geometry(), FaceGeometry.RADIUS, matrix, (Model.W * diffusivities.length + k) * PLANE, count());
        }
    }

    /** The part of that derivative that the viscous fluxes make. */
    void viscousJacobian(int outward, double[] matrix) {
        Arrays.fill(matrix, 0);
        for (ViscousFlux term : viscous[material()]) {
            term.addJacobian(this, outward, matrix);
        }
    }

    ConvectiveFlux convective() {
        return convective[material()];
    }

    @Override
    public double[] left() {
        return reconstruction.left;
    }

    @Override
    public double[] right() {
        return reconstruction.right;
    }

    @Override
    public double[] geometry() {
        return faces.values();
    }

    @Override
    public boolean has(int plane) {
        return faces.has(plane);
    }

    @Override
    public int lengthPlane() {
        return planar ? FaceGeometry.AREA : FaceGeometry.LENGTH;
    }

    @Override
    public boolean isFirstOrder() {
        return batch().equations().scheme().order() == 1;
    }

    @Override
    public double kappa() {
        return batch().equations().scheme().kappa();
    }

    @Override
    public double rate() {
        return batch().equations().rate();
    }

    @Override
    public Spacing spacing() {
        return batch().equations().spacing();
    }

    @Override
    public int depth() {
        return batch().equations().depth();
    }
}
