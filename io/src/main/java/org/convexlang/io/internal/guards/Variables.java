package org.convexlang.io.internal.guards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.convexlang.io.internal.formats.Tuples;

/** The variables of an automaton, and the way in which an assignment to them is spelled. */
public final class Variables {
  static final int MAX_COUNT = 1000;

  /** What a file says of its variables. */
  enum Naming {
    /** Mata names them, and its symbols are tuples, such as {@code [1,0,1]}. */
    MATA,
    /** They have names, and a symbol is the set of the true ones, such as <code>{a,c}</code>. */
    NAMES,
    /** They have only their places, and a symbol is a tuple. */
    PLACES
  }

  final Naming naming;

  /** The names in the order in which a symbol lists them. */
  final List<String> names;

  /** The names in the order in which decision diagrams test them. */
  final List<String> order;

  private final int[] levelOfPlace;

  Variables(Naming naming, List<String> names, List<String> order) {
    this.naming = naming;
    this.names = List.copyOf(names);
    this.order = List.copyOf(order);
    this.levelOfPlace = new int[names.size()];
    DecisionDiagrams levels = new DecisionDiagrams(order);
    for (int place = 0; place < levelOfPlace.length; place++) {
      levelOfPlace[place] = levels.levelOf(names.get(place));
    }
  }

  /** Returns the variables of an {@code @NFA-bits} section. */
  public static Variables ofMata(Collection<String> distinct) {
    // By length first, so that a2 comes before a10.
    List<String> names = new ArrayList<>(new TreeSet<>(distinct));
    names.sort(Comparator.comparingInt(String::length));
    return new Variables(Naming.MATA, names, names);
  }

  /** Returns variables that a file lists, each once. */
  public static Variables declared(List<String> names) {
    return new Variables(Naming.NAMES, names, names);
  }

  /**
   * Returns the variables that formulas use, given each once and in the order of first use. That
   * order keeps related variables together, and so diagrams small. Symbols list them sorted.
   */
  public static Variables used(List<String> names) {
    return new Variables(Naming.NAMES, List.copyOf(new TreeSet<>(names)), names);
  }

  /** Returns so many variables with no names. */
  public static Variables unnamed(int count) {
    List<String> places = IntStream.rangeClosed(1, count).mapToObj(place -> "#" + place).toList();
    return new Variables(Naming.PLACES, places, places);
  }

  int count() {
    return names.size();
  }

  /** Returns the symbol for an assignment, which has one bit for each variable in the order. */
  String spell(int[] bits) {
    if (naming != Naming.NAMES) {
      List<Integer> digits = new ArrayList<>();
      for (int level : levelOfPlace) {
        digits.add(bits[level]);
      }
      return Tuples.symbol(digits);
    }
    StringJoiner set = new StringJoiner(",", "{", "}");
    for (int place = 0; place < levelOfPlace.length; place++) {
      if (bits[levelOfPlace[place]] == 1) {
        set.add(names.get(place));
      }
    }
    return set.toString();
  }

  /** Returns, for instance, {@code variables a,b}. */
  @Override
  public String toString() {
    String noun = count() == 1 ? "variable" : "variables";
    if (count() == 0) {
      return "no variable";
    }
    return naming == Naming.PLACES
        ? count() + " unnamed " + noun
        : noun + " " + String.join(",", names);
  }
}
