package kappaflow.casefile;

import kappaflow.casefile.message.Words;

/** The plane on which one coordinate has a value, such as x = 0.5. */
public record CutPlane(Coordinate coordinate, double value) {
    @Override
    public String toString() {
        return Words.of(coordinate) + " = " + Words.number(value);
    }
}
