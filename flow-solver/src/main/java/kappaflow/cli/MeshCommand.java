package kappaflow.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kappaflow.output.MeshWriter;
import kappaflow.output.OutputException;
import kappaflow.setup.MeshJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "mesh",
        description = "Print a mesh's quality and sides; refine or coarsen it; write it as Plot3D or for ParaView.",
        footer = {"%nExample:", "  kappaflow mesh meshes/cylinder-channel.msh --refine 2 --output fine.xdmf"})
final class MeshCommand implements Callable<Integer> {
    private final Environment environment;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "A case (.toml), a Plot3D grid or a Gmsh mesh.")
    private Path file = Path.of("");

    @Option(names = "--set", paramLabel = "section.key=value", description = "Change one key of the case.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--refine", paramLabel = "N", description = "Split each cell into N each way.")
    private int refine = 1;

    @Option(names = "--coarsen", paramLabel = "N", description = "Merge N cells each way into one; N is 2, 4, 8, ...")
    private int coarsen = 1;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write NAME.xdmf for ParaView, or Plot3D: NAME.xyz, .x, .g, .p2d or .p3d. May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    MeshCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        checkArguments();
        MeshJob job = MeshJob.load(file, overrides);
        job.spec().file().ifPresent(this::protect);
        job = job.refined(refine);
        for (int factor = 1; factor < coarsen; factor *= 2) {
            job = job.halved();
        }
        environment.out().print(job.describe());
        environment.out().flush();
        for (Path output : outputs) {
            MeshWriter.write(job.mesh(), output);
            environment.err().println("wrote " + output);
        }
        job.requireFit();
        return ExitStatus.PASSED.code();
    }

    private void checkArguments() {
        require(refine >= 1, "--refine must be a whole number from 1 up");
        require(coarsen >= 1 && Integer.bitCount(coarsen) == 1, "--coarsen must be 2, 4, 8 or another power of 2");
        require(refine == 1 || coarsen == 1, "Give --refine or --coarsen, not both");
        require(overrides.isEmpty() || MeshJob.isCase(file), "--set needs a case (.toml)");
        for (Path output : outputs) {
            require(
                    MeshWriter.knows(output),
                    "--output " + output
                            + " must end in .xdmf for ParaView, or in .xyz, .x, .g, .p2d or .p3d for Plot3D");
        }
    }

    private void protect(Path input) {
        for (Path output : outputs) {
            require(!isSame(output, input), "--output " + output + " would overwrite the mesh that is read");
        }
    }

    private static boolean isSame(Path output, Path input) {
        try {
            return Files.exists(output) && Files.isSameFile(output, input);
        } catch (IOException failure) {
            throw new OutputException(output, failure);
        }
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
