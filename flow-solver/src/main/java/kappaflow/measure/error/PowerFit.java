package kappaflow.measure.error;

import java.util.List;
import kappaflow.measure.error.Estimate.OnGrid;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The least-squares fit of value = limit + a h^p + b h^(p + 1) to three or more grids, after Eca and Hoekstra (2014).
 * Their weights are 1 or 1 / h, for grids of nearly one size. Ours double in spacing, so the weights are 1 / h^4, as
 * for scatter that grows with h^2.
 *
 * @param error the last grid's value less the limit
 * @param scatter the standard deviation of the fit; 0 for three grids
 */
record PowerFit(double error, double scatter) {
    private static final int UNKNOWNS = 3;

    static PowerFit of(List<OnGrid> grids, int order) {
        int count = grids.size();
        RealMatrix terms = new Array2DRowRealMatrix(count, UNKNOWNS);
        RealVector values = new ArrayRealVector(count);
        double weights = 0;
        for (int k = 0; k < count; k++) {
            double h = grids.get(k).spacing();
            double root = 1 / (h * h);
            terms.setRow(k, new double[] {root, root * Math.pow(h, order), root * Math.pow(h, order + 1)});
            values.setEntry(
                    k, root * (grids.get(k).value() - grids.get(count - 1).value()));
            weights += root * root;
        }
        RealVector best = new QRDecomposition(terms).getSolver().solve(values);
        double misfit = terms.operate(best).getDistance(values);
        return new PowerFit(
                -best.getEntry(0), count > UNKNOWNS ? misfit * Math.sqrt(count / (weights * (count - UNKNOWNS))) : 0);
    }
}
