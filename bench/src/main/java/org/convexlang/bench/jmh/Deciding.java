package org.convexlang.bench.jmh;

import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.contender.Trial;
import org.convexlang.bench.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times any contender on any workload, so that all get the same treatment. */
@State(Scope.Benchmark)
public class Deciding {
  @Param("CONVEX")
  public String contender;

  @Param("factor-convex.box@40")
  public String workload;

  @Param("0")
  public long seed;

  private Trial trial;

  @Setup(Level.Trial)
  public void prepare() {
    trial = Contender.valueOf(contender).prepare(Workload.parse(workload, seed));
  }

  @Setup(Level.Invocation)
  public void reset() {
    trial.reset();
  }

  @Benchmark
  public String decide() {
    return trial.run();
  }
}
