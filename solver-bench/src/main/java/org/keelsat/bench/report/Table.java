package org.keelsat.bench.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table that also lines up in a terminal: names on the left, figures on the right. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String firstHeading, List<String> headings) {
    add(firstHeading, headings);
  }

  public static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  public void add(String name, List<String> cells) {
    assert rows.isEmpty() || cells.size() == rows.get(0).size() - 1 : "one cell for each heading";
    List<String> row = new ArrayList<>();
    row.add(name.replaceAll("\\p{Cntrl}", "?").replaceAll("[\\\\|<*`\\[]", "\\\\$0"));
    row.addAll(cells);
    rows.add(row);
  }

  public void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> rule = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], 2);
      rule.add("-".repeat(widths[i] - 1) + (i == 0 ? "-" : ":"));
    }
    print(rows.get(0), widths, out);
    print(rule, widths, out);
    rows.subList(1, rows.size()).forEach(row -> print(row, widths, out));
    out.println();
  }

  private static void print(List<String> row, int[] widths, PrintWriter out) {
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - row.get(i).length());
      out.print("| " + (i == 0 ? row.get(i) + padding : padding + row.get(i)) + " ");
    }
    out.println("|");
  }
}
