package kappaflow.simd;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class of kernels that is written for vectors of three components. The build derives the subclass
 * {@code XKernelsPlanar} for two components from it, which does no work for the third.
 */
@Target(ElementType.TYPE)
public @interface ThirdAxis {
    /** An array element whose index or array has one of these names is zero in plane flow, and is not stored. */
    String[] value();
}
