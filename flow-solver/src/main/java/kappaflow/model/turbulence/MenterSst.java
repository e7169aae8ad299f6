package kappaflow.model.turbulence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kappaflow.physics.ClosureVariable;
import kappaflow.physics.Variable;
import kappaflow.simd.Chunk;
import kappaflow.simd.KernelForms;

/**
 * Menter's shear-stress transport model in the form SST-2003m. Its variables are k and the logarithm of omega, which
 * keeps omega positive and is smooth where omega spans ten orders of magnitude (Bassi et al., 2005).
 */
record MenterSst(Scales scales) implements Closure {
    static final String NAME = "sst";

    /** NASA's free streams have this k over the square of the speed of sound, and this ratio of viscosities. */
    private static final double USUAL_ENERGY = 9e-9;

    private static final double USUAL_RATIO = 0.009;

    /** The ratio for a stream of which only the intensity is given. NASA's would make that decay at once. */
    private static final double RATIO_WITH_INTENSITY = 10;

    /** A boundary layer has about this much k, over the square of its speed. */
    private static final double TYPICAL = 0.01;

    /**
     * The part of that by which k may change in a step beyond its own size. This and the next two were measured on
     * NASA's airfoil grids, in whose wakes a little k makes a great viscosity.
     */
    private static final double STEP = 0.003;

    private static final double SMOOTH_ENERGY = 1e-8;
    private static final double SMOOTH_LOGARITHM = 0.3;

    /** The span of the logarithm, from a wall to a far wake. */
    private static final double RANGE = 30;

    /**
     * Its equation weighs this much less, or the huge cells of a far field, where omega matters least, would rule the
     * residual.
     */
    private static final double FAR_FIELD = 10;

    @Override
    public String name() {
        return NAME;
    }

    private double typical() {
        return TYPICAL * scales.speed() * scales.speed();
    }

    @Override
    public List<Variable> variables() {

        return List.of(
                new Variable("k", typical(), typical() * scales.speed(), 0, false),
                new Variable("log_omega", RANGE, FAR_FIELD * RANGE * scales.speed(), 0, false));
    }

    @Override
    public List<ClosureVariable> limits() {
        return List.of(
                new ClosureVariable(1, STEP * typical(), SMOOTH_ENERGY * typical(), true),
                new ClosureVariable(0, 1, SMOOTH_LOGARITHM, true));
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> fields(int first) {
        Map<String, ToDoubleFunction<double[]>> fields = new LinkedHashMap<>();
        fields.put("k", state -> state[first]);
        fields.put("omega", state -> scales.rate() * Math.exp(state[first + 1]));
        return fields;
    }

    /** Menter's value, ten times that of the exact solution at the first cell's centre. */
    @Override
    public void onWall(double distance, double viscosity, double[] values) {
        values[0] = 0;
        values[1] = logarithm(60 * viscosity / (MenterKernels.BETA_1 * distance * distance));
    }

    @Override
    public double[] entering(Stream stream) {
        boolean given = stream.intensity().isPresent();
        double fluctuation = stream.intensity().orElse(0) * stream.speed();
        double k = given ? 1.5 * fluctuation * fluctuation : USUAL_ENERGY * stream.sound() * stream.sound();
        double ratio = stream.viscosityRatio().orElse(given ? RATIO_WITH_INTENSITY : USUAL_RATIO);
        return new double[] {k, logarithm(k / (ratio * scales.viscosity()))};
    }

    private double logarithm(double omega) {
        return Math.log(omega / scales.rate());
    }

    @Override
    public boolean readsStrain() {
        return true;
    }

    @Override
    public boolean diffusesByMass() {
        return true;
    }

    @Override
    public Terms terms(boolean simd) {
        MenterKernels kernels = KernelForms.of(MenterKernels.class, simd);
        ClosureKernels shared = KernelForms.of(ClosureKernels.class, simd);
        double unit = scales.rate();
        double seed = STEP * typical();
        return new Terms() {
            @Override
            public void findCoefficients(double[] points, int count) {
                shared.exponential(points, Planes.VALUE + Chunk.PLANE, MenterKernels.OMEGA, count);
                kernels.arguments(points, unit, count);
                shared.exponential(points, MenterKernels.F1, MenterKernels.F1, count);
                shared.exponential(points, MenterKernels.F2, MenterKernels.F2, count);
                kernels.coefficients(points, unit, count);
            }

            @Override
            public void findGains(double[] points, int count) {
                kernels.gains(points, unit, count);
            }

            @Override
            public void findGainJacobian(double[] points, int count) {
                kernels.jacobian(points, unit, seed, count);
            }
        };
    }
}
