package kappaflow.output;

import com.google.gson.JsonArray;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.casefile.message.Words;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Space;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;

/** {@code result.h5}. jhdf throws on an empty array and spoils a file with an empty group, so neither is written. */
final class ResultFile {
    static final String NAME = "result.h5";
    static final String BLOCKS = "blocks";
    static final String PATCHES = "patches";
    static final String VERSION = "format_version";
    static final String STATUS = "status";
    static final String TIME = "time";
    static final String SPACE = "space";

    /**
     * The newest format. It is that of 3D and axisymmetric results, which a reader of format 1 would take for plane,
     * and of those with conducting solids, which it would take for fluid.
     */
    static final int FORMAT_VERSION = 2;

    private static final int PLANE_FORMAT_VERSION = 1;

    private ResultFile() {}

    static void write(RunRecord run, Fields fields, Unknowns unknowns, Path file) {
        int variables = fields.blocks().get(0).solution().model().size();
        DatasetLimit.require(fields.mesh(), run.time().isPresent() ? variables : 0, file);
        AtomicFile.write(file, temporary -> {
            Hdf5.write(temporary, root -> writeHdf5(run, fields, unknowns, root));
            Checksum.append(temporary);
        });
    }

    private static String label(Space space) {
        return space == Space.SPATIAL ? "3d" : Words.of(space);
    }

    /** What the mesh of a stored result stands for. */
    static Space space(HdfFile root) {
        if (((Number) root.getAttribute(VERSION).getData()).longValue() <= PLANE_FORMAT_VERSION) {
            return Space.PLANAR;
        }
        String stored = String.valueOf(root.getAttribute(SPACE).getData());
        return Arrays.stream(Space.values())
                .filter(space -> label(space).equals(stored))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its space \"" + stored + "\" is unknown"));
    }

    private static void writeHdf5(RunRecord run, Fields fields, Unknowns unknowns, WritableHdfFile file) {
        Model model = fields.blocks().get(0).solution().model();

        Space space = fields.mesh().space();
        boolean plain = space == Space.PLANAR && !fields.mesh().hasSolids();
        file.putAttribute(VERSION, plain ? PLANE_FORMAT_VERSION : FORMAT_VERSION);
        if (!plain) {
            file.putAttribute(SPACE, label(space));
        }
        file.putAttribute(STATUS, run.status().label());
        run.time().ifPresent(time -> {
            file.putAttribute(TIME, time.time());
            time.series().ifPresent(series -> file.putAttribute(TimeSeries.NAME, String.valueOf(series.getFileName())));
        });
        file.putDataset("case", run.resolvedCase());
        WritableGroup blocks = file.putGroup(BLOCKS);
        List<Patch> patches = new ArrayList<>();
        for (int k = 0; k < fields.blocks().size(); k++) {
            WritableGroup block = blocks.putGroup(Integer.toString(k));
            BlockGroup.write(fields.blocks().get(k), block);
            BoundaryGroup.write(k, fields.blocks().get(k), patches, block.putGroup(BoundaryGroup.NAME));
        }
        SurfaceGroup.writeAll(fields, file);
        JsonArray names = new JsonArray();
        patches.forEach(patch -> names.add(patch.name()));
        file.putDataset(PATCHES, names.toString());
        StoredModel.write(model, fields.stream(), file);
        EstimateGroup.writeAll(run, file);
        HistoryGroup.write(run, file);
        unknowns.write(model, file);
    }
}
