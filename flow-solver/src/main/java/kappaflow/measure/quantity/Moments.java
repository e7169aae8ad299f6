package kappaflow.measure.quantity;

/**
 * A weighted mean and variance. The sums are taken about the first value, so that a large mean does not swamp the
 * variance.
 */
final class Moments {
    private double origin;
    private double weights;
    private double sum;
    private double squares;

    void add(double weight, double value) {
        origin = weights == 0 ? value : origin;
        weights += weight;
        sum += weight * (value - origin);
        squares += weight * (value - origin) * (value - origin);
    }

    double weight() {
        return weights;
    }

    double mean() {
        return origin + sum / weights;
    }

    double variance() {
        return Math.max(0, squares / weights - sum * sum / (weights * weights));
    }

    double rootMeanSquare() {
        return Math.sqrt(variance() + mean() * mean());
    }
}
