package org.keelsat.local;

import java.util.Optional;
import org.keelsat.local.exact.CoreGuided;
import org.keelsat.local.exact.SolutionImproving;
import org.keelsat.local.problem.MaxSatJob;

/** Where an optimisation takes place. It sets up each kind of search when that is first needed. */
interface Ground {
  /** Returns about how many literals the constraints and wishes have. */
  long size();

  CoreGuided coreGuided();

  SolutionImproving solutionImproving();

  /** Returns what a local search needs, unless a constraint is not made of clauses. */
  Optional<MaxSatJob> localJob();
}
