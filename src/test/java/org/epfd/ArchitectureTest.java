package org.epfd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Product.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theMethodUsesNoFrameworkAndNoPackageThatDoes() {
        List<String> method = Stream.of(
                        "",
                        ".geometry",
                        ".orbit",
                        ".antenna",
                        ".mask",
                        ".limits",
                        ".filing",
                        ".plan",
                        ".worstcase",
                        ".simulation",
                        ".analytic",
                        ".verdict",
                        ".study",
                        ".design")
                .map(name -> name.isEmpty() ? "org.epfd" : "org.epfd" + name + "..")
                .toList();
        classes()
                .that()
                .resideInAnyPackage(method.toArray(String[]::new))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(method.stream(), Stream.of("java..", "org.jspecify.."))
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.epfd.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
