package org.convexlang.io.internal.guards;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.internal.guards.Variables.Naming;
import org.convexlang.io.internal.text.Text;

/** The variables of two automata together: shared by name, or by place where one has no names. */
final class SharedVariables {
  final Variables all;

  /** The name in {@link #all} of each of the first automaton's places, and of the second's. */
  final List<String> namesOfFirst;

  final List<String> namesOfSecond;
  final List<Diagnostic> warnings = new ArrayList<>();

  SharedVariables(Variables first, String firstSource, Variables second, String secondSource) {
    namesOfFirst = names(first, firstSource, second);
    namesOfSecond = names(second, secondSource, first);
    List<String> names = union(namesOfFirst, namesOfSecond);
    if (first.naming == Naming.MATA && second.naming == Naming.MATA) {
      all = Variables.ofMata(names);
    } else if (first.naming == Naming.PLACES || second.naming == Naming.PLACES) {
      all =
          new Variables(first.naming == Naming.PLACES ? second.naming : first.naming, names, names);
    } else {
      all = new Variables(Naming.NAMES, names, union(first.order, second.order));
      warnOfCase(secondSource);
    }
  }

  private List<String> names(Variables own, String source, Variables other) {
    if (own.naming != Naming.PLACES) {
      return own.names;
    }
    List<String> names = new ArrayList<>(own.names);
    for (int place = 0; place < Math.min(own.count(), other.count()); place++) {
      names.set(place, other.names.get(place));
    }
    if (other.naming != Naming.PLACES && own.count() > 0) {
      warn(source, "its variables have no names, and are taken to be " + String.join(",", names));
    } else if (own.count() > 0 && own.count() < other.count()) {
      warn(source, "its variables have no names, and are taken to be the other input's first ones");
    }
    return names;
  }

  private void warn(String source, String cause) {
    warnings.add(Diagnostic.of(source, cause).withHint("mona -xw writes an automaton with names"));
  }

  /** LTLf2DFA writes in lower case the names that it gives MONA in upper case. */
  private void warnOfCase(String source) {
    for (String name : namesOfSecond) {
      for (String alike : namesOfFirst) {
        if (name.equalsIgnoreCase(alike) && !namesOfFirst.contains(name)) {
          String cause =
              Text.quote(name) + " is not the other input's variable " + Text.quote(alike);
          warnings.add(Diagnostic.of(source, cause).withHint("if they are one, spell them alike"));
          return;
        }
      }
    }
  }

  private static List<String> union(List<String> first, List<String> second) {
    return ImmutableSet.<String>builder().addAll(first).addAll(second).build().asList();
  }
}
