package kappaflow.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.WorkLimits;
import kappaflow.output.DatasetLimit;
import kappaflow.output.RunFolder;
import kappaflow.output.RunRecord;
import kappaflow.run.console.Finding;
import kappaflow.run.console.ProgressListener;
import kappaflow.run.console.RunLog;
import kappaflow.run.console.Topic;
import kappaflow.run.study.Refiner;
import kappaflow.setup.Memory;
import kappaflow.setup.Setup;
import org.apache.logging.log4j.Level;

/** One run of one case, from its setup to its output folder. */
public final class CaseRun {
    /** What the error bars and the files need after the solve. */
    private static final List<String> SLOW_TO_LOAD = List.of(
            "org.apache.commons.math3.linear.AbstractRealMatrix",
            "io.jhdf.HdfFile",
            "io.jhdf.JhdfInfo",
            "io.jhdf.WritableHdfFile",
            "org.apache.commons.csv.CSVFormat");

    private final Setup setup;
    private final RunContext context;
    private final RunLog log;
    private final Set<String> told = new HashSet<>();

    private final Optional<Restart> restart;

    private CaseRun(Setup setup, Optional<Restart> restart, RunContext context) {
        this.setup = setup;
        this.restart = restart;
        this.context = context;
        log = context.log();
    }

    /**
     * Solves, measures and writes the files, also after a stall, divergence or cancellation. Throws an {@link
     * OutputException} if they cannot be written; for a folder that is closed to us, before solving. Throws a {@link
     * CaseException}, and leaves the folder alone, if the restart is refused.
     */
    public static RunResult run(Setup setup, RunOptions options, ProgressListener progress) {
        setup.requireMemory(options.threads());
        Optional<Restart> restart = options.restart().map(file -> Restart.read(file, setup));
        if (options.output().isEmpty()) {
            RunContext context = RunContext.of(
                    options, Optional.empty(), new RunLog(setup.spec().title(), progress), progress);
            return new CaseRun(setup, restart, context).logged(CompletableFuture.completedFuture(null));
        }
        DatasetLimit.require(
                setup.problem().domain().mesh(),
                setup.spec().time().isPresent() ? setup.problem().model().size() : 0,
                options.output().get());
        List<String> profiles =
                setup.spec().profiles().stream().map(ProfileSpec::name).toList();
        // One thread loads the writers while the solve starts, and then writes the log.
        ExecutorService background = Executors.newSingleThreadExecutor();
        CompletableFuture<Void> writers = CompletableFuture.runAsync(CaseRun::loadWriters, background);
        try (RunFolder folder = RunFolder.claim(options.output().get(), profiles);
                RunLog log = new RunLog(folder.log(), progress, background)) {
            return new CaseRun(setup, restart, RunContext.of(options, Optional.of(folder), log, progress))
                    .logged(writers);
        } finally {
            background.shutdown();
        }
    }

    /** A fresh run that nobody cancels. */
    public static RunResult run(Setup setup, Path output, int threads, ProgressListener progress) {
        return run(setup, new RunOptions(output, threads), progress);
    }

    private static void loadWriters() {
        for (String name : SLOW_TO_LOAD) {
            try {
                Class.forName(name);
            } catch (ClassNotFoundException missing) {
                throw new IllegalStateException("a library is missing from the class path", missing);
            }
        }
    }

    private RunResult logged(CompletableFuture<Void> writers) {
        try {
            return solveAndWrite(writers);
        } catch (RuntimeException | Error thrown) {
            log.add(Topic.RUN, Level.ERROR, "failed: " + thrown);
            throw thrown;
        }
    }

    private RunResult solveAndWrite(CompletableFuture<Void> writers) {
        int threads = context.options().threads();
        log.add(Version.describe());
        context.note(setup.spec().title() + " (grid "
                + setup.problem().domain().mesh().size() + ", " + threads
                + (threads == 1 ? " thread)" : " threads)"));
        log.add("mesh made from " + setup.spec().mesh().origin());
        log.add(setup.plan().describe().toString());
        log.debug(
                Topic.RUN,
                () -> "memory: about " + Memory.describe(setup.bytes()) + " of a heap of "
                        + Memory.describe(Memory.heap()));
        log.debug(
                Topic.SOLVER,
                () -> "grids: "
                        + setup.grids().stream().map(grid -> grid.mesh().size()).collect(Collectors.joining("; ")));
        setup.spec().physics().notes().forEach(context::note);
        setup.warnings().forEach(warning -> warn(warning.text()));
        WorkLimits limits = limits();
        Refiner refiner = new Refiner(setup.spec());
        context.folder().ifPresent(this::lookAt);
        Setup current = restart.map(earlier -> earlier.applyTo(setup)).orElse(setup);
        Optional<MeshRun.Handover> before = Optional.empty();
        while (true) {
            MeshRun grid = MeshRun.solve(current, before.isEmpty() ? restart : Optional.empty(), before, context);
            Optional<Setup> finer = refiner.next(current, grid.record(), grid.fields());
            if (finer.isEmpty()) {
                RunRecord run = refiner.attainment(grid.record())
                        .map(grid.record()::with)
                        .orElse(grid.record())
                        .warned(Audits.of(current, grid.record(), grid.fields()));
                return write(run, result(run, grid, limits, refiner.findings(run)), grid, writers);
            }
            current = finer.get();
            before = Optional.of(grid.handover());
            log.add(result(grid.record(), grid, WorkLimits.NONE, List.of()).describe());
            context.note(refiner.describeOpen(grid.record()) + ": refining to "
                    + current.problem().domain().mesh().size());
        }
    }

    private void warn(String line) {
        if (told.add(line)) {
            log.add(Topic.RUN, Level.WARN, "warning: " + line);
            context.progress().warning(line);
        }
    }

    private void lookAt(RunFolder folder) {
        restart.ifPresent(earlier -> folder.startsFrom(earlier.file()));
        if (!folder.isLocked()) {
            context.note("This file system has no locks, so nothing keeps a second run out of the folder.");
        }
        folder.leftCheckpoint()
                .ifPresent(file -> context.note(file + " is from a run that did not end. This run will replace it;"
                        + " to go on from it, stop now and give it to --restart."));
    }

    private RunResult result(RunRecord run, MeshRun grid, WorkLimits limits, List<Finding> accuracies) {
        return RunResult.of(
                run, limits, accuracies, context.folder().map(folder -> folder.filesFor(run.status())), grid.fields());
    }

    private RunResult write(RunRecord run, RunResult result, MeshRun grid, CompletableFuture<Void> writers) {
        log.add(result.describe());
        if (result.converged()) {
            result.missed().forEach(check -> log.add(Topic.RUN, Level.WARN, "missed " + check.describe()));
        } else {
            log.add(Topic.RUN, Level.WARN, "the run " + result.status().verb());
        }
        context.progress().solved(result);
        context.progress().offer(setup.spec(), result, grid.unknowns());
        run.warnings().forEach(this::warn);
        writers.join();
        context.folder().ifPresent(folder -> {
            context.progress().write(folder, context, setup.spec(), run, result, grid.fields(), grid.unknowns());
            log.add(Topic.OUTPUT, Level.INFO, "wrote " + result.files().state());
        });
        return result;
    }

    private WorkLimits limits() {
        if (setup.changed() && !setup.spec().limits().isEmpty()) {
            context.note("[expect] is not applied, since the command line changes the case.");
            return WorkLimits.NONE;
        }
        return setup.spec().limits();
    }
}
