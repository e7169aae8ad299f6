package kappaflow.generator;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A parsed class of kernels.
 *
 * @param header its package and imports, as source
 * @param constants its fields, as source
 * @param thirdAxis the names that its annotation {@code ThirdAxis} lists
 */
record KernelClass(
        String packageName,
        String name,
        String header,
        String constants,
        List<MethodTree> kernels,
        Map<String, MethodTree> helpers,
        List<String> thirdAxis) {
    static KernelClass parse(Path file) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task =
                    (JavacTask) compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
            return of(task.parse().iterator().next());
        }
    }

    private static KernelClass of(CompilationUnitTree unit) {
        ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
        StringBuilder header = new StringBuilder("package " + unit.getPackageName() + ";\n\n");
        unit.getImports().forEach(header::append);
        StringBuilder constants = new StringBuilder();
        List<MethodTree> kernels = new ArrayList<>();
        Map<String, MethodTree> helpers = new TreeMap<>();
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method
                    && method.getModifiers().getAnnotations().toString().contains("@Simd")) {
                kernels.add(method);
            } else if (member instanceof MethodTree method) {
                helpers.put(method.getName().toString(), method);
            } else if (member instanceof VariableTree constant) {
                constants.append("        " + constant + ";\n");
            }
        }
        List<String> thirdAxis = type.getModifiers().getAnnotations().stream()
                .filter(annotation -> annotation.getAnnotationType().toString().equals("ThirdAxis"))
                .flatMap(annotation -> Pattern.compile("\"(\\w+)\"")
                        .matcher(annotation.toString())
                        .results())
                .map(found -> found.group(1))
                .toList();
        return new KernelClass(
                String.valueOf(unit.getPackageName()),
                type.getSimpleName().toString(),
                header.toString(),
                constants.toString(),
                kernels,
                helpers,
                thirdAxis);
    }
}
