package org.keelsat.cli.options;

/** The help of options that several commands have. */
public final class Descriptions {
  public static final String STRICT = "Refuse a formula that would be read with a warning.";
  public static final String ASSUME = "Take these literals to be true, as in 3,-7.";

  private Descriptions() {}
}
