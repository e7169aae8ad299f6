package kappaflow.measure.quantity;

import java.util.Arrays;
import java.util.List;
import kappaflow.casefile.CutPlane;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.Fields;
import kappaflow.measure.locate.CrossSection;
import kappaflow.mesh.Point;

/** A field on the cut of a plane through a 3D mesh. */
record PlaneRegion(Fields fields, String field, CutPlane plane) implements Region {
    @Override
    public double mean() {
        Moments moments = new Moments();
        for (BlockFields block : fields.having(field)) {
            List<CrossSection.Piece> pieces = block.geometry().section(plane);
            double[] values = values(block);
            for (int k = 0; k < values.length; k++) {
                moments.add(pieces.get(k).area(), values[k]);
            }
        }
        return moments.mean();
    }

    @Override
    public List<Extremum> extrema(int sign) {
        return fields.having(field).stream()
                .filter(block -> !block.geometry().section(plane).isEmpty())
                .map(block -> extremum(block, sign))
                .toList();
    }

    private Extremum extremum(BlockFields block, int sign) {
        double[] values = values(block);
        int best = Extremum.best(values, sign);
        CrossSection.Piece piece = block.geometry().section(plane).get(best);
        Point inPlane = new Point(1, 1, 1).minus(Point.axis(plane.coordinate().axis()));
        return new Extremum(values[best], piece.position())
                .refined(
                        inPlane.times(piece.size()),
                        sign,
                        trial -> trial,
                        trial -> block.geometry().contains(trial) ? block.at(field, trial) : Double.NaN);
    }

    private double[] values(BlockFields block) {
        BlockField own = block.field(field);
        return Arrays.stream(block.geometry().places(own.lattice(), plane))
                .mapToDouble(own::at)
                .toArray();
    }
}
