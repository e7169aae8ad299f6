package kappaflow.casefile.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * Runs the tokens that exp4j has put in reverse Polish order. Its own evaluation looks up names and boxes numbers, and
 * serves one thread, which is too slow for a formula on every face of a grid.
 */
final class PostfixProgram {
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);

    private enum Kind {
        NUMBER,
        FIRST,
        SECOND,
        THIRD,
        FOURTH,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        CALL
    }

    private static final Map<String, Kind> ARITHMETIC =
            Map.of("+", Kind.ADD, "-", Kind.SUBTRACT, "*", Kind.MULTIPLY, "/", Kind.DIVIDE, "^", Kind.POWER);

    /** Takes its operands off the stack, and leaves one value there. */
    private record Step(Kind kind, int operands, double number, ToDoubleFunction<double[]> rule) {
        Step(Kind kind, double number) {
            this(kind, 0, number, none -> number);
        }
    }

    private final Step[] steps;
    private final int depth;

    PostfixProgram(Token[] tokens, List<String> variables) {
        steps = Arrays.stream(tokens).map(token -> step(token, variables)).toArray(Step[]::new);
        int height = 0;
        int highest = 0;
        for (Step step : steps) {
            height += 1 - step.operands;
            highest = Math.max(highest, height);
        }
        depth = highest;
    }

    private static Step step(Token token, List<String> variables) {
        if (token instanceof NumberToken number) {
            return new Step(Kind.NUMBER, number.getValue());
        } else if (token instanceof VariableToken variable) {
            return switch (variables.indexOf(variable.getName())) {
                case 0 -> new Step(Kind.FIRST, 0);
                case 1 -> new Step(Kind.SECOND, 0);
                case 2 -> new Step(Kind.THIRD, 0);
                case 3 -> new Step(Kind.FOURTH, 0);
                default -> new Step(Kind.NUMBER, Objects.requireNonNull(CONSTANTS.get(variable.getName())));
            };
        } else if (token instanceof FunctionToken call) {
            return new Step(Kind.CALL, call.getFunction().getNumArguments(), 0, call.getFunction()::apply);
        }
        Operator operator = ((OperatorToken) token).getOperator();
        int operands = operator.getNumOperands();
        Kind kind = operands == 2 ? ARITHMETIC.getOrDefault(operator.getSymbol(), Kind.CALL) : Kind.CALL;
        return new Step(kind, operands, 0, operator::apply);
    }

    double run(double first, double second, double third, double fourth) {
        double[] stack = new double[depth];
        int height = 0;
        for (Step step : steps) {
            int at = height - step.operands;
            stack[at] = switch (step.kind) {
                case NUMBER -> step.number;
                case FIRST -> first;
                case SECOND -> second;
                case THIRD -> third;
                case FOURTH -> fourth;
                case ADD -> stack[at] + stack[at + 1];
                case SUBTRACT -> stack[at] - stack[at + 1];
                case MULTIPLY -> stack[at] * stack[at + 1];
                case DIVIDE -> stack[at] / stack[at + 1];
                case POWER -> Math.pow(stack[at], stack[at + 1]);
                case CALL -> step.rule.applyAsDouble(Arrays.copyOfRange(stack, at, height));
            };
            height = at + 1;
        }
        return stack[0];
    }
}
