package kappaflow.scheme.lines;

import java.util.List;

/**
 * Lines of one length that lie side by side, each the neighbour of the next all along.
 *
 * @param layers of as many lines each, and each line as its segments in order. A 2D sheet has one layer
 * @param closed whether each line ends where it starts
 */
record Sheet(List<List<List<LineSegment>>> layers, boolean closed) {
    List<LineSegment> line(int line, int layer) {
        return layers.get(layer).get(line);
    }

    int length() {
        return line(0, 0).stream().mapToInt(LineSegment::length).sum();
    }

    int width() {
        return layers.get(0).size();
    }

    int depth() {
        return layers.size();
    }

    int material() {
        return line(0, 0).get(0).volumes().block().material();
    }
}
