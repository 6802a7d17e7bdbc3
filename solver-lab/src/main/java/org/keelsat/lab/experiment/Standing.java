package org.keelsat.lab.experiment;

/** How one configuration did over all instances and seeds. */
public final class Standing {
  private final String configuration;
  private final int runs;
  private final int solved;
  private final int failed;
  private final double par2;
  private final double meanSeconds;

  Standing(
      String configuration, int runs, int solved, int failed, double par2, double meanSeconds) {
    this.configuration = configuration;
    this.runs = runs;
    this.solved = solved;
    this.failed = failed;
    this.par2 = par2;
    this.meanSeconds = meanSeconds;
  }

  /** Returns the configuration's name. */
  public String configuration() {
    return configuration;
  }

  /** Returns the number of its runs. */
  public int runs() {
    return runs;
  }

  /** Returns how many runs answered. */
  public int solved() {
    return solved;
  }

  /** Returns how many runs ended in an error. */
  public int failed() {
    return failed;
  }

  /**
   * Returns the mean cost in {@link Results#unit}, where a run without an answer costs twice the
   * limit.
   */
  public double par2() {
    return par2;
  }

  /** Returns the mean time that its runs took, those cut off included. */
  public double meanSeconds() {
    return meanSeconds;
  }

  @Override
  public String toString() {
    return configuration + ": solved " + solved + " of " + runs + ", PAR-2 " + par2;
  }
}
