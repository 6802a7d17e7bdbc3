package org.keelsat.bench.loops;

import org.keelsat.Solver;
import org.keelsat.bench.loops.job.Loop;
import org.keelsat.bench.loops.job.Subject;

/** A solver that runs the loops. */
enum Contender {
  KEELSAT,
  SAT4J,
  LOGICNG;

  Subject newSubject(Loop loop) {
    return this == KEELSAT ? Subject.of(Solver.create()) : Subject.of(loop.peer(Names.of(this)));
  }
}
