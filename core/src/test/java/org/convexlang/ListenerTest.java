package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class ListenerTest {
  /**
   * Its suffix and factor witnesses have some 10⁹ letters, so those searches end only by a limit.
   */
  private final Language endless = Language.regex("bb(a{30000})+b|b(a{30001})+b|c");

  private final List<Property> properties =
      List.of(
          Property.free(Relation.SUFFIX),
          Property.free(Relation.FACTOR),
          Property.closed(Relation.PREFIX));

  @Test
  void anInterruptStopsEveryThreadAndKeepsTheEasyAnswers() {
    Thread caller = Thread.currentThread();
    Queue<Decision> heard = new ConcurrentLinkedQueue<>();
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {
            if (!Thread.currentThread().equals(caller) && progress.states() > 0) {
              caller.interrupt();
            }
          }

          @Override
          public void onDecision(Decision decision) {
            heard.add(decision);
          }
        };
    List<Decision> decisions =
        endless.decideAll(properties, Options.defaults().withThreads(2).withListener(listener));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(decisions)
        .map(Decision::verdict)
        .containsExactly(Verdict.UNKNOWN, Verdict.UNKNOWN, Verdict.FAILS);
    assertThat(decisions.get(0).limit()).contains(Limit.INTERRUPTED);
    assertThat(heard).containsExactlyInAnyOrderElementsOf(decisions);
  }

  @Test
  void anExceptionFromTheListenerEndsTheCall() {
    Thread caller = Thread.currentThread();
    ProgressListener failing =
        progress -> {
          if (!Thread.currentThread().equals(caller)) {
            throw new IllegalStateException("enough");
          }
        };
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                endless.decideAll(
                    properties, Options.defaults().withThreads(2).withListener(failing)))
        .withMessage("enough");
  }
}
