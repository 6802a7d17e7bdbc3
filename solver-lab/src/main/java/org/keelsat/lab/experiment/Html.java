package org.keelsat.lab.experiment;

import java.util.List;

/** Builds a page. Every text goes through {@link #element}, which escapes it. */
final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #1c2330; background: #fff;
             max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
      h2 { margin-top: 2rem; border-bottom: 1px solid #d5dae2; }
      div { overflow-x: auto; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th, td { padding: .25rem .75rem; text-align: right; white-space: nowrap; }
      th { border-bottom: 2px solid #d5dae2; vertical-align: bottom; }
      th, .text { white-space: pre-wrap; overflow-wrap: break-word; }
      .text { text-align: left; }
      tr:nth-child(even) { background: #f3f5f8; }
      svg { max-width: 100%; height: auto; vertical-align: top; }
      </style>
      """;

  private final StringBuilder page = new StringBuilder(HEAD);

  Html(String title) {
    element("title", "", title);
    element("h1", "", title);
  }

  void heading(String text) {
    element("h2", "", text);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  /** The first row is the head. The first columns hold text, the others figures. */
  void table(int textColumns, List<List<String>> rows) {
    page.append("<div><table>\n");
    for (int row = 0; row < rows.size(); row++) {
      page.append("<tr>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        String style = column < textColumns ? " class=\"text\"" : "";
        element(row == 0 ? "th" : "td", style, rows.get(row).get(column));
      }
      page.append("</tr>\n");
    }
    page.append("</table></div>\n");
  }

  /** Takes a picture whose texts are escaped already. */
  void chart(String svg) {
    page.append(svg);
  }

  @Override
  public String toString() {
    return page + "</html>\n";
  }

  private void element(String tag, String attributes, String text) {
    page.append("<" + tag + attributes + ">" + escaped(text) + "</" + tag + ">");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cntrl}", "\uFFFD");
  }
}
