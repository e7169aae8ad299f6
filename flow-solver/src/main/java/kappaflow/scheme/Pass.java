package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.parallel.Team;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;

/** Assembles something for every chunk of a grid, on all threads. */
final class Pass {
    interface Assembly {
        void of(Assembler assembler, LineBatch lines, int row, int chunk);
    }

    private final LineBatch[] batches;
    private final Workspace workspace;
    private final Assembly what;
    private final Team.Job job = this::assemble;

    Pass(LineBatch[] batches, Workspace workspace, Assembly what) {
        this.batches = batches;
        this.workspace = workspace;
        this.what = what;
    }

    /** One that copies what the assembly leaves in the assembler's defect to planes of the grid. */
    static Pass into(double[][] planes, LineBatch[] batches, Workspace workspace, Assembly what) {
        return new Pass(batches, workspace, (assembler, lines, row, chunk) -> {
            what.of(assembler, lines, row, chunk);
            for (int k = 0; k < planes.length; k++) {
                lines.transposition().scatter(assembler.defect(), k * PLANE, row, chunk, planes[k]);
            }
        });
    }

    void run() {
        workspace.team().run(batches.length, job);
    }

    private void assemble(int batch, int worker) {
        Assembler assembler = workspace.assembler(worker);
        LineBatch lines = batches[batch];
        LineLayout layout = lines.layout();
        lines.load();
        for (int row = 0; row < layout.rows(); row++) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                what.of(assembler, lines, row, chunk);
            }
        }
    }
}
