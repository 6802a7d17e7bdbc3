package org.keelsat.lab.support;

import java.util.regex.Pattern;

/** What the name of an instance tells, on any file system. */
public final class FileNames {
  private static final Pattern FORMULA = Pattern.compile("(?is).*\\.(cnf|dimacs)(\\.(gz|xz|bz2))?");

  private FileNames() {}

  public static boolean isFormula(String name) {
    return FORMULA.matcher(name).matches();
  }

  /** Returns the part that the instances of one family share. */
  public static String leadingLetters(String name) {
    return name.replaceFirst("(?s)\\P{L}.*", "");
  }
}
