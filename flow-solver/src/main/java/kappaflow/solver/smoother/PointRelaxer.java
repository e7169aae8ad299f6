package kappaflow.solver.smoother;

import kappaflow.scheme.Assembler;
import kappaflow.scheme.PointDefects;
import kappaflow.scheme.Problem;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.simd.Chunk;
import kappaflow.solver.Relaxation;
import org.jspecify.annotations.Nullable;

/** The point KAPPA smoother of a scalar: each cell in turn gains its latest defect over the splitting's diagonal. */
final class PointRelaxer implements RowRelaxer {
    private final Assembler assembler;
    private final PointDefects defects;
    private final boolean positivePart;

    PointRelaxer(Assembler assembler, Problem problem, boolean positivePart) {
        this.assembler = assembler;
        this.positivePart = positivePart;
        defects = new PointDefects(problem.model(), problem.domain().mesh().space());
    }

    @Override
    public void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation, @Nullable RowFactors kept) {
        int chunks = lines.layout().chunks();
        for (int k = 0; k < chunks; k++) {
            int chunk = backward ? chunks - 1 - k : k;
            assembler.assembleSystem(lines, row, chunk, relaxation.pseudoTime(), positivePart);
            defects.start(lines, row, chunk);
            relax(lines, row, chunk, backward, relaxation.damping());
        }
    }

    private void relax(LineBatch lines, int row, int chunk, boolean backward, double damping) {
        LineLayout layout = lines.layout();
        int lanes = layout.lanes();
        int count = layout.count(chunk);
        double[] phi = lines.state()[0];
        for (int done = 0; done < count; done += lanes) {
            int first = backward ? count - lanes - done : done;
            defects.update(lines, row, chunk, first, assembler.defect());
            for (int lane = 0, at = first; lane < lanes; lane++, at++) {
                if ((chunk * Chunk.CELLS + at) / lanes < layout.length(row, lane)) {
                    phi[layout.first(row, chunk) + at] +=
                            damping * assembler.defect()[at] / assembler.diagonal()[at];
                }
            }
        }
    }
}
