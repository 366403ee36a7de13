package org.convexlang.bench.contender;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Another implementation, and the ways in which it can be used. */
public enum Peer {
  LUCENE("Lucene"),
  BRICS("dk.brics"),
  OPENFST("OpenFst"),
  AUTOMATALIB("AutomataLib"),
  PAPER("The paper's product");

  private final String title;

  Peer(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the ways, with the one that minimises last. */
  public List<Contender> ways() {
    return Stream.of(Contender.values()).filter(way -> way.name().startsWith(name())).toList();
  }
}
