package kappaflow;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import kappaflow.cli.FourierCommand;
import kappaflow.grid.Centring;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;
import kappaflow.setup.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

    private static final List<String> TOP_DOWN = List.of(
            "cli",
            "api",
            "sweep",
            "run",
            "setup",
            "report",
            "output",
            "measure",
            "method",
            "model",
            "casefile",
            "solver",
            "scheme",
            "physics",
            "grid",
            "mesh",
            "search",
            "text",
            "parallel",
            "simd");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("kappaflow");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes().should().resideInAnyPackage(patterns(TOP_DOWN)).check(PRODUCT);
    }

    @Test
    void importsPointOnlyDown() {
        for (int rank = 1; rank < TOP_DOWN.size(); rank++) {
            forbid(TOP_DOWN.get(rank), TOP_DOWN.subList(0, rank));
        }
    }

    @ParameterizedTest(name = "{0} does not use {1}")
    @CsvSource({
        "casefile, solver.smoother solver.multigrid parallel simd",
        "solver.multigrid, scheme physics",
        "solver.newton, scheme physics"
    })
    void packagesKeepToTheirSubject(String user, String unknown) {
        forbid(user, List.of(unknown.split(" ")));
    }

    /** Scheme, Centring and Limiter are plain values that a case names; the rest of their package is solver. */
    @Test
    void aCaseKnowsOnlyTheChoiceOfScheme() {
        noClasses()
                .that()
                .resideInAPackage("kappaflow.casefile..")
                .should()
                .dependOnClassesThat(resideInAPackage("kappaflow.scheme..")
                        .and(not(belongToAnyOf(Scheme.class, Limiter.class, Centring.class))))
                .check(PRODUCT);
    }

    private static void forbid(String user, List<String> used) {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(List.of(user)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(patterns(used))
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "kappaflow." + name + "..").toArray(String[]::new);
    }

    /** Then nothing else can test for a model, or cast one. */
    @Test
    void onlyTheModelsAndThePapersMethodsKnowAModel() {
        noClasses()
                .that()
                .resideOutsideOfPackages("kappaflow.model..", "kappaflow.method.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("kappaflow.model.*..")
                .check(PRODUCT);
    }

    @Test
    void onlyOneClassKnowsThePapersMethods() {
        noClasses()
                .that()
                .resideOutsideOfPackage("kappaflow.method.*..")
                .and()
                .doNotBelongToAnyOf(Methods.class, FourierCommand.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("kappaflow.method.*..")
                .check(PRODUCT);
    }
}
