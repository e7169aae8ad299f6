package kappaflow.casefile.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kappaflow.casefile.message.BadValue;
import kappaflow.casefile.message.Words;

/** Checks the form of a formula, which exp4j does not: it gives a value to "1 2 +", "min(1)(2)" and "0 < x < 1". */
final class FormulaSyntax {
    static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";

    private static final int DEEPEST = 100;
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|[a-z_]\\w*|[<>=!]=|&&|\\|\\||\\*\\*|\\S");
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d\\.?)d(?=[+-]?\\d)");
    private static final Map<String, String> SPELLINGS =
            Map.of("**", "^", "and", "&&", "or", "||", "&", "&&", "|", "||", "\u03c0", "pi");
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "^");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final String END = "";

    private final List<String> tokens = new ArrayList<>();
    private final List<String> names;
    private int next;

    private FormulaSyntax(String text, List<String> variables) {
        names = Stream.concat(variables.stream(), Stream.of("pi", "e")).toList();
        String plain = text.toLowerCase(Locale.ROOT).replace('\u2212', '-');
        Matcher matcher = TOKEN.matcher(FORTRAN_EXPONENT.matcher(plain).replaceAll("e"));
        while (matcher.find()) {
            tokens.add(SPELLINGS.getOrDefault(matcher.group(), matcher.group()));
        }
    }

    /** The parts of a well-formed formula, as {@link Calculator} spells them. */
    static List<String> tokens(String text, List<String> variables) {
        FormulaSyntax syntax = new FormulaSyntax(text, variables);
        syntax.expression(0);
        syntax.expect(END);
        return syntax.tokens;
    }

    private void expression(int depth) {
        if (depth > DEEPEST) {
            throw new BadValue("has brackets nested more than " + DEEPEST + " deep", "Simplify the formula.");
        }
        do {
            arithmetic(depth);
            if (take(COMPARISONS)) {
                arithmetic(depth);
            }
            if (COMPARISONS.contains(peek())) {
                throw new BadValue("chains two comparisons", "Write a < x && x < b.");
            }
        } while (take(Set.of("&&", "||")));
    }

    private void arithmetic(int depth) {
        do {
            take(Set.of("+", "-"));
            operand(depth);
        } while (take(ARITHMETIC));
    }

    private void operand(int depth) {
        String token = peek();
        if (take(Set.of("("))) {
            expression(depth + 1);
            expect(")");
        } else if (names.contains(token) || token.matches(NUMBER)) {
            next++;
        } else if (token.matches("[a-z_]\\w*")) {
            next++;
            call(token, depth);
        } else {
            throw new BadValue("has " + describe(token) + " where a value should be", "Put a number or a name there.");
        }
    }

    private void call(String name, int depth) {
        int wanted = Calculator.arguments(name).orElseThrow(() -> unknown(name));
        expect("(");
        int found = 0;
        do {
            expression(depth + 1);
            found++;
        } while (take(Set.of(",")));
        expect(")");
        if (found != wanted) {
            throw new BadValue(
                    "gives " + name + " " + found + (found == 1 ? " argument" : " arguments"),
                    "It takes " + wanted + ".");
        }
    }

    private BadValue unknown(String name) {
        return peek().equals("(")
                ? new BadValue("has the unknown function \"" + name + "\"", Words.suggest(name, Calculator.functions()))
                : new BadValue("has the unknown name \"" + Words.brief(name) + "\"", Words.suggest(name, names));
    }

    private void expect(String wanted) {
        String found = peek();
        if (!take(Set.of(wanted))) {
            throw new BadValue(
                    "has " + describe(found) + " where " + describe(wanted) + " should be", hint(found, wanted));
        }
    }

    private static String hint(String found, String wanted) {
        if (wanted.equals("(")) {
            return "Put a function's argument in brackets, as in sin(x).";
        }
        return switch (found) {
            case END, ")" -> "Check that the brackets pair up.";
            case "=" -> "Compare with ==, and give only the right-hand side of an equation.";
            case "," -> "Write decimals with a point.";
            default -> "Write every operator, as in 2*x; they are + - * / % ^, comparisons, && and ||.";
        };
    }

    private static String describe(String token) {
        return token.equals(END) ? "its end" : "\"" + Words.brief(token) + "\"";
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : END;
    }

    private boolean take(Set<String> wanted) {
        boolean found = wanted.contains(peek());
        next += found ? 1 : 0;
        return found;
    }
}
