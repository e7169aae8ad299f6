package kappaflow.scheme.transfer;

import java.util.ArrayList;
import java.util.List;
import kappaflow.scheme.Domain;

/** The grids of a multigrid solve, finest first. */
public final class GridSequence {
    private final List<Domain> domains = new ArrayList<>();
    private final List<int[][][]> keptLines = new ArrayList<>();
    private final boolean agglomerates;

    /** Coarsens until all directions have run out, a coarser grid would fold, or there are {@code mostLevels}. */
    public GridSequence(Domain finest, int mostLevels) {
        this(finest, mostLevels, false);
    }

    /** Agglomeration goes on down to two cells each way, and gives a coarse cell's correction to all its parts. */
    public GridSequence(Domain finest, int mostLevels, boolean agglomerates) {
        this.agglomerates = agglomerates;
        Domain domain = finest;
        domains.add(domain);
        while (domains.size() < mostLevels) {
            Domain.Coarser next = agglomerates ? domain.agglomerated() : domain.coarser();
            if (next.domain().mesh().cells() == domain.mesh().cells() || next.folds()) {
                break;
            }
            domain = next.domain();
            keptLines.add(next.lines());
            domains.add(domain);
        }
    }

    public boolean agglomerates() {
        return agglomerates;
    }

    public List<Domain> domains() {
        return List.copyOf(domains);
    }

    /** The lines of a grid that the next coarser grid keeps, by block and direction. */
    public int[][][] keptLines(int level) {
        return keptLines.get(level);
    }
}
