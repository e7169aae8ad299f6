package kappaflow.report;

import java.util.Arrays;
import java.util.List;
import kappaflow.casefile.Coordinate;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.message.Words;
import kappaflow.measure.error.Band;
import kappaflow.measure.field.Sampler.Sample;
import kappaflow.measure.quantity.ProfileResult;
import kappaflow.mesh.Point;

/**
 * A profile over its reference points. Where the two agree to a line's width, a second plot of their difference shows
 * what the first cannot.
 */
final class ProfileChart {
    private final ProfileResult profile;
    private final Band band;
    private final Coordinate coordinate;
    private final int dimension;

    /** The profile at the grid's resolution, with NaN where it breaks off. */
    private final double[] positions;

    private final double[] values;
    private final double[] errors;

    /** {@code parts} are its unbroken parts. Without a table, they are its rows. */
    ProfileChart(ProfileResult profile, Band band, List<List<Sample>> parts, int dimension) {
        this.dimension = dimension;
        this.profile = profile;
        this.band = band;
        coordinate = profile.spec().reference().isPresent()
                ? profile.spec().reference().get().coordinate()
                : longestDirection(profile.rows());
        int length = parts.size();
        for (List<Sample> part : parts) {
            length += part.size();
        }
        positions = nothing(length);
        values = nothing(length);
        errors = nothing(length);
        int next = 0;
        int row = 0;
        for (List<Sample> part : parts) {
            for (Sample sample : part) {
                positions[next] = position(sample.position());
                values[next] = sample.values().get(0);
                errors[next++] = profile.isCheck() ? Double.NaN : band.errors().get(row++);
            }
            next++;
        }
    }

    private static double[] nothing(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static Coordinate longestDirection(List<ProfileResult.Row> rows) {
        Coordinate longest = Coordinate.X;
        double most = 0;
        for (Coordinate coordinate : Coordinate.values()) {
            double span = 0;
            for (ProfileResult.Row row : rows) {
                span = Math.max(
                        span,
                        Math.abs(coordinate.of(row.position().minus(rows.get(0).position()))));
            }
            if (span > 1.01 * most) {
                longest = coordinate;
                most = span;
            }
        }
        return longest;
    }

    private double position(Point point) {
        return coordinate.of(point);
    }

    String html() {
        ProfileSpec spec = profile.spec();
        ChartAxis along = ChartAxis.around(Words.of(coordinate), 0.02, positions);
        String keys = Plot.key("curve ours", "this run");
        if (Double.isFinite(band.widest())) {
            keys += Plot.key("band ours", "error band, at most &plusmn;" + Digits.bar(band.widest()));
        }
        String plots;
        if (spec.reference().isPresent()) {
            plots = withTable(along);
            keys += Plot.key("ring theirs", Html.text(spec.reference().get().file()))
                    + Plot.key("dashed theirs", "tolerance");
        } else {
            Plot plot = plot(along, values);
            plot.band("ours", positions, values, errors);
            plot.curve("curve ours", positions, values);
            plots = plot.chart("Profile of " + spec.field());
        }
        return Html.figure(Html.text(spec.name()), plots, keys + Html.small(Html.sentence(band.reason())));
    }

    /** By custom, suction points up in a plot of the pressure coefficient on a surface. */
    private Plot plot(ChartAxis along, double[] alsoShown) {
        ProfileSpec spec = profile.spec();
        ChartAxis across = ChartAxis.around(spec.field() + " " + place(spec), 0.06, values, alsoShown);
        return new Plot(
                along, spec.field().equals("cp") && spec.boundary().isPresent() ? across.reversed() : across, 1.6);
    }

    private String place(ProfileSpec spec) {
        if (spec.line().isEmpty()) {
            return "on " + Html.text(spec.boundary().orElseThrow());
        }
        return "from " + ResultTables.point(spec.line().get().from(), dimension, 4) + " to "
                + ResultTables.point(spec.line().get().to(), dimension, 4);
    }

    private String withTable(ChartAxis along) {
        int count = profile.rows().size();
        double[] at = new double[count];
        double[] reference = new double[count];
        double[] deviation = new double[count];
        double[] widths = new double[count];
        for (int k = 0; k < count; k++) {
            ProfileResult.Row row = profile.rows().get(k);
            at[k] = position(row.position());
            reference[k] = row.reference();
            deviation[k] = -row.deviation();
            widths[k] = band.errors().get(k);
        }
        Plot plot = plot(new ChartAxis("", along.start(), along.end()), reference);
        plot.band("ours", positions, values, widthsBetween(at, widths));
        plot.rings("theirs", at, reference);
        plot.curve("curve ours", positions, values);

        double allowed = profile.allowedDeviation();
        double[] limits = {allowed, -allowed, band.widest(), -band.widest()};
        Plot difference = new Plot(along, ChartAxis.around("reference less this run", 0.12, deviation, limits), 4);
        difference.band("ours", at, new double[count], widths);
        difference.curve("curve ours", new double[] {along.start(), along.end()}, new double[2]);
        difference.level("theirs", allowed);
        difference.level("theirs", -allowed);
        difference.rings("theirs", at, deviation);
        plot.alignWith(difference);
        return plot.chart("Profile and reference") + difference.chart("Their difference");
    }

    /** The band is known at the table's rows, which are in order, and is drawn straight between them. */
    private double[] widthsBetween(double[] at, double[] widths) {
        double[] between = nothing(positions.length);
        for (int k = 0; k < between.length; k++) {
            int found = Arrays.binarySearch(at, positions[k]);
            int after = -found - 1;
            if (found >= 0) {
                between[k] = widths[found];
            } else if (after > 0 && after < at.length) {
                double part = (positions[k] - at[after - 1]) / (at[after] - at[after - 1]);
                between[k] = widths[after - 1] + part * (widths[after] - widths[after - 1]);
            }
        }
        return between;
    }
}
