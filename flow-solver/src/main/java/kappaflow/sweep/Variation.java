package kappaflow.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;

/** A key and the values that a sweep gives it, each spelt as for {@code --set}. */
public record Variation(String key, List<String> values) {
    static final int MOST_POINTS = 10_000;

    private static final String NUMBER = "[-+]?(?:[0-9]{1,30}\\.?[0-9]{0,30}|\\.[0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?";
    private static final Pattern RANGE =
            Pattern.compile("(" + NUMBER + ") *: *(" + NUMBER + ")(?: *: *([xX]?)(" + NUMBER + "))?");
    private static final String HOW_TO_RANGE = "A range is FROM:TO:STEP, as in 0:5:0.5, or 1e3:1e6:x10 for a factor.";

    /** Powers of a factor are rounded to this, which also decides whether the last one is the range's end. */
    private static final MathContext DIGITS = new MathContext(12);

    /** Reads {@code section.key=a,b,from:to:step}, or throws a {@link CaseException}. */
    public static Variation parse(String flag) {
        String[] sides = flag.split("=", 2);
        Location where = new Location("--vary " + flag, 0);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw new CaseException(
                    where, "a key and values are needed", "Write section.key=a,b,c, as in physics.alpha=0,1,2.");
        }
        List<String> values = new ArrayList<>();
        for (String item : items(sides[1], where)) {
            Matcher range = RANGE.matcher(item);
            if (item.isEmpty()) {
                throw new CaseException(where, "one of the values is empty", "Remove the extra comma.");
            } else if (range.matches()) {
                values.addAll(expand(range, where));
            } else if (item.matches("[-+]?\\.?[0-9].*(:|\\.\\.).*")) {
                throw new CaseException(where, item + " is not a range", HOW_TO_RANGE);
            } else {
                values.add(item);
            }
        }
        return new Variation(sides[0].strip(), List.copyOf(values));
    }

    /** Whether a value is a plain number. A NACA section such as 0012 is not. */
    static boolean isNumber(String value) {
        return value.matches("(?!0[0-9])" + NUMBER);
    }

    /** The key without its section. */
    String name() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** Splits at the commas outside brackets and quotes. */
    private static List<String> items(String list, Location where) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        char quote = 0;
        boolean escaped = false;
        for (int k = 0; k < list.length(); k++) {
            char letter = list.charAt(k);
            if (quote != 0) {
                quote = letter == quote && !escaped ? 0 : quote;
                escaped = !escaped && letter == '\\' && quote == '"';
            } else if (opensText(list, k)) {
                quote = letter;
            } else if (letter == ',' && depth == 0) {
                items.add(list.substring(start, k).strip());
                start = k + 1;
            } else {
                depth += nesting(letter);
            }
        }
        if (depth != 0 || quote != 0) {
            throw new CaseException(where, "a bracket or a quote is not closed", "");
        }
        items.add(list.substring(start).strip());
        return items;
    }

    /** An apostrophe inside a word is no quote. */
    private static boolean opensText(String list, int k) {
        return "\"'".indexOf(list.charAt(k)) >= 0 && (k == 0 || !Character.isLetterOrDigit(list.charAt(k - 1)));
    }

    private static int nesting(char letter) {
        return ("([{".indexOf(letter) >= 0 ? 1 : 0) - (")]}".indexOf(letter) >= 0 ? 1 : 0);
    }

    /** In decimal arithmetic, so that three steps of 0.1 are 0.3. */
    private static List<String> expand(Matcher range, Location where) {
        if (range.group(4) == null) {
            throw new CaseException(where, range.group() + " has no step", HOW_TO_RANGE);
        }
        BigDecimal from = new BigDecimal(range.group(1));
        BigDecimal to = new BigDecimal(range.group(2));
        BigDecimal step = new BigDecimal(range.group(4));
        boolean factor = !range.group(3).isEmpty();
        int direction = to.compareTo(from);
        List<String> values = new ArrayList<>();
        BigDecimal value = from;
        while (value.compareTo(to) != direction) {
            values.add(spell(value));
            BigDecimal next = factor
                    ? from.multiply(step.pow(values.size(), MathContext.DECIMAL128), DIGITS)
                    : value.add(step.abs().multiply(BigDecimal.valueOf(direction)));
            if (next.compareTo(value) != direction || (factor && step.signum() <= 0)) {
                throw new CaseException(where, "the steps of " + range.group() + " do not lead to its end", "");
            } else if (values.size() > MOST_POINTS) {
                throw new CaseException(where, range.group() + " has over " + MOST_POINTS + " values", "");
            }
            value = next;
        }
        if (values.size() < 2) {
            throw new CaseException(where, "the step of " + range.group() + " is longer than the range", HOW_TO_RANGE);
        }
        return values;
    }

    /** Whole numbers stay whole, for the keys that count something. */
    private static String spell(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -6 && exponent <= 9
                ? bare.toPlainString()
                : bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
