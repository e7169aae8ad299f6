package kappaflow.solver.smoother;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import java.util.List;
import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.Assembler;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.simd.Chunk;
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
    private final @Nullable CyclicSolver cyclic;

    /** For each positive variable the largest relative change in one step, else 0. Their typical value is 1. */
    private final double[] largestChange;

    /** For a nonlinear scalar and each variable of a flow that diffuses, the largest change in one step, else 0. */
    private final double[] largestJump;

    /** By chunk. */
    private final double[][] gains;

    /** By right-hand side and chunk. The first side is the defect. */
    private final double[][][] rests;

    private final double[][][] changes;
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
        update = simd ? new UpdateKernelsSimd() : new UpdateKernels();
        cyclic = closed ? new CyclicSolver(size) : null;
        largestChange = variables.stream()
                .mapToDouble(variable -> variable.positive() ? LARGEST_STEP * Math.min(1, variable.scale()) : 0)
                .toArray();
        largestJump = variables.stream()
                .mapToDouble(variable -> isBounded(model, variable) ? LARGEST_STEP * variable.scale() : 0)
                .toArray();
        int rightSides = closed ? size + 1 : 1;
        gains = new double[chunks][size * size * PLANE];
        rests = new double[rightSides][chunks][size * PLANE];
        changes = new double[rightSides][chunks][size * PLANE];
        noDefect = Chunk.bundle(size);
    }

    private static boolean isBounded(Model model, Variable variable) {
        return !model.isLinear() && (variable.diffusivity() > 0 || model.size() == 1);
    }

    @Override
    public void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation) {
        LineLayout layout = lines.layout();
        int lanes = layout.lanes();
        int last = layout.chunks() - 1;
        clear(gains[0], 0, lanes);
        for (double[][] rest : rests) {
            clear(rest[0], 0, lanes);
        }
        if (cyclic != null) {
            cyclic.standForLast(rests, 0, 0, lanes);
        }
        for (int chunk = 0; chunk <= last; chunk++) {
            assembler.assembleSystem(lines, row, chunk, relaxation.pseudoTime(), positivePart);
            eliminate(chunk, lanes, layout.count(chunk));
        }
        if (cyclic != null) {
            cyclic.detachLast(gains, rests, last, layout.count(last), lanes);
        }
        for (int side = 0; side < rests.length; side++) {
            substitute(layout, rests[side], changes[side]);
        }
        for (int lane = 0; cyclic != null && lane < lanes; lane++) {
            cyclic.close(changes, layout.chunks(), lane, lanes);
        }
        apply(lines, row, relaxation.damping());
    }

    /** For lines that do not close on themselves. */
    @Override
    public void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation, KeptFactors kept) {
        LineLayout layout = lines.layout();
        int lanes = layout.lanes();
        boolean factored = kept.serve(lines, row, relaxation.pseudoTime());
        clear(gains[0], 0, factored ? 0 : lanes);
        clear(rests[0][0], 0, lanes);
        for (int chunk = 0; chunk < layout.chunks(); chunk++) {
            int count = layout.count(chunk);
            int first = chunk * Chunk.CELLS;
            if (factored) {
                assembler.assembleLatestDefect(lines, row, chunk);
            } else {
                assembler.assembleSystem(lines, row, chunk, relaxation.pseudoTime(), positivePart);
                factor(chunk, lanes, count);
                plain.keep(assembler.lower(), assembler.diagonal(), gains[chunk], kept, first, lanes, count);
            }
            carryOn(rests[0], chunk, lanes);
            plain.eliminateKept(kept, assembler.defect(), rests[0][chunk], first, lanes, count);
        }
        for (int chunk = layout.chunks() - 1; chunk >= 0; chunk--) {
            carryBack(layout, changes[0], chunk);
            plain.substituteKept(
                    kept, rests[0][chunk], changes[0][chunk], chunk * Chunk.CELLS, lanes, layout.count(chunk));
        }
        apply(lines, row, relaxation.damping());
    }

    private void apply(LineBatch lines, int row, double damping) {
        for (int chunk = 0; chunk < lines.layout().chunks(); chunk++) {
            clearEndedStrips(lines.layout(), row, changes[0][chunk]);
            apply(changes[0][chunk], lines, row, chunk, damping);
        }
    }

    /** Calls the batched kernels on scratch data, which starts their warm-up before a grid needs them. */
    void warmUpBatches() {
        eliminate(0, Chunk.LANES, Chunk.LANES);
        batched.substitute(gains[0], rests[0][0], changes[0][0], Chunk.LANES, 0);
    }

    private BlockTridiagonal kernels(int lanes) {
        return lanes == 1 ? plain : batched;
    }

    private void factor(int chunk, int lanes, int count) {
        carryOn(gains, chunk, lanes);
        kernels(lanes).factor(assembler.lower(), assembler.diagonal(), assembler.upper(), gains[chunk], lanes, count);
    }

    private void eliminate(int chunk, int lanes, int count) {
        factor(chunk, lanes, count);
        for (int side = 0; side < rests.length; side++) {
            carryOn(rests[side], chunk, lanes);
            double[] defect = side == 0 ? assembler.defect() : noDefect;
            kernels(lanes).eliminate(assembler.lower(), assembler.diagonal(), defect, rests[side][chunk], lanes, count);
        }
    }

    private static void carryOn(double[][] bundles, int chunk, int lanes) {
        if (chunk > 0) {
            carry(bundles[chunk - 1], Chunk.CELLS, bundles[chunk], 0, lanes);
        }
    }

    private void substitute(LineLayout layout, double[][] rest, double[][] change) {
        int lanes = layout.lanes();
        for (int chunk = layout.chunks() - 1; chunk >= 0; chunk--) {
            carryBack(layout, change, chunk);
            kernels(lanes).substitute(gains[chunk], rest[chunk], change[chunk], lanes, layout.count(chunk));
        }
    }

    private static void carryBack(LineLayout layout, double[][] change, int chunk) {
        if (chunk < layout.chunks() - 1) {
            carry(change[chunk + 1], 0, change[chunk], Chunk.CELLS, layout.lanes());
        } else {
            // Nothing follows the end of a line, and a vector that reaches past it must change nothing.
            clear(change[chunk], layout.count(chunk), Chunk.LANES);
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

    private static void clearEndedStrips(LineLayout layout, int row, double[] change) {
        for (int lane = 0; lane < layout.lanes(); lane++) {
            if (layout.line(row, lane) < 0) {
                for (int at = lane; at < change.length; at += layout.lanes()) {
                    change[at] = 0;
                }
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
        for (int k = 0; k < size; k++) {
            update.add(state[k], first, change, k * PLANE, weight, count);
        }
    }
}
