package kappaflow.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.Programs;
import kappaflow.measure.Flow;
import kappaflow.measure.FormulaSolution;
import kappaflow.mesh.Mesh;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real ParaView and h5py open a result whose folder was moved. Where {@code CI} is set they must be installed. */
class OtherReadersTest {
    /** The system's own Python, for which its packages install h5py. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final Path SCRIPTS = Path.of("flow-solver/src/test/python").toAbsolutePath();

    @TempDir
    private Path folder;

    private Path moved;

    @BeforeEach
    void writeAndMove() throws IOException {
        String quantity = "quantity = [{name = 'top', type = 'max', field = 'p'}]";
        moved = Files.move(SampleRun.write(folder, SampleRun.flow(folder, quantity)), folder.resolve("moved here"));
    }

    @Test
    void paraViewFindsTheMeshAndTheFields() throws IOException, InterruptedException {
        new Programs(folder).require("ParaView", "pvpython", "--version");
        check("pvpython", "read_with_paraview.py", "result.xdmf");
    }

    /** The second box is left-handed. */
    @Test
    void paraViewFindsTheHexahedraOfABox() throws IOException, InterruptedException {
        new Programs(folder).require("ParaView", "pvpython", "--version");
        List<String> files = new ArrayList<>();
        for (String z : List.of("2 * q - 2", "-2 * q")) {
            Path output = Files.createDirectory(moved.resolve("box" + files.size()));
            Flow flow = FormulaSolution.of(folder, SampleRun.box(z), SampleRun::linear);
            MeshWriter.write(flow.fields().mesh(), output.resolve("mesh.xdmf"));
            new Animation(output).add(0, flow.fields());
            SampleRun.write(output.resolve("run"), SampleRun.of(flow.results()), flow);
            Stream.of("mesh.xdmf", Animation.INDEX, "run/result.xdmf")
                    .forEach(name -> files.add(output.resolve(name).toString()));
        }
        check("pvpython", "read_box_with_paraview.py", files.toArray(String[]::new));
    }

    @Test
    void h5pyFindsTheFieldsTheHistoryAndTheCase() throws IOException, InterruptedException {
        new Programs(folder).require("h5py", PYTHON, "-c", "import h5py");
        check(PYTHON, "read_with_h5py.py", "result.h5");
    }

    private void check(String interpreter, String script, String... files) throws IOException, InterruptedException {
        Programs programs = new Programs(folder);
        List<String> command =
                new ArrayList<>(List.of(interpreter, SCRIPTS.resolve(script).toString()));
        Stream.of(files).forEach(file -> command.add(moved.resolve(file).toString()));
        int status = programs.run(command.toArray(String[]::new));
        String log = programs.log();
        assertEquals(0, status, log);
        assertTrue(log.contains("all as written"), log);
    }

    /** 512 x 512 x 256 hexahedra would be too large to make here, but so many variables reach the limit too. */
    @Test
    void aDatasetThatJhdfCannotHoldIsRefused() {
        Mesh mesh = FormulaSolution.of(folder, SampleRun.box("q"), SampleRun::linear)
                .fields()
                .mesh();
        DatasetLimit.require(mesh, 7, moved);
        assertTrue(String.valueOf(assertThrows(OutputException.class, () -> DatasetLimit.require(mesh, 1 << 20, moved))
                        .getMessage())
                .contains("2 GiB"));
    }

    @Test
    void h5repackCompressesAResultAndItReadsTheSame() throws IOException, InterruptedException {
        Programs programs = new Programs(folder);
        programs.require("h5repack", "h5repack", "--version");
        Path whole = moved.resolve("result.h5");
        Path packed = folder.resolve("packed.h5");
        assertEquals(
                0,
                programs.run("h5repack", "-m", "1", "-f", "GZIP=6", whole.toString(), packed.toString()),
                programs.log());
        assertFalse(
                Hdf5.read(packed, root -> root.getDatasetByPath("/blocks/0/x").getFilters())
                        .isEmpty());
        assertArrayEquals(
                StoredRun.read(whole, List.of(), 0)
                        .unknowns()
                        .orElseThrow()
                        .levels()
                        .get(0),
                StoredRun.read(packed, List.of(), 0)
                        .unknowns()
                        .orElseThrow()
                        .levels()
                        .get(0));
    }

    /** Windows would refuse to replace it. Linux lists what a process has mapped. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aResultThatWasReadIsNotLeftMapped() throws IOException {
        Path file = moved.resolve("result.h5").toRealPath();
        StoredResult.read(file);
        assertEquals(Optional.of("converged"), ResultReader.attribute(file, ResultFile.STATUS));
        assertFalse(Files.readString(Path.of("/proc/self/maps")).contains(file.toString()));
    }
}
