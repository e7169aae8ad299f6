package kappaflow.solver.smoother;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kappaflow.physics.ClosureVariable;
import kappaflow.physics.LongSteps;
import kappaflow.physics.Model;
import kappaflow.physics.PlaneKernels;
import kappaflow.physics.Variable;
import kappaflow.scheme.Assembler;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.simd.Chunk;
import kappaflow.simd.KernelForms;
import kappaflow.solver.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Relaxes the lines of one row: all their unknowns together, by one step with the first-order matrix. For one thread.
 */
final class RowSolver implements RowRelaxer {
    /** A variable changes by at most this part of its scale in one step, which keeps poor starts from blowing up. */
    private static final double LARGEST_STEP = 0.3;

    private final Assembler assembler;
    private final boolean positivePart;
    private final int size;
    private final BlockTridiagonal plain;
    private final BlockTridiagonal batched;
    private final UpdateKernels update;
    private final PlaneKernels planes;
    private final RowFactors scratch;
    private final @Nullable LongSteps longSteps;
    private final ClosureVariable[] closure;

    /** For each positive variable the largest relative change in one step, else 0. */
    private final double[] largestChange;

    /** For a nonlinear scalar and each variable of a flow that diffuses, the largest change in one step, else 0. */
    private final double[] largestJump;

    /** By right-hand side and chunk. The first side is the defect, and closed lines have more. */
    private final double[][][] rests;

    private final double[][] changes;
    private final double[] noDefect;
    private final double[] weight = Chunk.bundle(1);

    /** For rows of up to {@code chunks} chunks, whose lines all close on themselves or all do not. */
    RowSolver(Assembler assembler, Model model, boolean positivePart, int chunks, boolean closed, boolean simd) {
        List<Variable> variables = model.variables();
        this.positivePart = positivePart;
        this.assembler = assembler;
        size = variables.size();
        plain = BlockTridiagonal.of(size, false);
        batched = BlockTridiagonal.of(size, simd);
        update = KernelForms.of(UpdateKernels.class, simd);
        planes = KernelForms.of(PlaneKernels.class, simd);
        scratch = RowFactors.scratch(size, chunks, closed);
        longSteps = model.longSteps().orElse(null);
        closure = model.closure().toArray(new ClosureVariable[0]);
        double[] typical = model.startState();
        largestChange = IntStream.range(0, size)
                .mapToDouble(k -> variables.get(k).positive()
                        ? LARGEST_STEP * Math.min(1, variables.get(k).scale() / typical[k])
                        : 0)
                .toArray();
        largestJump = variables.stream()
                .mapToDouble(variable -> isBounded(model, variable) ? LARGEST_STEP * variable.scale() : 0)
                .toArray();
        rests = new double[closed ? size + 1 : 1][chunks][size * PLANE];
        changes = new double[chunks][size * PLANE];
        noDefect = Chunk.bundle(size);
    }

    private static boolean isBounded(Model model, Variable variable) {
        return !model.isLinear() && (variable.diffusivity() > 0 || model.size() == 1);
    }

