package kappaflow.casefile.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kappaflow.mesh.Point;
import org.tomlj.Toml;

/** Compares words as people type them, and puts words and numbers into messages. */
public final class Words {
    private static final MathContext DIGITS = new MathContext(6);
    private static final int LONGEST_SLIP = 256;

    /** What other programs call things. These are only ever suggested. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("left", "west"),
            Map.entry("right", "east"),
            Map.entry("bottom", "south"),
            Map.entry("top", "north"),
            Map.entry("inlet", "inflow"),
            Map.entry("outlet", "outflow"),
            Map.entry("symmetry", "slip"),
            Map.entry("no_slip", "wall"),
            Map.entry("navier_stokes", "incompressible"),
            Map.entry("nu", "viscosity"),
            Map.entry("pressure", "p"),
            Map.entry("density", "rho"),
            Map.entry("stream_function", "psi"),
            Map.entry("omega", "damping"),
            Map.entry("centering", "centring"),
            Map.entry("center", "centre"),
            Map.entry("average", "mean"));

    private Words() {}

    /** Six digits at most, with no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.scale() > -9 ? rounded.toPlainString() : rounded.toString();
    }

    public static String point(Point point, int dimension) {
        return dimension == 2
                ? point(point.x(), point.y())
                : "(" + number(point.x()) + ", " + number(point.y()) + ", " + number(point.z()) + ")";
    }

    public static String point(double x, double y) {
        return "(" + number(x) + ", " + number(y) + ")";
    }

    /** The name of a constant as a case spells it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A word without its letter case and surrounding spaces, and with one kind of joiner. */
    public static String plain(String word) {
        return folded(word.strip()).replace('-', '_').replace(' ', '_');
    }

    /** One form for any letter case and any encoding of accents. Turkish keyboards have two more letters for i. */
    public static String folded(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .replace('\u0130', 'i')
                .replace('\u0131', 'i')
                .toLowerCase(Locale.ROOT);
    }

    /**
     * With each control character spelled as its escape, so that a terminal or a log shows it and does not obey it.
     * That also gives back what was typed in "$\beta$" or "data\table.csv".
     */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(code -> {
            boolean hidden = Character.isISOControl(code)
                    || code == 0xfffe
                    || code == 0xffff
                    || Character.getType(code) == Character.SURROGATE;
            shown.append(hidden ? Toml.tomlEscape(Character.toString(code)) : Character.toString(code));
        });
        return shown.toString();
    }

    /** The known word that is this one, exactly or else in its plain form. */
    public static Optional<String> match(String word, Collection<String> known) {
        if (known.contains(word)) {
            return Optional.of(word);
        }
        return known.stream().filter(other -> plain(other).equals(plain(word))).findFirst();
    }

    /** The known word that this one is most likely a slip, a short form or a synonym of. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_SLIP) {
            return Optional.empty();
        }
        String synonym = SYNONYMS.getOrDefault(plain(word), "");
        String typed = known.contains(synonym) && !synonym.isEmpty() ? synonym : plain(word);
        Optional<String> best = Optional.empty();
        int least = Math.min(3, (typed.length() + 1) / 3) + 1;
        for (String candidate : known) {
            String other = plain(brief(candidate, LONGEST_SLIP));
            boolean shortForm = Math.min(typed.length(), other.length()) > 1
                    && (other.startsWith(typed) || typed.startsWith(other));
            int distance = shortForm ? Math.min(2, distance(typed, other)) : distance(typed, other);
            if (distance < least || (shortForm && best.isEmpty())) {
                least = distance;
                best = Optional.of(candidate);
            }
        }
        return best;
    }

    /** The nearest known word, if there is one, and then all of them. */
    public static String suggest(String word, Collection<String> known) {
        return nearest(word, known)
                        .map(near -> "Did you mean \"" + near + "\"? ")
                        .orElse("") + "Choose from " + list(known, "or") + ".";
    }

    /** "a, b or c". */
    public static String list(Collection<String> words, String conjunction) {
        List<String> all = List.copyOf(words);
        int last = all.size() - 1;
        return last < 1
                ? String.join("", all)
                : String.join(", ", all.subList(0, last)) + " " + conjunction + " " + all.get(last);
    }

    /** A text cut to a length that suits a message. */
    public static String brief(String text) {
        return brief(text, 80);
    }

    public static String brief(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest - 3) + "...";
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapestEdit(cost, a, i, b, j);
            }
        }
        return cost[a.length()][b.length()];
    }

    private static int cheapestEdit(int[][] cost, String a, int i, String b, int j) {
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int least = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        boolean swapped = i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
        return swapped ? Math.min(least, cost[i - 2][j - 2] + 1) : least;
    }
}
