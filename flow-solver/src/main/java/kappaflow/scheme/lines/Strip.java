package kappaflow.scheme.lines;

import java.util.List;

/**
 * The lines of a sheet that one lane relaxes in turn: {@code width} neighbouring ones from {@code firstLine} on, in
 * each of {@code depth} layers from {@code firstLayer} on.
 */
record Strip(Sheet sheet, int firstLine, int width, int firstLayer, int depth) {
    /** The segments of one of its lines. */
    List<LineSegment> line(int line, int layer) {
        return sheet.line(firstLine + line, firstLayer + layer);
    }

    int lines() {
        return width * depth;
    }
}
