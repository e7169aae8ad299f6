package kappaflow.casefile;

import kappaflow.mesh.Point;

/** A straight line between two different points. */
public record Segment(Point from, Point to) {}
