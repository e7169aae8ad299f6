package kappaflow.measure.signal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kappaflow.casefile.Statistic;

/**
 * The last whole period of a signal that repeats itself. A period runs between two upward crossings of the middle of
 * its range, and may hold several oscillations; the frequency is that of its strongest harmonic.
 *
 * @param before the figures of the period before
 * @param change the largest difference from one period to the next, over the amplitude
 * @param decay the factor by which that has shrunk in one period
 */
public record Oscillation(double from, double to, Figures figures, Figures before, double change, double decay) {
    private static final int MOST_SWINGS = 8;
    private static final int FEWEST_SAMPLES = 5;

    /** A signal that changes by more than this from period to period is not periodic. */
    private static final double LARGEST_CHANGE = 0.1;

    /**
     * A longer period is preferred only if it repeats this many times more closely, and the gain is above the noise.
     */
    private static final double BETTER = 3;

    private static final double NOISE = 1e-3;

    /** A change from period to period above this counts as periodic only if it is decaying. */
    private static final double SETTLED = 0.01;

    private static final double FASTEST_DECAY = 0.5;
    private static final double SLOWEST_DECAY = 0.95;
    private static final double UNKNOWN_DECAY = 0.9;

    /** Empty unless the signal ends with two like periods. */
    static Optional<Oscillation> of(Signal signal) {
        List<Double> rises = signal.rises();
        List<Oscillation> candidates = IntStream.rangeClosed(1, Math.min(MOST_SWINGS, rises.size() - 1))
                .mapToObj(swings -> of(signal, rises, swings))
                .flatMap(Optional::stream)
                .filter(candidate -> candidate.change <= LARGEST_CHANGE)
                .toList();
        double least =
                candidates.stream().mapToDouble(Oscillation::change).min().orElse(0);
        return candidates.stream()
                .filter(candidate -> candidate.change <= BETTER * least + NOISE)
                .findFirst();
    }

    private static Optional<Oscillation> of(Signal signal, List<Double> rises, int swings) {
        int last = rises.size() - 1;
        double to = rises.get(last);
        double from = rises.get(last - swings);
        double period = to - from;
        if (from - period < signal.start()
                || signal.samplesAfter(from) - signal.samplesAfter(to) < FEWEST_SAMPLES * swings) {
            return Optional.empty();
        }
        int waves = 1;
        for (int more = 2; more <= swings; more++) {
            waves = signal.harmonic(from, to, more) > signal.harmonic(from, to, waves) ? more : waves;
        }
        Figures now = signal.between(from, to);
        Figures before = signal.between(from - period, from);
        double amplitude = now.of(Statistic.Kind.AMPLITUDE);
        double change = signal.distance(signal, period, from, signal.end()) / amplitude;
        double decay = from - 2 * period < signal.start()
                ? UNKNOWN_DECAY
                : change * amplitude / signal.distance(signal, period, from - period, from);
        double earlier = last >= 2 * swings ? from - rises.get(last - 2 * swings) : period * (1 + change);
        return Optional.of(new Oscillation(
                from,
                to,
                new Figures(now.mean(), now.min(), now.max(), waves / period),
                new Figures(before.mean(), before.min(), before.max(), waves / earlier),
                change,
                Double.isNaN(decay) ? 0 : decay));
    }

    /**
     * How much later periods may still change a figure: twice the rest of the geometric series. NaN if the changes are
     * large and do not shrink.
     */
    public double drift(Statistic.Kind kind) {
        if (change > SETTLED && decay > SLOWEST_DECAY) {
            return Double.NaN;
        }
        double factor = Math.max(FASTEST_DECAY, Math.min(decay, SLOWEST_DECAY));
        return 2 * Math.abs(figures.of(kind) - before.of(kind)) * factor / (1 - factor);
    }
}
