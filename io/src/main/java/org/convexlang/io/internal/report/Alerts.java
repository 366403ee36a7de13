package org.convexlang.io.internal.report;

import static org.convexlang.io.internal.report.Wording.quote;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convexlang.Clash;
import org.convexlang.Limit;
import org.convexlang.ShadowedEntry;
import org.convexlang.Word;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.internal.report.Known.Mark;
import org.convexlang.io.internal.report.Known.Pair;

/**
 * The items of a {@link Remainder} as a build shows them: each is one message that can be read by
 * itself, and stands at one entry. Lines and SARIF are two layouts of these.
 */
public final class Alerts {
  private static final int MOST_NAMED = 8;

  /** Leaves each setting in the form of a hint, for whoever prints the remark to spell. */
  private static final Wording HINTS = new Wording(setting -> "{" + setting.name() + "}");

  /**
   * One entry that never wins, or one clash.
   *
   * @param index the entry that never wins, or the second of the clash
   * @param others the entries that take its texts, or the first of the clash
   * @param test the name of the clash's test, or empty for an entry that never wins
   * @param marks tell this alert from others, wherever its entries may move
   */
  public record Alert(
      int index, String message, List<Integer> others, String test, List<Mark> marks) {}

  /** Takes alerts one at a time, since there may be more than memory could hold. */
  public interface Sink {
    void add(Alert alert) throws IOException;
  }

  private final EntryNames names;
  private final Remainder rest;
  private final Cutoff cutoff;

  public Alerts(EntryNames names, Remainder rest, Cutoff cutoff) {
    this.names = names;
    this.rest = rest;
    this.cutoff = cutoff;
  }

  /** Hands over the alerts until the time is up. Call it once, and before the other methods. */
  public void sendTo(Sink sink) throws IOException {
    Iterable<Alert> alerts =
        rest.isOrdered()
            ? Iterables.transform(rest.shadowed(), this::alert)
            : Iterables.transform(rest.pairs(), this::alert);
    for (Alert alert : alerts) {
      if (!cutoff.allowsMore()) {
        break;
      }
      sink.add(alert);
    }
  }

  /** Returns the limit that left something out. */
  public Optional<Limit> limit() {
    return cutoff.limit().or(rest::limit);
  }

  /** Returns a remark for each undecided entry, and one if the list is cut short. */
  public List<Diagnostic> gaps() {
    List<Diagnostic> gaps = new ArrayList<>();
    String why = rest.limit().map(HINTS::reasonWithAdvice).orElse("");
    for (int index : rest.undecided()) {
      String message = "it is undecided whether " + names.subject(index) + " can win";
      gaps.add(names.remarkAt(index, message).withHint(why));
    }
    Diagnostic cut = Diagnostic.of(names.home(), "the list is cut short");
    Optional<Limit> limit = rest.undecided().isEmpty() ? limit() : cutoff.limit();
    if (limit.isPresent()) {
      gaps.add(cut.withHint(HINTS.reasonWithAdvice(limit.get())));
    } else if (rest.lacksRoom()) {
      gaps.add(cut.withHint("there may be more" + HINTS.see("Limit")));
    }
    return gaps;
  }

  private Alert alert(ShadowedEntry loser) {
    int index = loser.index();
    String message =
        names.subject(index)
            + " can never win"
            + (names.entries().format().isLexer() ? "" : names.group(index))
            + ": "
            + takers(loser)
            + (loser.takers().size() == 1 ? " takes" : " together take")
            + " all its texts, such as "
            + quote(loser.text())
            + names.entries().useOf(index).map(use -> "; " + Wording.consequence(use)).orElse("");
    Mark mark = Mark.of(loser.entry(), loser.text()).loose();
    return new Alert(index, message, loser.takers(), "", List.of(mark));
  }

  private String takers(ShadowedEntry loser) {
    EntryNames near = names.seenFrom(loser.index());
    int count = loser.takers().size();
    int named = count > MOST_NAMED ? MOST_NAMED - 1 : count;
    List<String> labels = new ArrayList<>();
    loser.takers().subList(0, named).forEach(taker -> labels.add(near.label(taker)));
    if (named < count) {
      labels.add((count - named) + " more");
    }
    String last = labels.remove(labels.size() - 1);
    return labels.isEmpty() ? last : String.join(", ", labels) + " and " + last;
  }

  private String side(int index, Word text) {
    return (names.name(index) + " " + names.writtenWith(index, text).orElseGet(() -> quote(text)))
        .stripLeading();
  }

  private Alert alert(Clash clash) {
    int first = clash.firstIndex();
    int second = clash.secondIndex();
    String message =
        side(second, clash.secondText())
            + (names.entries().lineOf(second).isEmpty() ? " (" + names.place(second) + ")" : "")
            + (Pair.isChannel(clash.test()) ? " can come from " : " clashes with ")
            + side(first, clash.firstText())
            + (" (" + names.seenFrom(second).place(first) + ")")
            + (", by " + clash.test().name())
            + names.group(clash);
    Pair pair = Pair.of(clash).loose();
    boolean isTurned =
        Pair.isSymmetric(clash.test()) && pair.first().key().compareTo(pair.second().key()) > 0;
    Pair upright = isTurned ? pair.swapped() : pair;
    return new Alert(
        second, message, List.of(first), pair.test(), List.of(upright.first(), upright.second()));
  }
}
