package org.convexlang.io;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.convexlang.Decision;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.convexlang.Question;
import org.convexlang.Result;
import org.convexlang.Verdict;
import org.convexlang.Word;
import org.convexlang.io.internal.report.Answer;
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
  private final Map<Question, Answer> found = new ConcurrentHashMap<>();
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
    heading = document.heading();
    List<Question> questions = new ArrayList<>();
    for (Query query : queries) {
      if (answerTo(query).verdict() == Verdict.UNKNOWN) {
        found.remove(query.question());
      }
      questions.add(query.question());
    }
    warnings = document.warningsFor(questions);
    document.answerAll(questions, options.withListener(new Recorder(document, options)));
  }

  /**
   * Names the limit that kept the input from being read, such as {@linkplain
   * LanguageReader#withTimeout the reader's timeout}, for each query that has no verdict.
   *
   * @deprecated Only the {@code convex} command needs this. It keeps working.
   */
  @Deprecated(since = "0.3.0")
  public void giveUp(Limit limit) {
    for (Query query : queries) {
      if (answerTo(query).verdict() == Verdict.UNKNOWN) {
        found.put(
            query.question(), Answer.unknown(query.name(), query.property().orElse(null), limit));
      }
    }
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  private void record(Question question, Answer answer) {
    Answer earlier = found.get(question);
    if (earlier == null
        || (answer.verdict() != Verdict.UNKNOWN
            && (answer.limit() == null || earlier.limit() != null))) {
      found.put(question, answer);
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
    Answer answer = found.get(query.question());
    return answer != null
        ? answer
        : Answer.unknown(query.name(), query.property().orElse(null), Limit.INTERRUPTED);
  }

  /**
   * Records each result as soon as it is final, and keeps the caller's listener informed. It also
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
      if (listener != null) {
        listener.onDecision(decision);
      }
    }

    @Override
    public void onResult(Question question, Result result) {
      record(question, Answer.of(question, result, this));
      if (listener != null) {
        listener.onResult(question, result);
      }
    }
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "Checklist " + Maps.toMap(queries, this::verdict);
  }
}
