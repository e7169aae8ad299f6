package kappaflow.model.boussinesq;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import java.util.List;
import kappaflow.physics.BoundaryState;
import kappaflow.physics.CellChunk;
import kappaflow.physics.CellValues;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.FaceChunk;
import kappaflow.physics.PlaneKernels;
import kappaflow.physics.SolidModel;
import kappaflow.physics.Source;
import kappaflow.physics.Storage;
import kappaflow.physics.Variable;
import kappaflow.simd.KernelForms;

/**
 * The equations inside a conducting solid, in the variables of the flow round it:
 *
 * <pre>  capacity d theta / dt - div(conductivity diffusivity grad theta) = source,   p = 0,   u = 0.</pre>
 *
 * Capacity and conductivity are over the fluid's, whose diffusivity this is.
 */
record Conduction(Boussinesq fluid, Boussinesq.Solid solid) implements SolidModel {

    @Override
    public List<Variable> variables() {
        return fluid.variables().stream()
                .map(own -> new Variable(
                        own.name(),
                        own.scale(),
                        own.fluxScale(),
                        own.name().equals("T") ? solid.conductivity() * own.diffusivity() : 0,
                        false))
                .toList();
    }

    @Override
    public ConvectiveFlux convectiveFlux(boolean simd) {
        return new NoFlux();
    }

    /** The pressure and the velocity decay at the rate of the flow. */
    @Override
    public List<Source> sources(boolean simd) {
        double[] rates = variables().stream()
                .mapToDouble(
                        own -> own.fluxScale() / (own.scale() * fluid.flow().length()))
                .toArray();
        rates[fluid.heat()] = 0;
        return List.of(new Diagonal(rates, variables(), KernelForms.of(PlaneKernels.class, simd)));
    }

    @Override
    public Storage storage(boolean simd) {
        double[] capacities = new double[size()];
        capacities[fluid.heat()] = solid.heatCapacity();
        return new Diagonal(capacities, variables(), KernelForms.of(PlaneKernels.class, simd));
    }

    private record NoFlux() implements ConvectiveFlux {
        @Override
        public void flux(FaceChunk faces, double[] flux) {
            Arrays.fill(flux, 0);
        }

        @Override
        public void jacobian(FaceChunk faces, int outward, double pseudoTime, double[] matrix) {
            Arrays.fill(matrix, 0);
        }

        @Override
        public void onBoundary(BoundaryState at, double[] flux) {
            Arrays.fill(flux, 0);
        }
    }

    /** Each variable times a factor of its own: what is stored or, as a source, what is lost. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Diagonal(double[] factors, List<Variable> variables, PlaneKernels kernels)
            implements Storage, Source {
        @Override
        public double scale(int equation) {
            return equation < factors.length
                    ? factors[equation] * variables.get(equation).scale()
                    : 0;
        }

        @Override
        public void add(CellValues cells, double weight, double[] bundle) {
            for (int k = 0; k < factors.length; k++) {
                kernels.addProduct(
                        weight * factors[k],
                        cells.volume(),
                        cells.fixedFirst(),
                        cells.state()[k],
                        cells.first(),
                        bundle,
                        k * PLANE,
                        cells.count());
            }
        }

        @Override
        public void addJacobian(CellValues cells, double weight, double[] matrix) {
            for (int k = 0; k < factors.length; k++) {
                kernels.addMultiple(
                        weight * factors[k],
                        cells.volume(),
                        cells.fixedFirst(),
                        matrix,
                        k * (cells.state().length + 1) * PLANE,
                        cells.count());
            }
        }

        @Override
        public void add(CellChunk cells, double[] defect) {
            add(cells, -1, defect);
        }

        @Override
        public void subtractJacobian(CellChunk cells, double[] diagonal) {
            addJacobian(cells, 1, diagonal);
        }
    }
}
