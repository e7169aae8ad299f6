package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import java.util.function.Function;
import kappaflow.parallel.Team;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;

/** Assembles something for every chunk of a grid, on all threads, and copies it to grid planes. */
final class Pass {
    interface Assembly {
        void of(Assembler assembler, LineBatch lines, int row, int chunk);
    }

    private final LineBatch[] batches;
    private final Workspace workspace;
    private final Assembly what;
    private final Function<Assembler, double[]> result;
    private final double[][] planes;
    private final Team.Job job = this::assemble;

    /** {@code result} is the bundle that the assembly fills, whose first planes go to {@code planes}. */
    Pass(
            LineBatch[] batches,
            Workspace workspace,
            Assembly what,
            Function<Assembler, double[]> result,
            double[][] planes) {
        this.batches = batches;
        this.workspace = workspace;
        this.what = what;
        this.result = result;
        this.planes = planes;
    }

    void run() {
        workspace.team().run(batches.length, job);
    }

    private void assemble(int batch, int worker) {
        Assembler assembler = workspace.assembler(worker);
        double[] bundle = result.apply(assembler);
        LineBatch lines = batches[batch];
        LineLayout layout = lines.layout();
        lines.load();
        for (int row = 0; row < layout.rows(); row++) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                what.of(assembler, lines, row, chunk);
                for (int k = 0; k < planes.length; k++) {
                    layout.scatter(bundle, k * PLANE, row, chunk, planes[k]);
                }
            }
        }
    }
}
