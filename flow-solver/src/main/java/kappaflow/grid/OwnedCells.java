package kappaflow.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kappaflow.parallel.Bands;
import kappaflow.parallel.Team;

/**
 * Entries of a plane that are no copies of others, and the one way to loop and to sum over them. The threads share
 * parts that depend on the grid alone, and the parts' sums are added in order, so a sum has the same bits on any number
 * of threads. Nothing is allocated once it has been used.
 */
public final class OwnedCells {
    /** Works on the entries {@code from} to before {@code to}, and adds what it finds to {@code results}. */
    @FunctionalInterface
    public interface Loop {
        void over(int from, int to, double[] results);
    }

    private static final double[] NO_RESULTS = {};

    /** Takes the place of a finished loop, whose planes may then be collected. */
    @SuppressWarnings("UnnecessaryLambda")
    private static final Loop IDLE = (from, to, results) -> {};

    private final Team team;

    /** For each part, the start and the end of each of its runs. */
    private final int[][] runs;

    private final double[][] partial;
    private final int count;
    private final Team.Job job = this::work;
    private Loop loop = IDLE;

    private OwnedCells(int[][] runs, Team team) {
        this.runs = runs;
        this.team = team;
        partial = new double[runs.length][0];
        int entries = 0;
        for (int[] part : runs) {
            for (int at = 0; at < part.length; at += 2) {
                entries += part[at + 1] - part[at];
            }
        }
        count = entries;
    }

    static OwnedCells of(List<ControlVolumes> blocks, Team team) {
        RowBand[] bands = RowBand.of(blocks);
        int[][] runs = new int[bands.length][];
        for (int part = 0; part < runs.length; part++) {
            RowBand band = bands[part];
            runs[part] = new int[2 * (band.to() - band.from())];
            for (int row = band.from(), at = 0; row < band.to(); row++, at += 2) {
                runs[part][at] = band.volumes().rowStart(row);
                runs[part][at + 1] = runs[part][at] + band.volumes().block().ni();
            }
        }
        return new OwnedCells(runs, team);
    }

    /** Every entry of planes that have a layout of their own. */
    public static OwnedCells all(int length, Team team) {
        return where(length, index -> true, team);
    }

    static OwnedCells where(int length, IntPredicate owned, Team team) {
        Bands bands = Bands.of(length, length);
        int[][] runs = new int[bands.parts()][];
        Arrays.setAll(runs, part -> bounds(bands.start(part), bands.end(part), owned));
        return new OwnedCells(runs, team);
    }

    /** Where each run starts and ends. */
    private static int[] bounds(int from, int to, IntPredicate owned) {
        IntStream.Builder bounds = IntStream.builder();
        boolean inRun = false;
        for (int index = from; index <= to; index++) {
            if (inRun != (index < to && owned.test(index))) {
                inRun = !inRun;
                bounds.add(index);
            }
        }
        return bounds.build().toArray();
    }

    public Team team() {
        return team;
    }

    /** How many entries there are. */
    public int count() {
        return count;
    }

    public void forEach(Loop body) {
        sum(body, NO_RESULTS);
    }

    /** Fills {@code totals} with the sums over the whole grid. */
    public void sum(Loop body, double[] totals) {
        run(body, totals);
        for (double[] part : partial) {
            for (int k = 0; k < totals.length; k++) {
                totals[k] += part[k];
            }
        }
    }

    public double sum(double[] plane) {
        double[] total = new double[1];
        sum((from, to, results) -> results[0] += Arrays.stream(plane, from, to).sum(), total);
        return total[0];
    }

    /** The sum of the products of two planes. */
    public double dot(double[] first, double[] second) {
        double[] total = new double[1];
        sum(
                (from, to, results) -> {
                    double part = 0;
                    for (int at = from; at < to; at++) {
                        part += first[at] * second[at];
                    }
                    results[0] += part;
                },
                total);
        return total[0];
    }

    /** Likewise with the largest values, of which none is below 0. The body keeps the largest in its results. */
    public void max(Loop body, double[] largest) {
        run(body, largest);
        for (double[] part : partial) {
            for (int k = 0; k < largest.length; k++) {
                largest[k] = Math.max(largest[k], part[k]);
            }
        }
    }

    /** The sum of a term over things that belong to the grid, such as its boundary faces. */
    public <T> double sum(T[] items, ToDoubleFunction<T> term) {
        double sum = 0;
        for (T item : items) {
            sum += term.applyAsDouble(item);
        }
        return sum;
    }

    private void run(Loop body, double[] results) {
        for (int part = 0; part < partial.length; part++) {
            partial[part] = partial[part].length < results.length ? new double[results.length] : partial[part];
        }
        Arrays.fill(results, 0);
        loop = body;
        team.run(runs.length, job);
        loop = IDLE;
    }

    private void work(int part, int worker) {
        Arrays.fill(partial[part], 0);
        for (int at = 0; at < runs[part].length; at += 2) {
            loop.over(runs[part][at], runs[part][at + 1], partial[part]);
        }
    }
}
