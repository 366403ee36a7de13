package org.convexlang.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.convexlang.Engine;
import org.convexlang.Kind;
import org.convexlang.Property;
import org.convexlang.RegexSyntax;
import org.convexlang.Relation;
import org.convexlang.Repair;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageWriter;
import org.convexlang.io.Query;
import org.convexlang.io.Ungrouped;

/** The values that a shell offers after an option. */
final class Candidates {
  private static final List<Relation> RELATIONS =
      Stream.concat(Relation.classic().stream(), Stream.of(Relation.OUTFIX, Relation.BIFIX))
          .toList();

  private Candidates() {}

  /** Returns the names that the option takes in this command, or none if its value is free. */
  static List<String> of(String command, Flag flag) {
    return switch (flag.name()) {
      case "--property", "--product" ->
          switch (command) {
            case "check" -> queries();
            case "explain" -> sixteenProperties();
            case "repair" -> and(properties(), Query.uniquelyDecodable().name());
            default -> properties();
          };
      case "--to" ->
          switch (command) {
            case "report" -> List.of("html", "svg");
            case "clashes" -> names(ClashOutput.Form.values());
            default -> and(names(LanguageWriter.formats().toArray(new Format[0])), "svg");
          };
      case "--by" ->
          and(
              RELATIONS.stream().map(Relation::name).toList(),
              "same",
              "hamming:1",
              "mismatch:2",
              "edit:1",
              "start:1",
              "overlap:1",
              ClashChannels.PREFIX);
      case "--format" -> names(Format.values());
      case "--engine" -> names(Engine.values());
      case "--syntax" -> names(RegexSyntax.values());
      case "--normalize" -> and(names(Normalizer.Form.values()), "case", "keys");
      case "--ungrouped" -> names(Ungrouped.values());
      case "--keep" -> names(Repair.Keep.values());
      case "--write" -> names(ExplainCommand.Part.values());
      default -> List.of();
    };
  }

  static List<String> sixteenProperties() {
    return Property.all().stream().map(Property::name).toList();
  }

  private static List<String> properties() {
    return RELATIONS.stream()
        .flatMap(relation -> Stream.of(Kind.values()).map(kind -> Property.of(relation, kind)))
        .map(Property::name)
        .toList();
  }

  private static List<String> queries() {
    List<String> names = new ArrayList<>(properties());
    RELATIONS.forEach(relation -> names.add(Query.maximal(relation).name()));
    return and(names, Query.uniquelyDecodable().name());
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(constant -> constant.name().toLowerCase(Locale.ROOT)).toList();
  }

  private static List<String> and(List<String> names, String... more) {
    return Stream.concat(names.stream(), Stream.of(more)).toList();
  }
}
