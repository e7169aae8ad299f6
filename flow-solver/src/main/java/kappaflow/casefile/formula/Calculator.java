package kappaflow.casefile.formula;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.function.Functions;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.Token;
import org.apache.commons.math3.special.Erf;

/**
 * Evaluates a checked formula with exp4j. Both branches of an {@code if} are worked out, so nothing may throw: division
 * by zero gives infinity. A comparison with NaN is NaN, so that it cannot pass for false.
 */
final class Calculator {
    private static final int COMPARISON = Operator.PRECEDENCE_ADDITION - 1;

    private static final List<String> BUILT_IN = List.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log", "log10", "log2", "sqrt",
            "cbrt", "pow", "abs", "floor", "ceil");

    private static final List<Function> ADDED = List.of(
            function("if", 3, a -> Double.isNaN(a[0]) ? a[0] : a[a[0] != 0 ? 1 : 2]),
            function("min", 2, a -> Math.min(a[0], a[1])),
            function("max", 2, a -> Math.max(a[0], a[1])),
            function("atan2", 2, a -> Math.atan2(a[0], a[1])),
            function("hypot", 2, a -> Math.hypot(a[0], a[1])),
            function("ln", 1, a -> Math.log(a[0])),
            function("sign", 1, a -> Math.signum(a[0])),
            function("erf", 1, a -> Double.isNaN(a[0]) ? a[0] : Erf.erf(a[0])));

    private static final List<Operator> OPERATORS = List.of(
            operator("/", Operator.PRECEDENCE_DIVISION, (a, b) -> a / b),
            operator("%", Operator.PRECEDENCE_MODULO, (a, b) -> a % b),
            operator("<", COMPARISON, (a, b) -> truth(a < b, a, b)),
            operator("<=", COMPARISON, (a, b) -> truth(a <= b, a, b)),
            operator(">", COMPARISON, (a, b) -> truth(a > b, a, b)),
            operator(">=", COMPARISON, (a, b) -> truth(a >= b, a, b)),
            operator("==", COMPARISON, (a, b) -> truth(a == b, a, b)),
            operator("!=", COMPARISON, (a, b) -> truth(a != b, a, b)),
            operator("&&", COMPARISON - 1, (a, b) -> a == 0 ? 0 : truth(b != 0, a, b)),
            operator("||", COMPARISON - 2, (a, b) -> Math.abs(a) > 0 ? 1 : truth(b != 0, a, b)));

    private final PostfixProgram program;

    Calculator(List<String> tokens, List<String> variables) {
        Set<String> names = new HashSet<>(variables);
        names.addAll(PostfixProgram.CONSTANTS.keySet());
        Token[] reversePolish = ShuntingYard.convertToRPN(
                String.join(" ", tokens),
                ADDED.stream().collect(Collectors.toMap(Function::getName, function -> function)),
                OPERATORS.stream().collect(Collectors.toMap(Operator::getSymbol, operator -> operator)),
                names,
                false);
        program = new PostfixProgram(reversePolish, variables);
    }

    static List<String> functions() {
        return Stream.concat(BUILT_IN.stream(), ADDED.stream().map(Function::getName))
                .toList();
    }

    /** Empty if there is no such function. */
    static OptionalInt arguments(String name) {
        return Stream.concat(BUILT_IN.stream().map(Functions::getBuiltinFunction), ADDED.stream())
                .filter(function -> function.getName().equals(name))
                .mapToInt(Function::getNumArguments)
                .findFirst();
    }

    double apply(double first, double second, double third, double fourth) {
        return program.run(first, second, third, fourth);
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }

    private static Function function(String name, int count, ToDoubleFunction<double[]> rule) {
        return new Function(name, count) {
            @Override
            public double apply(double... arguments) {
                return rule.applyAsDouble(arguments);
            }
        };
    }

    private static Operator operator(String symbol, int rank, DoubleBinaryOperator rule) {
        return new Operator(symbol, 2, true, rank) {
            @Override
            public double apply(double... operands) {
                return rule.applyAsDouble(operands[0], operands[1]);
            }
        };
    }
}
