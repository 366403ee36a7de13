package org.convexlang;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** States which way imports go. */
class LayersTest {
  private static final String INTERNAL = "org.convexlang.internal.";

  /** The internal packages from the bottom up. Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "collect",
          "text",
          "limit",
          "graph",
          "automata",
          "regex",
          "grammar",
          "families",
          "product",
          "search",
          "codes",
          "route",
          "clash",
          "operation");

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.convexlang");

  @Test
  void anInternalPackageUsesOnlyThoseBelowIt() {
    assertThat(CORE.getPackage("org.convexlang.internal").getSubpackages())
        .allMatch(layer -> LAYERS.contains(layer.getRelativeName()));
    for (int layer = 0; layer + 1 < LAYERS.size(); layer++) {
      String[] above =
          LAYERS.stream().skip(layer + 1).map(name -> INTERNAL + name).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(CORE);
    }
    slices().matching(INTERNAL + "(*)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void nothingInternalUsesAFacade() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Language.class, Grammar.class, Product.class, Witnesses.class))
        .check(CORE);
  }
}
