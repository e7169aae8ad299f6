package kappaflow.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.casefile.Case;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.toml.TomlText;
import kappaflow.measure.field.StateSampler;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.output.HistoryRow;
import kappaflow.output.RestartState;
import kappaflow.output.RunFiles;
import kappaflow.output.StoredRun;
import kappaflow.output.Unknowns;
import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Setup;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Schedule;
import kappaflow.text.Numbers;

/** An earlier run that this one starts from. */
record Restart(Path file, StoredRun stored) {
    /**
     * Two grids are one if no point has moved by more than this part of the shortest edge at it. Another Java or
     * another processor may round a sine or a tanh differently.
     */
    private static final double SAME_POINT = 1e-4;

    /** An edge shorter than this part of the longest at its point is the rounding of 0. */
    private static final double COLLAPSED = 1e-12;

    /** Takes a file, or a folder for its newest state. Throws a {@link CaseException} if that will not serve. */
    static Restart read(Path path, Setup setup) {
        Path file = fileOf(path);
        setup.requireMemoryToRestart(file.toFile().length());
        StoredRun stored = StoredRun.read(
                file,
                setup.spec().quantities().stream().map(QuantitySpec::name).toList(),
                setup.problem().model().restPressure(0, 0, 0));
        Location where = new Location(file.toString(), 0);
        String theirs = unknowns(stored.result().blocks().get(0).model());
        String ours = unknowns(setup.problem().model());
        if (!theirs.equals(ours)) {
            throw new CaseException(
                    where,
                    "cannot restart from another model: this result is " + stored.model() + ", with the unknowns "
                            + theirs + ", and the case has " + ours,
                    "Give a result of the case's model, or leave out --restart.");
        } else if (stored.result().blocks().get(0).domain().mesh().space()
                != setup.problem().domain().mesh().space()) {
            throw new CaseException(
                    where,
                    "cannot restart from a result of another geometry: plane, axisymmetric and 3D flows do not mix",
                    "Give a result of the case's geometry, or leave out --restart.");
        } else if (!stored.result().blocks().stream().allMatch(Restart::isFinite)) {
            throw new CaseException(
                    where, "cannot restart from a state that is not finite", "Give another, or leave out --restart.");
        }
        Restart restart = new Restart(file, stored);
        setup.spec()
                .time()
                .ifPresent(schedule -> restart.requireTimeLeft(
                        schedule, restart.isOn(setup.problem().domain().mesh()) || Setup.refines(setup.spec())));
        return restart;
    }

    /** Empty for a steady result. */
    Optional<RestartState> sequel() {
        return stored.unknowns().flatMap(Unknowns::sequel);
    }

    /**
     * Lets a march go on exactly where this result ends, if it can, and tells how it starts. Gives what it continues.
     */
    Optional<RestartState> resume(Setup setup, March march, RunContext context) {
        Optional<RestartState> same = sequel().filter(
                        sequel -> isOn(setup.problem().domain().mesh())
                                && march.adopt(sequel.bookmark(), statesEquationsOf(setup.spec())));
        requireTimeLeft(setup.spec().time().orElseThrow(), same.isPresent());
        String when = " at t = " + Numbers.precise(march.time());
        String why = sequel().isEmpty() ? "is steady." : "has another grid or other parameters.";
        context.note(
                same.isPresent()
                        ? "Restart: continuing " + file + when + "."
                        : "Restart: starting anew from the fields of " + file + when + ", as it " + why);
        return same;
    }

    /**
     * Whether both cases state the same equations in the same words. The stored residual shows that too, and also for
     * other words, but only to the version that wrote it: another may round differently, or have a corrected flux.
     */
    boolean statesEquationsOf(Case spec) {
        return !spec.physics().readsFiles() && equations(stored.caseText()).equals(equations(spec.resolvedText()));
    }

    private static List<String> equations(String caseText) {
        return sections(caseText)
                .filter(section -> section.matches("(?s)\\[+(physics|boundary|solid|scheme|time)\\].*"))
                .map(section ->
                        section.replaceAll("(?m)^(end|write_every) = .*$", "").strip())
                .toList();
    }

    private static Stream<String> sections(String caseText) {
        return Stream.of(caseText.split("(?m)^(?=\\[)"));
    }

    /** The names of a case's quantities, with "" for each that the earlier run did not measure in the same way. */
    List<String> quantitiesSharedWith(Case spec) {
        return spec.quantities().stream()
                .map(QuantitySpec::name)
                .map(name ->
                        definition(stored.caseText(), name).equals(definition(spec.resolvedText(), name)) ? name : "")
                .toList();
    }

    /** The lines of a quantity's entry that bear on its value at one time. */
    private static Set<String> definition(String caseText, String name) {
        return sections(caseText)
                .filter(section -> section.startsWith("[[quantity]]")
                        && section.lines().anyMatch(("name = " + TomlText.of(name))::equals))
                .flatMap(String::lines)
                .filter(line -> line.matches("(?!(statistic|from|expect|tolerance|accuracy) )\\w+ = .*"))
                .collect(Collectors.toSet());
    }

