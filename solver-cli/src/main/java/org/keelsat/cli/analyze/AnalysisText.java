package org.keelsat.cli.analyze;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.answer.Decimals;
import org.keelsat.lab.analyze.GraphSummary;
import org.keelsat.lab.analyze.PseudoBackbone;
import org.keelsat.lab.analyze.Structure;
import org.keelsat.lab.analyze.Summary;

/** What {@code analyze} prints for people. */
final class AnalysisText {
  private final StringJoiner lines = new StringJoiner("\n", "", "\n");

  private AnalysisText(Summary summary) {
    lines.add("variables " + summary.variableCount());
    lines.add("clauses " + summary.clauseCount());
    lines.add("literals " + summary.literalCount());
    lines.add("positive literals " + summary.positiveLiteralCount());
    lines.add("negative literals " + summary.negativeLiteralCount());
    lines.add("balance " + Decimals.balance(summary.balance()));
    summary
        .clauseLengths()
        .forEach((length, count) -> lines.add("clauses of length " + length + ": " + count));
  }

  static String of(Summary summary, @Nullable Structure structure, boolean withValues) {
    AnalysisText report = new AnalysisText(summary);
    if (structure != null) {
      report.add(structure, withValues);
    }
    return report.lines.toString();
  }

  private void add(Structure structure, boolean withValues) {
    graph("interaction graph", structure.before());
    backbone(structure.pseudoBackbone(), withValues);
    graph("graph after fixing it", structure.after());
  }

  private void graph(String title, GraphSummary graph) {
    lines.add("\n" + title);
    lines.add("  vertices " + graph.vertices());
    String edges = (graph.edgesRanOut() ? "at least " : "") + graph.edges();
    lines.add("  edges " + edges + note(graph.edgesRanOut()));
    lines.add("  components " + graph.components());
    lines.add("  largest component " + graph.largestComponent());
    lines.add("  treewidth at most " + graph.treewidthBound() + note(graph.treewidthRanOut()));
    String modularity = String.format(Locale.ROOT, "%.4f", graph.modularity());
    lines.add("  modularity " + modularity + note(graph.modularityRanOut()));
    lines.add("  communities " + graph.communities());
  }

  private void backbone(PseudoBackbone backbone, boolean withValues) {
    lines.add("\nlocal optima " + backbone.optimumCosts().size() + note(backbone.ranOut()));
    lines.add("  false clauses: " + spread(backbone.optimumCosts()));
    lines.add("  values that all share " + backbone.sharedByAll());
    lines.add("  values that a pair shares: " + spread(backbone.pairSizes()));
    lines.add("  components after fixing those: " + spread(backbone.pairComponents()));
    lines.add("\npseudo backbone of the pair with the median components");
    lines.add("  fixed variables " + backbone.size());
    lines.add("  implied variables " + backbone.implied());
    lines.add("  falsified clauses " + backbone.falsified());
    if (withValues) {
      StringJoiner values = new StringJoiner(" ").add("  values");
      backbone.literals().forEach(literal -> values.add(Integer.toString(literal.toDimacs())));
      lines.add(values.toString());
    }
  }

  private static String spread(List<Integer> rising) {
    int median = rising.get(rising.size() / 2);
    return "least "
        + rising.get(0)
        + ", median "
        + median
        + ", most "
        + rising.get(rising.size() - 1);
  }

  private static String note(boolean ranOut) {
    return ranOut ? " (out of budget; raise --effort)" : "";
  }
}
