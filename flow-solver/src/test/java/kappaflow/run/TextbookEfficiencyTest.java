package kappaflow.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import kappaflow.output.HistoryRow;
import kappaflow.run.console.ProgressListener;
import kappaflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextbookEfficiencyTest {
    /** u_min, v_max, v_min and psi_min at Re 1000: Botella and Peyret, Computers and Fluids 27 (1998). */
    private static final double[] EXACT = {-0.3885698, 0.3769447, -0.5270773, -0.1189366};

    @TempDir
    Path folder;

    @Test
    void theCavityReachesItsDiscretisationErrorIn25Sweeps() {
        Setup setup = Setup.load(Path.of("cases/cavity/re1000.toml"), List.of("mesh.cells=[256, 256]"));
        List<HistoryRow> finest = CaseRun.run(setup, folder, 2, ProgressListener.SILENT).record().history().stream()
                .filter(row -> row.level() == 0)
                .toList();
        List<Double> converged = finest.get(finest.size() - 1).quantities();
        int last = (int) finest.stream().filter(row -> row.sweeps() <= 25).count() - 1;
        assertTrue(last > 0 && last < finest.size() - 1);
        for (HistoryRow row : finest.subList(last, finest.size())) {
            for (int k = 0; k < EXACT.length; k++) {
                assertEquals(converged.get(k), row.quantities().get(k), Math.abs(converged.get(k) - EXACT[k]));
            }
        }
    }
}
