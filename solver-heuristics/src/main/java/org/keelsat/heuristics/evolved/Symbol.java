package org.keelsat.heuristics.evolved;

/** What a node of a formula does. */
public enum Symbol {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  OVER("/"),
  CONSTANT(""),
  /** The score so far. */
  SCORE("s"),
  /** The conflicts so far, this one included. */
  CONFLICTS("i"),
  /** MiniSat's decay, {@link #MINISAT_DECAY}. */
  DECAY("f"),
  /** MiniSat's increment, which each conflict divides by that decay. */
  INCREMENT("g"),
  /** Half the score if the node's number divides the conflicts, else the score. */
  HALVED("h"),
  /** An increment that each conflict multiplies by the node's number. */
  POWER("g"),
  LBD("lbd"),
  INVERSE_LBD("lbdi"),
  /** The clause's number of literals. */
  SIZE("n");

  public static final double MINISAT_DECAY = 0.95;

  private final String text;

  Symbol(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  public boolean isOperator() {
    return this == PLUS || this == MINUS || bindsTightly();
  }

  public boolean takesNumber() {
    return this == HALVED || this == POWER;
  }

  boolean bindsTightly() {
    return this == TIMES || this == OVER;
  }
}
