package kappaflow.model.turbulence;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.physics.BoundaryState;
import kappaflow.physics.ClosureVariable;
import kappaflow.physics.FaceChunk;
import kappaflow.physics.FaceStress;
import kappaflow.physics.Model;
import kappaflow.physics.PlaneKernels;
import kappaflow.physics.ViscousFlux;
import kappaflow.simd.Chunk;
import kappaflow.simd.KernelForms;

/**
 * The eddy stress, the heat that the eddies carry, and the fluxes of the closure's variables. Those go with the mean
 * flow's own flux of mass, and so their convection is found here as well.
 */
final class EddyFlux implements ViscousFlux {
    private static final double TURBULENT_PRANDTL = 0.9;

    private final Turbulent model;
    private final int first;
    private final int size;
    private final boolean byMass;
    private final Shares shares;
    private final ClosureVariable[] limits;
    private final LocalEddies eddies;
    private final FaceStress stress;
    private final EddyKernels kernels;
    private final PlaneKernels planes;
    private final double[] volumeFlow = Chunk.bundle(1);
    private final double[] denser = Chunk.bundle(1);
    private final double[] scratch = Chunk.bundle(1);

    /** By variable, as {@link EddyKernels#shares} leaves them. */
    private final double[][] rates = new double[2][3 * PLANE];

    EddyFlux(Turbulent model, boolean simd) {
        this.model = model;
        first = model.meanFlow().size();
        size = model.size();
        byMass = model.turbulence().diffusesByMass() && !model.hasRelativePressure();
        shares = model.shares();
        limits = model.closure().toArray(new ClosureVariable[0]);
        eddies = new LocalEddies(model, simd);
        stress = new FaceStress(model, eddies.flow, simd);
        kernels = KernelForms.of(EddyKernels.class, simd);
        planes = KernelForms.of(PlaneKernels.class, simd);
    }

    @Override
    public void add(FaceChunk faces, double[] flux) {
        int count = faces.count();
        int left = faces.first() - faces.step(0);
        eddies.load(faces);
        addStress(flux, PLANE);
        System.arraycopy(flux, Model.P * PLANE, volumeFlow, 0, count);
        planes.divide(eddies.density, 0, volumeFlow, 0, count);
        System.arraycopy(volumeFlow, 0, flux, plane(shares.volumeFlow()), count);
        if (byMass) {
            eddies.fluid.density(faces.state(), left, scratch, count);
            eddies.fluid.density(faces.state(), faces.first(), denser, count);
            kernels.halfJump(scratch, denser, denser, count);
        }
        for (int k = first; k < size; k++) {
            int own = k - first;
            eddies.flow.throughFaces(k, scratch);
            kernels.flux(
                    faces.left(),
                    faces.right(),
                    eddies.points,
                    own * PLANE,
                    scratch,
                    volumeFlow,
                    flux,
                    k * PLANE,
                    count);
            kernels.shares(
                    faces.state()[k],
                    left,
                    faces.first(),
                    eddies.points,
                    own * PLANE,
                    scratch,
                    denser,
                    faces.geometry(),
                    rates[own],
                    count);
            System.arraycopy(volumeFlow, 0, flux, plane(shares.drift(own)), count);
            planes.addMultiple(-2, rates[own], PLANE, flux, plane(shares.drift(own)), count);
            System.arraycopy(rates[own], 2 * PLANE, flux, plane(shares.square(own)), count);
        }
    }

    private int plane(int share) {
        return (size + share) * PLANE;
    }

    private void addStress(double[] flux, int stride) {
        int count = eddies.flow.count();
        eddies.findDynamic(Planes.EDDY, stress.viscosity);
        if (model.heatVariable().isPresent()) {
            eddies.fluid.heatCapacity(eddies.flow.state(), 0, scratch, count);
            Arrays.fill(stress.conductivity, 0, count, 0);
            planes.addProduct(1 / TURBULENT_PRANDTL, stress.viscosity, 0, scratch, 0, stress.conductivity, 0, count);
        }
        stress.add(flux, stride);
    }

    @Override
    public void addJacobian(FaceChunk faces, int outward, double[] matrix) {
        stress.addJacobian(matrix, size);
        for (int k = first; k < size; k++) {
            eddies.findDynamic(Planes.EDDY_BY + (k - first) * PLANE, scratch);
            stress.addResponse(0.5 * outward, scratch, matrix, size, k);
            kernels.jacobian(
                    carrying(faces, outward, k),
                    rates[k - first],
                    outward,
                    matrix,
                    k * (size + 1) * PLANE,
                    faces.count());
        }
    }

    /** The volume flow, as the cell on one side of the faces feels it. */
    private double[] carrying(FaceChunk faces, int outward, int variable) {
        if (faces.isFirstOrder()) {
            return volumeFlow;
        }
        ClosureVariable own = limits[variable - first];
        int ahead = outward * faces.step(0);
        int cell = faces.first() - Math.max(outward, 0) * faces.step(0);
        kernels.steepened(
                faces.state()[variable],
                cell - ahead,
                cell,
                cell + ahead,
                own.smooth(),
                own.part(),
                volumeFlow,
                scratch,
                faces.count());
        return scratch;
    }

    @Override
    public void addOnBoundary(BoundaryState at, double[] flux) {
        eddies.load(at);
        addStress(flux, 1);
        for (int k = first; model.surroundings().fixes(at.face().patch) && k < size; k++) {
            flux[k] -= eddies.points[Planes.DIFFUSIVITY + (k - first) * PLANE] * at.normalDerivative(k);
        }
    }
}
