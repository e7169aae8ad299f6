package kappaflow.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import kappaflow.mesh.Point;

/** Links segments between numbered points into long lines, which a {@link Pen} writes in few bytes. */
final class Strokes {
    /** For each point, the other ends of its segments that are still to be drawn. */
    private final Map<Integer, List<Integer>> ends = new LinkedHashMap<>();

    void add(int one, int other) {
        ends.computeIfAbsent(one, point -> new ArrayList<>(2)).add(other);
        ends.computeIfAbsent(other, point -> new ArrayList<>(2)).add(one);
    }

    /** Open lines go first, each from one of its ends. All that is then left closes on itself. */
    Pen draw(IntFunction<Point> position, Pen pen) {
        for (boolean open : List.of(true, false)) {
            ends.forEach((point, others) -> {
                if (open ? others.size() % 2 == 1 : !others.isEmpty()) {
                    follow(point, position, pen);
                }
            });
        }
        return pen;
    }

    private void follow(int start, IntFunction<Point> position, Pen pen) {
        int point = start;
        while (true) {
            Point at = position.apply(point);
            pen.to(at.x(), at.y());
            List<Integer> others = Objects.requireNonNull(ends.get(point));
            if (others.isEmpty()) {
                pen.lift();
                return;
            }
            int next = others.remove(others.size() - 1);
            Objects.requireNonNull(ends.get(next)).remove(Integer.valueOf(point));
            point = next;
        }
    }
}
