package kappaflow.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. The files keep every digit. */
public final class Numbers {
    private Numbers() {}

    /** A result, to seven digits. */
    public static String precise(double value) {
        return String.format(Locale.ROOT, "%.7g", value);
    }

    /** As {@code %.2e}. Every cycle prints one, and a cold {@code String.format} takes longer than a small cycle. */
    public static String scientific(double value) {
        if (!(value > 1e-99 && value < 1e99)) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        int exponent = (int) Math.floor(Math.log10(value / 0.9995));
        long hundredths = Math.max(100, Math.round(value * Math.pow(10, 2 - exponent)));
        return decimals(hundredths, 100)
                + (exponent < 0 ? "e-" : "e+")
                + String.valueOf(100 + Math.abs(exponent)).substring(1);
    }

    /** Likewise for {@code %.3f}. */
    public static String thousandths(double value) {
        return value >= 0 && value < 1e9
                ? decimals(Math.round(1000 * value), 1000)
                : String.format(Locale.ROOT, "%.3f", value);
    }

    private static String decimals(long parts, long whole) {
        return parts / whole + "." + String.valueOf(whole + parts % whole).substring(1);
    }

    /** A distance or a ratio, to three digits. */
    public static String rough(double value) {
        return Double.isFinite(value)
                ? shortest(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
                : String.valueOf(value);
    }

    /** An error bar, rounded up to two digits. */
    public static String bar(double value) {
        return Double.isFinite(value)
                ? shortest(BigDecimal.valueOf(value)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue())
                : String.valueOf(value);
    }

    /** A setting, as a case would spell it. */
    public static String shortest(double value) {
        return Double.toString(value).replaceFirst("\\.0(E|$)", "$1").replace('E', 'e');
    }
}
