package kappaflow.grid;

import java.util.ArrayList;
import java.util.List;
import kappaflow.parallel.Bands;

/**
 * The rows {@code from} to before {@code to} of one block, as {@link ControlVolumes#rowStart} counts them: a thread's
 * task.
 */
public record RowBand(int block, ControlVolumes volumes, int from, int to) {
    public static RowBand[] of(List<ControlVolumes> blocks) {
        List<RowBand> all = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            ControlVolumes volumes = blocks.get(block);
            Bands bands = Bands.of(volumes.rows(), volumes.block().cells());
            for (int part = 0; part < bands.parts(); part++) {
                all.add(new RowBand(block, volumes, bands.start(part), bands.end(part)));
            }
        }
        return all.toArray(new RowBand[0]);
    }
}
