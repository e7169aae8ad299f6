package kappaflow.generator;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Turns a class {@code XKernels} into its subclass {@code XKernelsSimd}, in which every kernel runs its vector form
 * once that has been compiled, and its inherited plain form until then.
 */
final class SimdClassWriter {
    private final KernelClass plain;

    SimdClassWriter(KernelClass plain) {
        this.plain = plain;
    }

    Source source() {
        StringBuilder text = new StringBuilder(plain.header());
        text.append("""
                import jdk.incubator.vector.DoubleVector;
                import jdk.incubator.vector.VectorMask;
                import jdk.incubator.vector.VectorOperators;
                import jdk.incubator.vector.VectorSpecies;
                import kappaflow.simd.Gate;

                /** Generated from %1$s. */
                final class %1$sSimd extends %1$s {
                """.formatted(plain.name()));
        plain.kernels().forEach(kernel -> text.append(dispatch(kernel)));
        // A nested class, so that the Vector API is first loaded by the thread that warms it up.
        text.append("""
                    private static final class Vectors {
                        private static final VectorSpecies<Double> LANES =
                                DoubleVector.SPECIES_PREFERRED.length() > kappaflow.simd.Chunk.LANES
                                        ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
                """).append(plain.constants());
        for (MethodTree kernel : plain.kernels()) {
            text.append("\n        static void " + kernel.getName() + "Vector(" + list(kernel, Object::toString)
                            + ") {\n")
                    .append(new LoopTranslator(plain.helpers()).translate(kernel))
                    .append("        }\n");
        }
        return new Source(plain.packageName(), plain.name() + "Simd", text + "    }\n}\n");
    }

    private String dispatch(MethodTree kernel) {
        return """
                    private static final Gate %1$sGate = new Gate() {
                        @Override
                        protected void rehearse(double[] data, int count) {
                            Vectors.%1$sVector(%4$s);
                        }
                    };

                    @Override
                    public void %1$s(%2$s) {
                        if (%1$sGate.isOpen()) {
                            Vectors.%1$sVector(%3$s);
                        } else {
                            super.%1$s(%3$s);
                        }
                    }

                """.formatted(
                        kernel.getName(),
                        list(kernel, Object::toString),
                        list(kernel, parameter -> parameter.getName().toString()),
                        list(kernel, SimdClassWriter::rehearsalArgument));
    }

    private static String rehearsalArgument(VariableTree parameter) {
        return switch (parameter.getType().toString()) {
            case "double[]" -> "data";
            case "double" -> "1.0";
            case "int" -> parameter.getName().contentEquals("count") ? "count" : "kappaflow.simd.Chunk.LANES";
            default -> throw new IllegalArgumentException("a kernel cannot take " + parameter);
        };
    }

    private static String list(MethodTree kernel, Function<VariableTree, String> describe) {
        return kernel.getParameters().stream().map(describe).collect(Collectors.joining(", "));
    }
}
