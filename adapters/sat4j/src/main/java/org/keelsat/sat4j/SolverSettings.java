package org.keelsat.sat4j;

import java.io.PrintStream;
import java.io.PrintWriter;
import org.sat4j.specs.AssignmentOrigin;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListener;
import org.sat4j.specs.UnitClauseConsumer;
import org.sat4j.specs.UnitClauseProvider;

/** The part of {@code ISolver} that is settings and printing, and the part that is refused. */
@SuppressWarnings("serial") // ISolver is Serializable, but a KeelSAT solver is not.
abstract class SolverSettings implements ISolver {
  final Allowance allowance = new Allowance();
  private String logPrefix = "c ";
  private boolean verbose;
  private boolean keptHot;
  private boolean simplificationAllowed;

  @Override
  public void setTimeout(int seconds) {
    allowance.set(seconds * 1000L, false);
  }

  @Override
  public void setTimeoutMs(long milliseconds) {
    allowance.set(milliseconds, false);
  }

  @Override
  public void setTimeoutOnConflicts(int count) {
    allowance.set(count, true);
  }

  @Override
  public int getTimeout() {
    return (int) (allowance.isInConflicts() ? allowance.amount() : allowance.amount() / 1000);
  }

  @Override
  public long getTimeoutMs() {
    if (allowance.isInConflicts()) {
      throw new UnsupportedOperationException("the time-out is " + allowance + ", and not a time");
    }
    return allowance.amount();
  }

  @Override
  public void expireTimeout() {
    allowance.expire();
  }

  @Override
  public void setExpectedNumberOfClauses(int count) {}

  /** What KeelSAT has learned stays true when a constraint is removed, so it is kept. */
  @Override
  public void clearLearntClauses() {}

  @Override
  public void setDBSimplificationAllowed(boolean allowed) {
    simplificationAllowed = allowed;
  }

  @Override
  public boolean isDBSimplificationAllowed() {
    return simplificationAllowed;
  }

  @Override
  public void setKeepSolverHot(boolean hot) {
    keptHot = hot;
  }

  @Override
  public boolean isSolverKeptHot() {
    return keptHot;
  }

  @Override
  public void setVerbose(boolean verbose) {
    this.verbose = verbose;
  }

  @Override
  public boolean isVerbose() {
    return verbose;
  }

  @Override
  public void setLogPrefix(String prefix) {
    logPrefix = prefix;
  }

  @Override
  public String getLogPrefix() {
    return logPrefix;
  }

  @Override
  public ISolver getSolvingEngine() {
    return this;
  }

  @Override
  @SuppressWarnings("deprecation")
  public void printStat(PrintStream out, String prefix) {
    getStat().forEach((name, value) -> out.println(prefix + name + "\t: " + value));
  }

  @Override
  @SuppressWarnings("deprecation")
  public void printStat(PrintWriter out, String prefix) {
    getStat().forEach((name, value) -> out.println(prefix + name + "\t: " + value));
  }

  @Override
  public void printStat(PrintWriter out) {
    printStat(out, logPrefix);
  }

  @Override
  @SuppressWarnings("deprecation")
  public void printInfos(PrintWriter out, String prefix) {
    out.println(prefix + nConstraints() + " constraints over " + nVars() + " variables");
  }

  @Override
  public void printInfos(PrintWriter out) {
    printInfos(out, logPrefix);
  }

  @Override
  public String toString(String prefix) {
    return prefix + "KeelSAT, with a time-out of " + allowance;
  }

  @Override
  public String toString() {
    return toString("");
  }

  @Override
  public IConstr addConstr(Constr constraint) {
    throw refusal(
        "addConstr", "a Constr works on Sat4j's own watches; write an org.keelsat.Propagator");
  }

  @Override
  public <S extends ISolverService> void setSearchListener(SearchListener<S> listener) {
    throw refusal("setSearchListener", "a listener follows and steers Sat4j's own search");
  }

  @Override
  public <S extends ISolverService> SearchListener<S> getSearchListener() {
    throw refusal("getSearchListener", "a listener follows and steers Sat4j's own search");
  }

  @Override
  public void setUnitClauseProvider(UnitClauseProvider provider) {
    throw refusal(
        "setUnitClauseProvider", "it takes no units during a search; add them between calls");
  }

  @Override
  public void setUnitClauseConsumer(UnitClauseConsumer consumer) {
    throw refusal("setUnitClauseConsumer", "it does not report the units that it learns");
  }

  @Override
  public AssignmentOrigin getOriginInModel(int literal) {
    throw refusal("getOriginInModel", "its models do not record which values were decided");
  }

  private static UnsupportedOperationException refusal(String method, String reason) {
    return new UnsupportedOperationException("KeelSAT does not offer " + method + ": " + reason);
  }
}
