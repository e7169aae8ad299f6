package kappaflow.scheme;

import java.util.ArrayList;
import java.util.List;
import kappaflow.parallel.Bands;

/** Rows {@code from} to {@code to} of one block: a thread's task in a transfer or a norm. */
public record RowBand(int block, ControlVolumes volumes, int from, int to) {
    public static RowBand[] of(Geometry geometry) {
        List<RowBand> all = new ArrayList<>();
        for (int block = 0; block < geometry.blocks().size(); block++) {
            ControlVolumes volumes = geometry.blocks().get(block);
            Bands bands = Bands.of(volumes.block().nj(), volumes.block().cells());
            for (int part = 0; part < bands.parts(); part++) {
                all.add(new RowBand(block, volumes, bands.start(part), bands.end(part)));
            }
        }
        return all.toArray(new RowBand[0]);
    }
}
