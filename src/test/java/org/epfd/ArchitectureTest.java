package org.epfd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the table of layers in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Product.class.getProtectionDomain().getCodeSource().getLocation());
    private static final Set<String> FREE_OF_FRAMEWORKS = Set.of("Basics", "Model", "Method");

    /** Each package's layer, in the table's order. */
    private static Map<String, String> layers() throws IOException {
        String page = Files.readString(Path.of("docs/architecture.md"));
        Map<String, String> layers = new LinkedHashMap<>();
        Pattern.compile("(?m)^\\| (\\w+) \\| (`[^|]*) \\|")
                .matcher(page.substring(page.indexOf("## Layers"), page.indexOf("## Calling")))
                .results()
                .forEach(row -> Stream.of(row.group(2).replace("`", "").split(", ", -1))
                        .forEach(name -> layers.put(name, row.group(1))));
        return layers;
    }

    @Test
    void aPackageCallsOnlyThoseBeforeItAndTheMethodNoFramework() throws IOException {
        List<String> allowed = new ArrayList<>(List.of("org.epfd", "java..", "org.jspecify.."));
        classes()
                .that()
                .resideInAPackage("org.epfd")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(PRODUCT);
        layers().forEach((name, layer) -> {
            allowed.add("org.epfd." + name + "..");
            allowed.addAll(
                    name.equals("simulation") ? List.of("jdk.incubator.vector", "com.sun.management") : List.of());
            DescribedPredicate<JavaClass> earlier =
                    JavaClass.Predicates.resideInAnyPackage(allowed.toArray(String[]::new));
            classes()
                    .that()
                    .resideInAPackage("org.epfd." + name + "..")
                    .should()
                    .onlyDependOnClassesThat(
                            FREE_OF_FRAMEWORKS.contains(layer)
                                    ? earlier
                                    : earlier.or(JavaClass.Predicates.resideOutsideOfPackage("org.epfd..")))
                    .check(PRODUCT);
        });
    }

    @Test
    void everyPackageIsInTheTableAndSaysItsLayer() throws IOException {
        Map<String, String> layers = layers();
        for (String name :
                PRODUCT.stream().map(JavaClass::getPackageName).distinct().toList()) {
            String layer = name.equals("org.epfd") ? "Basics" : layers.get(name.split("\\.", -1)[2]);
            assertThat(layer).as(name).isNotNull();
            assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .content()
                    .containsIgnoringCase("Layer: " + layer);
        }
    }
}
