package org.jruntest.tcl;

import java.util.concurrent.TimeUnit;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times a thousand rounds of each program of {@code benchmark/programs.tcl}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class InterpreterBenchmark {
  private final Interp interp = Tcl.newInterp();

  @Setup
  public void definePrograms() {
    interp.source("benchmark/programs.tcl");
  }

  @TearDown
  public void close() {
    interp.close();
  }

  @Benchmark
  public Value calls() {
    return interp.eval("calls 1000");
  }

  @Benchmark
  public Value arithmetic() {
    return interp.eval("arithmetic 1000");
  }

  @Benchmark
  public Value lists() {
    return interp.eval("lists 1000");
  }

  @Benchmark
  public Value arrays() {
    return interp.eval("arrays 1000");
  }

  @Benchmark
  public Value strings() {
    return interp.eval("strings 1000");
  }

  @Benchmark
  public Value patterns() {
    return interp.eval("patterns 1000");
  }

  @Benchmark
  public Value frames() {
    return interp.eval("frames 1000");
  }
}
