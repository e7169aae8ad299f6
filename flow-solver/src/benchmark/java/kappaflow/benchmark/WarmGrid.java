package kappaflow.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.method.LineMultigrid;
import kappaflow.method.Plan;
import kappaflow.parallel.Team;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Workspace;
import kappaflow.scheme.transfer.GridSequence;
import kappaflow.setup.Setup;
import kappaflow.simd.WarmUp;
import kappaflow.solver.Level;
import kappaflow.solver.Relaxation;
import kappaflow.solver.smoother.LineLevel;

/** The finest grid of a shipped case, on one thread, with a developed flow on it and its kernels compiled. */
final class WarmGrid implements AutoCloseable {
    /** Grids up to this size are cheap enough to develop the flow by smoothing alone. */
    private static final int SMALL = 64 * 64;

    private static final int STEPS_IF_SMALL = 30;

    private final Team team = new Team(1);
    private final Level finest;
    private final Relaxation relaxation;
    private final double[][] developed;

    /** Takes the parameters of {@link Kernels}. */
    WarmGrid(String model, String path, int side, String lines) throws InterruptedException {
        Setup setup = Setup.load(caseFile(model), overrides(path, side, lines));
        Problem problem = setup.problem();
        Plan plan = setup.plan();
        relaxation = plan.cycle().relaxation();
        List<? extends Level> levels = LineLevel.hierarchy(
                problem,
                new GridSequence(problem.domain(), plan.mostLevels()),
                ((LineMultigrid) plan.method()).smoothing(),
                plan.norm(),
                new Workspace(problem, team, plan.simd()));
        finest = levels.get(0);
        develop(levels);
        developed = Arrays.stream(finest.state()).map(double[]::clone).toArray(double[][]::new);
        WarmUp.await();
        if (path.equals("tuned") && (WarmUp.openKernels() == 0 || WarmUp.closedKernels() > 0)) {
            throw new IllegalStateException("the vector kernels were not compiled, so this is not the tuned path");
        }
    }

    private static Path caseFile(String model) {
        String file = switch (model) {
            case "incompressible" -> "cavity/re1000.toml";
            case "boussinesq" -> "convection/ra1e6.toml";
            case "euler" -> "bump/mach085-192x128.toml";
            case "scalar" -> "transport/smith-hutton.toml";
            default -> throw new IllegalArgumentException("no such model: " + model);
        };
        return Path.of(System.getProperty("kappaflow.home", "."), "cases", file);
    }

    private static List<String> overrides(String path, int side, String lines) {
        List<String> overrides = new ArrayList<>(List.of("mesh.cells=[" + side + ", " + side + "]"));
        if (!lines.equals("default")) {
            overrides.add("solver.lines=\"" + lines + "\"");
        }
        if (path.equals("plain")) {
            overrides.addAll(List.of("solver.simd=false", "solver.strips=1"));
        } else if (!path.equals("tuned")) {
            throw new IllegalArgumentException("the path is plain or tuned, not " + path);
        }
        return overrides;
    }

    /** Nested iteration. A fluid at rest would time subnormal numbers, and a uniform gas would skip the sonic terms. */
    private void develop(List<? extends Level> levels) {
        int first = 0;
        while (first < levels.size() - 1 && levels.get(first).cells() > SMALL / 4) {
            first++;
        }
        levels.get(first).guess();
        for (int index = first; index >= 0; index--) {
            Level level = levels.get(index);
            if (index < first) {
                level.interpolate();
            }
            level.poseOwnProblem();
            for (int step = level.cells() <= SMALL ? STEPS_IF_SMALL : 1; step > 0; step--) {
                level.smooth(relaxation);
            }
            requirePhysical(level);
        }
    }

    private static void requirePhysical(Level level) {
        if (!Double.isFinite(level.measureDefect())) {
            throw new IllegalStateException("smoothing blew up on " + level.name() + " cells");
        }
    }

    /** Checks that what was timed was a flow, and goes back to the developed one. */
    void rewind() {
        requirePhysical(finest);
        for (int k = 0; k < developed.length; k++) {
            System.arraycopy(developed[k], 0, finest.state()[k], 0, developed[k].length);
        }
    }

    /** One smoothing step. Returns the cells times the passes over them. */
    long smooth() {
        return Math.round(finest.smooth(relaxation) * finest.cells());
    }

    /** One evaluation of the defect and its norm. Returns the cells. */
    long measureDefect() {
        finest.measureDefect();
        return finest.cells();
    }

    @Override
    public void close() {
        team.close();
    }
}
