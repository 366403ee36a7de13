package org.convexlang;

import com.google.common.base.MoreObjects;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Limits and choices for one call. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Options brief = Options.defaults().withTimeout(Duration.ofSeconds(5)).withMaxStates(1_000_000);
 * }</pre>
 */
public final class Options {
  private static final Options DEFAULTS = new Options(new Settings());

  /** Reached only through this final field, and never changed after, so safe to share. */
  private final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  /** Returns no limit but half of the heap, with the engine chosen by size. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Limits the time of each call, for all of its questions together. For one deadline across calls,
   * follow this with {@link #startingNow}. A new timeout replaces an earlier deadline.
   */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("a timeout cannot be negative: " + timeout);
    }
    Settings changed = settings.copy();
    changed.timeout = timeout;
    changed.startNanos = OptionalLong.empty();
    return new Options(changed);
  }

  /**
   * Starts the clock, which turns the timeout into one deadline for every call that is given the
   * result, or options made from it. If the clock is running already, the deadline stays.
   *
   * <pre>{@code
   * Options brief = Options.defaults().withTimeout(Duration.ofSeconds(5)).startingNow();
   * first.decideAll(Property.all(), brief);
   * first.compare(second, brief); // gets what is left of the five seconds
   * }</pre>
   */
  public Options startingNow() {
    if (settings.timeout == null || settings.startNanos.isPresent()) {
      return this;
    }
    Settings changed = settings.copy();
    changed.startNanos = OptionalLong.of(System.nanoTime());
    return new Options(changed);
  }

  /**
   * Limits the states of each product and subset construction. Without it only memory limits them,
   * except that counting witnesses gives up early for an NFA that is too costly to determinise.
   */
  public Options withMaxStates(long states) {
    Settings changed = settings.copy();
    changed.maxStates = OptionalLong.of(positive(states, "the state limit"));
    return new Options(changed);
  }

  /** Limits the bytes that a search holds, as estimated from the sizes of its arrays. */
  public Options withMaxMemory(long bytes) {
    Settings changed = settings.copy();
    changed.maxMemory = OptionalLong.of(positive(bytes, "the memory limit"));
    return new Options(changed);
  }

  /**
   * Limits the length of the witnesses that are sought for a {@link Grammar}. The default is 16.
   */
  public Options withMaxLength(int length) {
    Settings changed = settings.copy();
    changed.maxLength = (int) positive(length, "the length limit");
    return new Options(changed);
  }

  /** Chooses what searches the product. */
  public Options withEngine(Engine engine) {
    Settings changed = settings.copy();
    changed.engine = Objects.requireNonNull(engine);
    return new Options(changed);
  }

  /**
   * Limits the threads that one call answers its questions on. By default there is one for each
   * processor. They start only for hard questions, and their number changes no answer.
   */
  public Options withThreads(int threads) {
    Settings changed = settings.copy();
    changed.threads = (int) positive(threads, "the number of threads");
    return new Options(changed);
  }

  /** Reports progress, and each decision as it is made. */
  public Options withListener(ProgressListener listener) {
    Settings changed = settings.copy();
    changed.listener = Objects.requireNonNull(listener);
    return new Options(changed);
  }

  /** Returns the time limit, if there is one. After {@link #startingNow}, it is what is left. */
  public Optional<Duration> timeout() {
    Duration timeout = settings.timeout;
    if (timeout == null || settings.startNanos.isEmpty()) {
      return Optional.ofNullable(timeout);
    }
    Duration left = timeout.minusNanos(System.nanoTime() - settings.startNanos.getAsLong());
    return Optional.of(left.isNegative() ? Duration.ZERO : left);
  }

  /**
   * Returns whether the clock has been {@linkplain #startingNow started}, so that calls share the
   * timeout.
   */
  public boolean hasDeadline() {
    return settings.startNanos.isPresent();
  }

  /** Returns the state limit, if one was set. */
  public OptionalLong maxStates() {
    return settings.maxStates;
  }

  /** Returns the memory limit in bytes, if one was set. */
  public OptionalLong maxMemory() {
    return settings.maxMemory;
  }

  /** Returns the length of the longest witness that is sought for a {@link Grammar}. */
  public int maxLength() {
    return settings.maxLength;
  }

  /** Returns the choice of engine. */
  public Engine engine() {
    return settings.engine;
  }

  /** Returns the most threads that one call may use. */
  public int threads() {
    return settings.threads;
  }

  /** Returns the listener, if there is one. */
  public Optional<ProgressListener> listener() {
    return Optional.ofNullable(settings.listener);
  }

  /** Returns the limits and choices as a line for people. Its form may change. */
  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .omitNullValues()
        .add(hasDeadline() ? "timeLeft" : "timeout", timeout().orElse(null))
        .add("maxStates", settings.maxStates.isPresent() ? settings.maxStates.getAsLong() : null)
        .add("maxMemory", settings.maxMemory.isPresent() ? settings.maxMemory.getAsLong() : null)
        .add("maxLength", settings.maxLength)
        .add("engine", settings.engine)
        .add("threads", settings.threads)
        .toString();
  }

  /**
   * Starts the clock, and runs work that reports to the listener. A full heap is the memory limit.
   */
  <T> T run(Function<Budget, T> work) {
    return Budget.guard(() -> work.apply(watch(Budget.start(this), null)));
  }

  /** Returns a copy whose listener hears of progress alone. */
  Options withoutDecisions() {
    ProgressListener listener = settings.listener;
    return listener == null ? this : withListener(progress -> listener.onProgress(progress));
  }

  /** Returns a view of the budget that reports to the listener, for work that gives no verdict. */
  Budget watch(Budget budget, @Nullable Property property) {
    return watch(budget, property, new AtomicInteger());
  }

  /** Returns a view of the budget that reports to the listener, with a count of the verdicts. */
  Budget watch(Budget budget, @Nullable Property property, AtomicInteger verdicts) {
    ProgressListener listener = settings.listener;
    return budget.watchedBy(
        listener == null
            ? null
            : (states, nanos) ->
                listener.onProgress(
                    new Progress(property, states, verdicts.get(), Duration.ofNanos(nanos))));
  }

  private static long positive(long value, String what) {
    if (value <= 0) {
      throw new IllegalArgumentException(what + " must be positive: " + value);
    }
    return value;
  }

  private static final class Settings {
    @Nullable Duration timeout;
    OptionalLong startNanos = OptionalLong.empty();
    OptionalLong maxStates = OptionalLong.empty();
    OptionalLong maxMemory = OptionalLong.empty();
    int maxLength = 16;
    Engine engine = Engine.AUTO;
    int threads = Runtime.getRuntime().availableProcessors();
    @Nullable ProgressListener listener;

    Settings copy() {
      Settings copy = new Settings();
      copy.timeout = timeout;
      copy.startNanos = startNanos;
      copy.maxStates = maxStates;
      copy.maxMemory = maxMemory;
      copy.maxLength = maxLength;
      copy.engine = engine;
      copy.threads = threads;
      copy.listener = listener;
      return copy;
    }
  }
}
