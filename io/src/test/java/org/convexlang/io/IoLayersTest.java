package org.convexlang.io;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.stream.Stream;
import org.convexlang.io.internal.registry.Registry;
import org.junit.jupiter.api.Test;

/** States the layers of the module, whose imports go one way. */
class IoLayersTest {
  private static final String INTERNAL = "org.convexlang.io.internal";
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("text")
        .definedBy(INTERNAL + ".text")
        .layer("draw")
        .definedBy(INTERNAL + ".draw")
        .layer("shared")
        .definedBy(INTERNAL + ".formats")
        .layer("guards")
        .definedBy(INTERNAL + ".guards")
        .layer("formats")
        .definedBy(INTERNAL + ".formats.*..")
        .layer("registry")
        .definedBy(INTERNAL + ".registry")
        .layer("detection")
        .definedBy(INTERNAL + ".detection")
        .layer("report")
        .definedBy(INTERNAL + ".report")
        .whereLayer("text")
        .mayNotAccessAnyLayer()
        .whereLayer("draw")
        .mayOnlyAccessLayers("text")
        .whereLayer("shared")
        .mayOnlyAccessLayers("text")
        .whereLayer("guards")
        .mayOnlyAccessLayers("text", "shared")
        .whereLayer("formats")
        .mayOnlyAccessLayers("text", "draw", "shared", "guards")
        .whereLayer("registry")
        .mayOnlyAccessLayers("text", "shared", "formats")
        .whereLayer("detection")
        .mayOnlyAccessLayers("text", "shared", "formats", "registry")
        .whereLayer("report")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void noFormatsPackageKnowsAnother() {
    slices().matching(INTERNAL + ".formats.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void nothingInternalUsesAFacade() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat(
            belongToAnyOf(
                LanguageReader.class, LanguageWriter.class, Drawing.class, HtmlReport.class))
        .check(CLASSES);
  }

  @Test
  void theFilesFormNoCycle() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getName().startsWith("org.convexlang.io.")
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "source files";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theRegistryHasEachFormatAndEachExtensionOnce() {
    assertThat(Registry.FORMATS.stream().map(format -> format.name))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Format.values()).map(Format::toString).toList());
    assertThat(Registry.FORMATS.stream().flatMap(format -> format.extensions.stream()))
        .doesNotHaveDuplicates();
  }
}
