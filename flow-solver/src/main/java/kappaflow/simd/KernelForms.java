package kappaflow.simd;

/** Picks among the forms that the build generates from a class of kernels. */
public final class KernelForms {
    private KernelForms() {}

    /** With {@code simd}, the form that switches to vectors once they are compiled. */
    public static <T> T of(Class<T> kernels, boolean simd) {
        return named(kernels, kernels.getName(), simd);
    }

    /** For a class with a {@link ThirdAxis}, and vectors of two or three components. */
    public static <T> T of(Class<T> kernels, int components, boolean simd) {
        return named(kernels, kernels.getName() + (components == 2 ? "Planar" : ""), simd);
    }

    /** A generated class of some type, by its plain form's name. */
    public static <T> T named(Class<T> type, String name, boolean simd) {
        try {
            java.lang.reflect.Constructor<?> constructor =
                    Class.forName(simd ? name + "Simd" : name).getDeclaredConstructor();
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance());
        } catch (ReflectiveOperationException missing) {
            throw new IllegalArgumentException("the build has generated no kernels " + name, missing);
        }
    }
}
