package kappaflow.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kappaflow.setup.Setup;
import picocli.CommandLine.Command;

/**
 * Asks for accuracies on flows with known answers, and sees whether they are met on a grid that is fine enough but no
 * finer.
 */
@Command(
        name = "accuracy",
        description =
                "Ask for 1, 0.1 and 0.01 %%. Fails if an error is over that, or a grid is two doublings too fine.")
final class AccuracySurvey implements Callable<Integer> {
    static final Flow CAVITY =
            new Flow("cavity-re1000", List.of("mesh.stretch=[1.2,1.2]"), List.of("u_min", "v_max", "v_min", "psi_min"));
    static final Flow HEATED = new Flow("heated-ra1e6", List.of(), List.of("nusselt"));
    static final Flow CYLINDER = new Flow("cylinder", List.of(), List.of("drag"));

    private static final double[] PERCENTAGES = {1, 0.1, 0.01};

    /** A case, and the quantities that get an accuracy. */
    record Flow(String name, List<String> changes, List<String> quantities) {
        Answer solve(double percentage, Path folder) throws IOException {
            List<String> overrides = new ArrayList<>(changes);
            quantities.forEach(quantity -> overrides.add("quantity." + quantity + ".accuracy=" + percentage + "%"));
            return new Answer(
                    percentage,
                    Setup.load(Comparison.truths(name + ".toml"), changes)
                            .problem()
                            .domain()
                            .mesh()
                            .cells(),
                    Comparison.run(name, overrides, folder.resolve(name + "-" + percentage)).stream()
                            .filter(one -> quantities.contains(one.name()))
                            .toList());
        }
    }

    record Answer(double percentage, int firstCells, List<Comparison> quantities) {
        /** The largest true error in percent, some refinements before the end; NaN if that grid is not known. */
        double error(int back) {
            return quantities.stream()
                    .mapToDouble(one -> 100 * one.errorBack(back) / Math.abs(one.truth()))
                    .max()
                    .orElseThrow();
        }

        double bar() {
            return quantities.stream()
                    .mapToDouble(one -> 100 * one.bar() / Math.abs(one.value()))
                    .max()
                    .orElseThrow();
        }

        /** How many of the last refinements were not needed. */
        int surplus() {
            int back = 0;
            while (quantities.get(0).cells() >> (2 * back) > firstCells && error(back + 1) <= percentage) {
                back++;
            }
            return back;
        }

        boolean passes() {
            return bar() <= percentage && error(0) <= percentage && surplus() <= 1;
        }
    }

    @Override
    public Integer call() throws IOException {
        boolean passes = true;
        System.out.printf(
                "%-14s %7s %8s %9s %9s %s%n", "case", "asked %", "cells", "bar %", "error %", "refinements too many");
        for (Flow flow : List.of(CAVITY, HEATED, CYLINDER)) {
            for (double percentage : PERCENTAGES) {
                Answer answer = flow.solve(percentage, Path.of("output", "survey", "accuracy"));
                System.out.printf(
                        Locale.ROOT,
                        "%-14s %7s %8d %9.2g %9.2g %d%s%n",
                        flow.name(),
                        percentage,
                        answer.quantities().get(0).cells(),
                        answer.bar(),
                        answer.error(0),
                        answer.surplus(),
                        answer.passes() ? "" : "  MISSED");
                passes &= answer.passes();
            }
        }
        return passes ? 0 : 1;
    }
}
