package org.convexlang.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.Verdict;
import org.convexlang.Word;
import org.convexlang.io.internal.report.Answer;
import org.convexlang.io.internal.report.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Some queries about one input, and the answers found so far, for a {@link Report}. While one
 * thread fills it in, others may read and report it; what is still open then counts as interrupted.
 * It does not keep the language, so many lists can wait to be reported.
 *
 * <pre>{@code
 * Checklist list = Checklist.of(List.of(Query.of(property), Query.uniquelyDecodable()));
 * list.answer(document, Options.defaults());
 * JsonReport.to(System.out).write("codes.txt", list);
 * }</pre>
 */
public final class Checklist {
  private final List<Query> queries;
  private final Map<Query, Answer> found = new ConcurrentHashMap<>();
  private volatile @Nullable Heading heading;
  private volatile List<Diagnostic> warnings = List.of();

  private Checklist(List<Query> queries) {
    this.queries = List.copyOf(queries);
  }

  /** Returns a list with no answers yet. */
  public static Checklist of(List<Query> queries) {
    return new Checklist(queries);
  }

  /**
   * Answers the queries, all within one timeout. A second call about the same input, as with wider
   * limits, keeps each earlier verdict until it has found that verdict again, and a whole answer
   * until it has found a whole one.
   */
  public void answer(Document document, Options options) {
    Options shared = options.startingNow();
    heading = document.heading();
    warnings = document.warnings();
    List<Property> properties = new ArrayList<>();
    for (Query query : queries) {
      if (answerTo(query).verdict() == Verdict.UNKNOWN) {
        found.remove(query);
      }
      if (query.property().isPresent()) {
        properties.add(query.property().get());
      }
    }
    if (!properties.isEmpty()) {
      document.decideAll(properties, shared.withListener(new Recorder(document, options)));
    }
    for (Query query : queries) {
      if (query.property().isEmpty()) {
        record(query, aboutCode(query, document, shared));
      }
    }
  }

  /**
   * Names the limit that kept the input from being read, such as {@linkplain
   * LanguageReader#withTimeout the reader's timeout}, for each query that has no verdict.
   */
  public void giveUp(Limit limit) {
    for (Query query : queries) {
      if (answerTo(query).verdict() == Verdict.UNKNOWN) {
        found.put(query, Answer.unknown(query.name(), query.property().orElse(null), limit));
      }
    }
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  private static Answer aboutCode(Query query, Document document, Options options) {
    Relation relation = query.maximalFor();
    try {
      Language language = document.regularLanguage(options);
      return relation == null
          ? Answer.of(query.name(), language.decodability(options))
          : Answer.of(query.name(), language.maximality(relation, options), document::linesOf);
    } catch (LimitException e) {
      return Answer.unknown(query.name(), null, e.limit());
    } catch (InputException notRegular) {
      if (relation == null) {
        return Answer.unknown(query.name(), null, Limit.LENGTH);
      }
      // Of such a grammar, only a witness against freeness can settle anything.
      Decision freeness = document.decideAll(List.of(Property.free(relation)), options).get(0);
      return Answer.of(query.name(), null, freeness, List.of());
    }
  }

  private void record(Query query, Answer answer) {
    Answer earlier = found.get(query);
    if (earlier == null
        || (answer.verdict() != Verdict.UNKNOWN
            && (answer.limit() == null || earlier.limit() != null))) {
      found.put(query, answer);
    }
  }

  /** Returns the queries, in the order in which they are reported. */
  public List<Query> queries() {
    return queries;
  }

  /** Returns how many of the queries have been dealt with, even if only by reaching a limit. */
  public int answered() {
    return found.size();
  }

  /** Returns the verdict on one of the queries. */
  public Verdict verdict(Query query) {
    return answerTo(query).verdict();
  }

  /** Returns the limit that left the answer to one of the queries short of whole. */
  public Optional<Limit> limit(Query query) {
    return Optional.ofNullable(answerTo(query).limit());
  }

  /** Returns how the input was understood, or null if the list has not been started. */
  @Nullable Heading heading() {
    return heading;
  }

  List<Answer> answers() {
    List<Answer> answers = new ArrayList<>();
    for (Query query : queries) {
      answers.add(answerTo(query));
    }
    return answers;
  }

  private Answer answerTo(Query query) {
    Answer answer = found.get(query);
    return answer != null
        ? answer
        : Answer.unknown(query.name(), query.property().orElse(null), Limit.INTERRUPTED);
  }

  /**
   * Records each decision as soon as it is final, and keeps the caller's listener informed. It also
   * finds a word's lines, since linking a lambda for that would slow the start of a short run.
   */
  private final class Recorder implements ProgressListener, Function<Word, List<Integer>> {
    private final Document document;
    private final @Nullable ProgressListener listener;

    Recorder(Document document, Options options) {
      this.document = document;
      this.listener = options.listener().orElse(null);
    }

    @Override
    public List<Integer> apply(Word word) {
      return document.linesOf(word);
    }

    @Override
    public void onProgress(Progress progress) {
      if (listener != null) {
        listener.onProgress(progress);
      }
    }

    @Override
    public void onDecision(Decision decision) {
      Property property = decision.property();
      List<Origin> origins = Origin.of(decision.witness().orElse(null), this);
      record(Query.of(property), Answer.of(property.name(), property, decision, origins));
      if (listener != null) {
        listener.onDecision(decision);
      }
    }
  }
}
