package kappaflow.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    private static final List<JavaClass> PUBLIC = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("kappaflow.api").stream()
                    .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                    .toList();

    @Test
    void noInternalTypeShows() {
        for (JavaClass type : PUBLIC) {
            Stream.of(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream(), shown(type))
                    .flatMap(types -> types)
                    .map(JavaClass::getBaseComponentType)
                    .forEach(used -> assertTrue(
                            used.isPrimitive() || used.getPackageName().matches("java\\..*|kappaflow\\.api"),
                            type + " shows " + used));
        }
    }

    /** What has been released cannot be taken back: a line may be added to the list, but never changed or removed. */
    @Test
    void theSurfaceIsTheListedOne() throws IOException {
        assertEquals(
                Files.readString(Path.of("flow-solver/src/test/resources/api.txt"))
                        .lines()
                        .toList(),
                PUBLIC.stream()
                        .flatMap(SurfaceTest::visible)
                        .map(member -> member.getFullName().replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", ""))
                        .sorted()
                        .toList());
    }

    @Test
    void everyOtherPackageSaysThatItIsInternal() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("flow-solver/src/main/java/kappaflow"))) {
            for (Path folder : paths.skip(1).filter(Files::isDirectory).toList()) {
                String about = Files.readString(folder.resolve("package-info.java"));
                assertEquals(!folder.endsWith("api"), about.matches("(?s)/\\*\\*.*\\bInternal\\..*"), folder::toString);
            }
        }
    }

    private static Stream<JavaClass> shown(JavaClass type) {
        return visible(type).flatMap(member -> member.getAllInvolvedRawTypes().stream());
    }

    private static Stream<JavaMember> visible(JavaClass type) {
        return type.getMembers().stream()
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED));
    }
}
