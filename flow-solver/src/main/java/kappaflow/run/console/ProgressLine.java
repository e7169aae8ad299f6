package kappaflow.run.console;

import java.util.Locale;
import kappaflow.text.Numbers;

/**
 * Where a solve stands.
 *
 * @param grid the cell counts of the grid that full multigrid has reached
 * @param cycle on that grid; 0 on arrival
 * @param rate the residual over that of the cycle before; NaN on arrival
 * @param secondsLeft NaN where there is no estimate yet
 * @param time that a time-dependent run has reached, whose cycles count on from step to step; else NaN
 */
public record ProgressLine(String grid, int cycle, double residual, double rate, double secondsLeft, double time) {
    /** The line of a steady solve. */
    public ProgressLine(String grid, int cycle, double residual, double rate, double secondsLeft) {
        this(grid, cycle, residual, rate, secondsLeft, Double.NaN);
    }
    /** One line, without the time left. */
    public String describe() {
        String when = Double.isNaN(time) ? "" : String.format(Locale.ROOT, "  t = %-10.6g", time);
        String line = right(grid, 13) + when + "  cycle " + right(String.valueOf(cycle), 3) + "  residual "
                + Numbers.scientific(residual);
        return Double.isFinite(rate) ? line + "  rate " + Numbers.thousandths(rate) : line;
    }

    private static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
