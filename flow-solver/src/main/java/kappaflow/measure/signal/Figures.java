package kappaflow.measure.signal;

import kappaflow.casefile.Statistic;

/** The statistics of a signal over an interval of time. */
public record Figures(double mean, double min, double max, double frequency) {
    /** A Strouhal number is the frequency, before it is scaled. */
    public double of(Statistic.Kind kind) {
        return switch (kind) {
            case MEAN -> mean;
            case AMPLITUDE -> 0.5 * (max - min);
            case MIN -> min;
            case MAX -> max;
            case FREQUENCY, STROUHAL -> frequency;
        };
    }
}
