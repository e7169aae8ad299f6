package kappaflow.scheme.lines;

import java.util.List;

/**
 * Lines of one length that lie side by side, each the neighbour of the next all along. In 3D the sheet has layers too.
 *
 * @param lines those of the first layer, each as its segments in order
 * @param closed whether each line ends where it starts
 */
record Sheet(List<List<LineSegment>> lines, boolean closed) {
    int length() {
        return lines.get(0).stream().mapToInt(LineSegment::length).sum();
    }

    int width() {
        return lines.size();
    }

    int depth() {
        LineSegment first = lines.get(0).get(0);
        return first.volumes().block().cells(first.entry().side().tangent(1));
    }

    int material() {
        return lines.get(0).get(0).volumes().block().material();
    }
}
