package kappaflow.generator;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns a class {@code XKernels} that is written for three dimensions into its subclass {@code XKernelsPlanar}. The
 * elements that {@code ThirdAxis} names count as zero and are not stored, and all arithmetic with them is left out.
 */
final class PlanarWriter {
    private static final String ZERO = "0";

    private static final Map<Tree.Kind, String> SIGNS = Map.of(
            Tree.Kind.PLUS, "+",
            Tree.Kind.MINUS, "-",
            Tree.Kind.MULTIPLY, "*",
            Tree.Kind.DIVIDE, "/",
            Tree.Kind.LESS_THAN, "<",
            Tree.Kind.LESS_THAN_EQUAL, "<=",
            Tree.Kind.GREATER_THAN, ">",
            Tree.Kind.GREATER_THAN_EQUAL, ">=",
            Tree.Kind.PLUS_ASSIGNMENT, "+=",
            Tree.Kind.MINUS_ASSIGNMENT, "-=");

    private final KernelClass spatial;
    private final Pattern thirdAxis;
    private final Set<String> vanishing = new HashSet<>();

    PlanarWriter(KernelClass spatial) {
        this.spatial = spatial;
        thirdAxis = Pattern.compile("\\b(" + String.join("|", spatial.thirdAxis()) + ")\\b");
    }

    Source source() {
        String name = spatial.name() + "Planar";
        StringBuilder text = new StringBuilder(spatial.header())
                .append("/** Generated from %1$s. */\nclass %2$s extends %1$s {\n".formatted(spatial.name(), name))
                .append(spatial.constants());
        spatial.helpers().values().forEach(text::append);
        spatial.kernels().forEach(kernel -> text.append(kernel(kernel)));
        return new Source(spatial.packageName(), name, text + "}\n");
    }

    private String kernel(MethodTree kernel) {
        vanishing.clear();
        List<? extends StatementTree> statements = kernel.getBody().getStatements();
        StringBuilder text = new StringBuilder(
                "\n@Simd @Override void " + kernel.getName() + "(" + kernel.getParameters() + ") {\n");
        statements.subList(0, statements.size() - 1).forEach(setUp -> text.append(setUp + ";\n"));
        ForLoopTree loop = (ForLoopTree) statements.get(statements.size() - 1);
        text.append("for (int i = 0; i < count; i++) {\n");
        ((BlockTree) loop.getStatement()).getStatements().forEach(statement -> text.append(statement(statement)));
        return text.toString().replace(";;", ";") + "}}\n";
    }

    private String statement(StatementTree tree) {
        Tree action = tree instanceof ExpressionStatementTree wrapper ? wrapper.getExpression() : tree;
        if (action instanceof VariableTree variable) {
            String value = fold(variable.getInitializer());
            if (value.equals(ZERO)) {
                vanishing.add(variable.getName().toString());
                return "";
            }
            return variable.getType() + " " + variable.getName() + " = " + value + ";\n";
        } else if (action instanceof AssignmentTree assignment) {
            return store(assignment.getVariable(), "=", assignment.getExpression());
        }
        CompoundAssignmentTree update = (CompoundAssignmentTree) action;
        return store(update.getVariable(), sign(update), update.getExpression());
    }

    private String store(ExpressionTree target, String sign, ExpressionTree value) {
        if (!(target instanceof ArrayAccessTree)) {
            throw new IllegalArgumentException("a kernel with a third axis cannot assign again to " + target);
        }
        return fold(target).equals(ZERO) ? "" : target + " " + sign + " " + fold(value) + ";\n";
    }

    private String fold(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree group) {
            return fold(group.getExpression());
        } else if (tree instanceof ArrayAccessTree element) {
            return thirdAxis.matcher(element.toString()).find() ? ZERO : tree.toString();
        } else if (tree instanceof UnaryTree negation) {
            return negated(fold(negation.getExpression()));
        } else if (tree instanceof BinaryTree operation) {
            return fold(fold(operation.getLeftOperand()), sign(operation), fold(operation.getRightOperand()));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            String yes = fold(choice.getTrueExpression());
            String no = fold(choice.getFalseExpression());
            return yes.equals(no) ? yes : "(" + fold(choice.getCondition()) + " ? " + yes + " : " + no + ")";
        } else if (tree instanceof MethodInvocationTree call) {
            String text = call.getArguments().stream()
                    .map(this::fold)
                    .collect(Collectors.joining(", ", call.getMethodSelect() + "(", ")"));
            return text.equals("Math.abs(0)") ? ZERO : text;
        }
        return vanishing.contains(tree.toString()) ? ZERO : tree.toString();
    }

    private static String fold(String left, String sign, String right) {
        if (sign.equals("*") && (left.equals(ZERO) || right.equals(ZERO))) {
            return ZERO;
        } else if ("+-".contains(sign) && right.equals(ZERO)) {
            return left;
        } else if ("+-".contains(sign) && left.equals(ZERO)) {
            return sign.equals("+") ? right : negated(right);
        }
        return "(" + left + " " + sign + " " + right + ")";
    }

    private static String negated(String value) {
        return value.equals(ZERO) ? ZERO : "(-" + value + ")";
    }

    private static String sign(Tree operation) {
        String sign = SIGNS.get(operation.getKind());
        if (sign == null) {
            throw new IllegalArgumentException("a kernel with a third axis cannot contain: " + operation);
        }
        return sign;
    }
}