    /** Only a run that goes on as it was may begin at the end, to finish its error bars and files. */
    void requireTimeLeft(Schedule schedule, boolean continues) {
        double time = sequel().map(RestartState::time).orElse(0.0);
        if (time > schedule.end() || (time == schedule.end() && !continues)) {
            throw new CaseException(
                    new Location(file.toString(), 0),
                    "this result is at t = " + Words.number(time) + ", and the case ends at "
                            + Words.number(schedule.end()),
                    "A restart goes on from the result's time: give a later time.end.");
        }
    }

    private static Path fileOf(Path path) {
        try {
            return Files.isDirectory(path) ? RunFiles.newestState(path) : path;
        } catch (IOException failure) {
            throw new CaseException(new Location(path.toString(), 0), "cannot read this folder", "");
        }
    }

    private static String unknowns(Model model) {
        return String.join(", ", model.variables().stream().map(Variable::name).toList());
    }

    private static boolean isFinite(Solution block) {
        double[] state = new double[block.model().size()];
        return IntStream.range(
                        0, block.nodes(0) * block.nodes(1) * (block.block().dimension() == 3 ? block.nodes(2) : 1))
                .allMatch(node -> {
                    int row = node / block.nodes(0);
                    block.state(node % block.nodes(0), row % block.nodes(1), row / block.nodes(1), state);
                    return Arrays.stream(state).allMatch(Double::isFinite);
                });
    }

    /** The case with the stored state as its guess. A run to an accuracy goes on from the grid that it had reached. */
    Setup applyTo(Setup given) {
        Setup setup = given;
        while (Setup.refines(setup.spec()) && isRefined(setup.problem().domain().mesh())) {
            setup = setup.refined();
        }
        Problem problem = setup.problem();
        Problem.PointValues guess = new StateSampler(stored.result().blocks()).less(problem.model());
        return new Setup(
                setup.spec(),
                setup.changed(),
                new Problem(problem.model(), problem.domain(), problem.scheme(), problem.source(), Optional.of(guess)),
                setup.plan(),
                setup.measurer(),
                setup.warnings());
    }

    /** Whether the stored mesh has the cells of this one, doubled each way once or more. */
    private boolean isRefined(Mesh other) {
        long cells = (long) other.cells() << other.dimension();
        while (cells < mesh().cells()) {
            cells <<= other.dimension();
        }
        return cells == mesh().cells();
    }

    /** The solver's own arrays, if they are of this mesh and their run had arrived there. */
    Optional<Unknowns> unknownsOn(Mesh other) {
        return stored.unknowns().filter(unknowns -> hasArrived() && isOn(other));
    }

    /** The cells of the finest grid that the stored state was solved on. */
    int resolvedCells() {
        return hasArrived()
                ? mesh().cells()
                : stored.history().stream()
                        .filter(row -> row.level() > 0)
                        .mapToInt(HistoryRow::cells)
                        .max()
                        .orElse(0);
    }

    List<HistoryRow> history() {
        return stored.history();
    }

    /** One line for the user. */
    String describe(Mesh other, boolean continues) {
        String from = file + " (" + stored.result().status() + ")";
        if (continues) {
            return "Restart: continuing " + from + ".";
        } else if (!isOn(other)) {
            return "Restart: interpolating " + from + " from another grid, of " + mesh().size() + ".";
        } else if (!hasArrived()) {
            return "Restart: interpolating " + from + ", which had not reached its finest grid.";
        }
        return "Restart: interpolating " + from + ", which has the same grid but other parameters.";
    }

    private boolean hasArrived() {
        return stored.unknowns()
                .map(unknowns -> !Double.isNaN(unknowns.reference()))
                .orElse(true);
    }

    private Mesh mesh() {
        return stored.result().blocks().get(0).domain().mesh();
    }

    boolean isOn(Mesh other) {
        return other.blocks().size() == mesh().blocks().size()
                && IntStream.range(0, other.blocks().size()).allMatch(k -> same(other.block(k), mesh().block(k)));
    }

    private static boolean same(Block one, Block other) {
        return one.size().equals(other.size())
                && IntStream.range(0, one.points()).allMatch(point -> {
                    double moved = one.position(point).distanceTo(other.position(point));
                    return moved == 0 || moved <= SAME_POINT * shortestEdge(one, point);
                });
    }

    /** Edges that have collapsed, as on the axis of a pipe, do not count. */
    private static double shortestEdge(Block block, int point) {
        double[] lengths = new double[block.dimension()];
        for (int direction = 0, step = 1; direction < lengths.length; step *= block.cells(direction++) + 1) {
            boolean isLast = point / step % (block.cells(direction) + 1) == block.cells(direction);
            lengths[direction] = block.position(point).distanceTo(block.position(isLast ? point - step : point + step));
        }
        double collapsed = COLLAPSED * Arrays.stream(lengths).max().orElseThrow();
        return Arrays.stream(lengths).filter(length -> length > collapsed).min().orElse(0);
    }
}
