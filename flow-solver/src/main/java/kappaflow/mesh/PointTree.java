package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A k-d tree over things that have a position, for finding those that lie in a box. */
final class PointTree<T> {
    /** So few are not worth splitting. */
    private static final int LEAF = 8;

    private final List<T> items;
    private final Function<T, Point> position;

    /** The axis along which a range is sorted, by the place of its middle item. */
    private final byte[] axes;

    PointTree(List<T> items, Function<T, Point> position) {
        this.items = new ArrayList<>(items);
        this.position = position;
        axes = new byte[items.size()];
        split(0, items.size());
    }

    private void split(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        List<T> range = items.subList(from, to);
        int longest = 0;
        double most = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (T item : range) {
                low = Math.min(low, along(item, axis));
                high = Math.max(high, along(item, axis));
            }
            longest = high - low > most ? axis : longest;
            most = Math.max(most, high - low);
        }
        int axis = longest;
        range.sort(Comparator.comparingDouble(item -> along(item, axis)));
        int middle = (from + to) / 2;
        axes[middle] = (byte) axis;
        split(from, middle);
        split(middle + 1, to);
    }

    private double along(T item, int axis) {
        return position.apply(item).get(axis);
    }

    /** Visits all that are no further from a centre, along each axis, than the components of {@code reach}. */
    void visit(Point centre, Point reach, Consumer<T> visitor) {
        visit(0, items.size(), centre.minus(reach), centre.plus(reach), visitor);
    }

    private void visit(int from, int to, Point low, Point high, Consumer<T> visitor) {
        if (to - from <= LEAF) {
            for (int k = from; k < to; k++) {
                offer(items.get(k), low, high, visitor);
            }
            return;
        }
        int middle = (from + to) / 2;
        double cut = along(items.get(middle), axes[middle]);
        if (low.get(axes[middle]) <= cut) {
            visit(from, middle, low, high, visitor);
        }
        offer(items.get(middle), low, high, visitor);
        if (high.get(axes[middle]) >= cut) {
            visit(middle + 1, to, low, high, visitor);
        }
    }

    private void offer(T item, Point low, Point high, Consumer<T> visitor) {
        for (int axis = 0; axis < 3; axis++) {
            if (along(item, axis) < low.get(axis) || along(item, axis) > high.get(axis)) {
                return;
            }
        }
        visitor.accept(item);
    }
}