    @Override
    public void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation, @Nullable RowFactors kept) {
        LineLayout layout = lines.layout();
        RowFactors factors = kept != null ? kept : scratch;
        if (factors.serve(lines, row, relaxation.pseudoTime())) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                assembler.assembleLatestDefect(lines, row, chunk);
                eliminate(layout, chunk, factors.lower[chunk], factors.diagonal[chunk], 0);
            }
        } else {
            factor(lines, row, relaxation.pseudoTime(), factors);
        }
        CyclicSolver cyclic = factors.cyclic;
        int last = layout.chunks() - 1;
        if (cyclic != null) {
            cyclic.detachRest(rests[0][last], layout.count(last), layout.lanes());
        }
        clearPadding(layout, row, rests[0]);
        substitute(layout, factors.gains, rests[0], changes);
        if (cyclic != null) {
            cyclic.close(changes, layout, planes);
        }
        for (int chunk = 0; chunk <= last; chunk++) {
            clearEndedStrips(layout, row, changes[chunk]);
            apply(changes[chunk], lines, row, chunk, relaxation.damping());
        }
    }

    /** Assembles and factors the matrix, and eliminates the defect on the way, while the chunk is in the cache. */
    private void factor(LineBatch lines, int row, double pseudoTime, RowFactors factors) {
        LineLayout layout = lines.layout();
        int lanes = layout.lanes();
        int last = layout.chunks() - 1;
        for (int chunk = 0; chunk <= last; chunk++) {
            assembler.assembleSystem(lines, row, chunk, pseudoTime, positivePart);
            carryOn(factors.gains, chunk, lanes);
            kernels(lanes)
                    .factor(
                            assembler.lower(),
                            assembler.diagonal(),
                            assembler.upper(),
                            factors.gains[chunk],
                            lanes,
                            layout.count(chunk));
            for (int side = 0; side < rests.length; side++) {
                eliminate(layout, chunk, assembler.lower(), assembler.diagonal(), side);
            }
            if (factors.isKept()) {
                System.arraycopy(assembler.lower(), 0, factors.lower[chunk], 0, size * size * PLANE);
                System.arraycopy(assembler.diagonal(), 0, factors.diagonal[chunk], 0, size * size * PLANE);
            }
        }
        clearPadding(layout, row, factors.gains);
        CyclicSolver cyclic = factors.cyclic;
        if (cyclic != null) {
            cyclic.detachGains(factors.gains[last], layout.count(last), lanes);
            for (int k = 0; k < size; k++) {
                cyclic.detachRest(rests[k + 1][last], layout.count(last), lanes);
                CyclicSolver.standForLast(rests[k + 1][last], k, layout.count(last), lanes);
                substitute(layout, factors.gains, rests[k + 1], cyclic.responses[k]);
                cyclic.takeResponse(k, lanes);
            }
        }
    }

    private void eliminate(LineLayout layout, int chunk, double[] lower, double[] diagonal, int side) {
        int lanes = layout.lanes();
        carryOn(rests[side], chunk, lanes);
        if (chunk == 0 && side > 0) {
            CyclicSolver.standForLast(rests[side][0], side - 1, 0, lanes);
        }
        kernels(lanes)
                .eliminate(
                        lower,
                        diagonal,
                        side == 0 ? assembler.defect() : noDefect,
                        rests[side][chunk],
                        lanes,
                        layout.count(chunk));
    }

    /** Calls the batched kernels on scratch data, which starts their warm-up before a grid needs them. */
    void warmUpBatches() {
        batched.factor(
                assembler.lower(), assembler.diagonal(), assembler.upper(), scratch.gains[0], Chunk.LANES, Chunk.LANES);
        batched.eliminate(assembler.lower(), assembler.diagonal(), noDefect, rests[0][0], Chunk.LANES, Chunk.LANES);
        batched.substitute(scratch.gains[0], rests[0][0], changes[0], Chunk.LANES, 0);
    }

    private BlockTridiagonal kernels(int lanes) {
        return lanes == 1 ? plain : batched;
    }

    /** Gives a chunk the values of the cell before it, which are 0 at the start of a line. */
    private static void carryOn(double[][] bundles, int chunk, int lanes) {
        if (chunk > 0) {
            carry(bundles[chunk - 1], Chunk.CELLS, bundles[chunk], 0, lanes);
        } else {
            clear(bundles[0], 0, lanes);
        }
    }

    private void substitute(LineLayout layout, double[][] gains, double[][] rest, double[][] change) {
        int lanes = layout.lanes();
        int last = layout.chunks() - 1;
        // Nothing follows the end of a line, and a vector that reaches past it must change nothing.
        clear(change[last], layout.count(last), Chunk.LANES);
        for (int chunk = last; chunk >= 0; chunk--) {
            if (chunk < last) {
                carry(change[chunk + 1], 0, change[chunk], Chunk.CELLS, lanes);
            }
            kernels(lanes).substitute(gains[chunk], rest[chunk], change[chunk], lanes, layout.count(chunk));
        }
    }

    /** Copies one cell of every lane between bundles. */
    private static void carry(double[] source, int from, double[] target, int to, int lanes) {
        for (int plane = 0; plane < source.length; plane += PLANE) {
            System.arraycopy(source, plane + from, target, plane + to, lanes);
        }
    }

    private static void clear(double[] bundle, int from, int count) {
        for (int plane = 0; plane < bundle.length; plane += PLANE) {
            Arrays.fill(bundle, plane + from, plane + from + count, 0);
        }
    }

    /** Zeroes G or y beyond the end of each line that is shorter than the row, so that nothing changes there. */
    private static void clearPadding(LineLayout layout, int row, double[][] bundles) {
        int lanes = layout.lanes();
        for (int lane = 0; lane < lanes; lane++) {
            int length = layout.length(row, lane);
            for (int cell = length * lanes + lane; length > 0 && cell < layout.cellsOfRow(); cell += lanes) {
                double[] bundle = bundles[cell / Chunk.CELLS];
                for (int at = lanes + cell % Chunk.CELLS; at < bundle.length; at += PLANE) {
                    bundle[at] = 0;
                }
            }
        }
    }

    private static void clearEndedStrips(LineLayout layout, int row, double[] change) {
        for (int lane = 0; lane < layout.lanes(); lane++) {
            for (int at = lane; layout.length(row, lane) == 0 && at < change.length; at += layout.lanes()) {
                change[at] = 0;
            }
        }
    }

    private void apply(double[] change, LineBatch lines, int row, int chunk, double damping) {
        double[][] state = lines.state();
        int first = lines.layout().first(row, chunk);
        int count = lines.layout().count(chunk);
        Arrays.fill(weight, damping);
        for (int k = 0; k < size; k++) {
            if (largestChange[k] > 0 || largestJump[k] > 0) {
                update.limit(state[k], first, change, k * PLANE, largestChange[k], largestJump[k], weight, count);
            }
        }
        int flow = size - closure.length;
        for (int k = flow; k < size; k++) {
            ClosureVariable own = closure[k - flow];
            // With an under-relaxation w, a sweep carries an error only w / (1 - w) cells downstream. A variable that
            // no coarse grid corrects therefore gets half of it; with none, the turbulent plate swings.
            double boost = own.held() && damping < 1 ? 0.5 * (1 + damping) / damping : 1;
            update.addBounded(state[k], first, change, k * PLANE, weight, boost, own.part(), own.step(), count);
        }
        for (int i = 0; longSteps != null && i < count; i++) {
            if (weight[i] < damping) {
                longSteps.take(state, first + i, change, i, damping);
                weight[i] = 0;
            }
        }
        for (int k = 0; k < flow; k++) {
            update.add(state[k], first, change, k * PLANE, weight, count);
        }
    }
}
