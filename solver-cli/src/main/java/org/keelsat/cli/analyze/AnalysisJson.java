package org.keelsat.cli.analyze;

import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.keelsat.Literal;
import org.keelsat.lab.analyze.GraphSummary;
import org.keelsat.lab.analyze.PseudoBackbone;
import org.keelsat.lab.analyze.Structure;
import org.keelsat.lab.analyze.Summary;

/**
 * What {@code analyze --json} prints. It holds only finite numbers, booleans and lists of numbers,
 * which Java and JSON spell alike, so nothing needs escaping.
 */
final class AnalysisJson {
  private static final int VERSION = 1;

  private final StringJoiner members = object();

  private AnalysisJson(Summary summary) {
    members
        .add(member("version", VERSION))
        .add(member("variables", summary.variableCount()))
        .add(member("clauses", summary.clauseCount()))
        .add(member("balance", summary.balance()))
        .add(member("literals", summary.literalCount()))
        .add(member("positiveLiterals", summary.positiveLiteralCount()))
        .add(member("negativeLiterals", summary.negativeLiteralCount()))
        .add(member("clauseLengths", counts(summary.clauseLengths())));
  }

  static String of(Summary summary, @Nullable Structure structure, boolean withValues) {
    AnalysisJson report = new AnalysisJson(summary);
    if (structure != null) {
      report.add(structure, withValues);
    }
    return report.members + "\n";
  }

  private void add(Structure structure, boolean withValues) {
    members
        .add(member("before", graph(structure.before())))
        .add(member("pseudoBackbone", backbone(structure.pseudoBackbone(), withValues)))
        .add(member("after", graph(structure.after())));
  }

  private static StringJoiner graph(GraphSummary graph) {
    return object()
        .add(member("vertices", graph.vertices()))
        .add(member("edges", graph.edges()))
        .add(member("components", graph.components()))
        .add(member("largestComponent", graph.largestComponent()))
        .add(member("componentSizes", counts(graph.componentSizes())))
        .add(member("treewidthBound", graph.treewidthBound()))
        .add(member("modularity", graph.modularity()))
        .add(member("communities", graph.communities()))
        .add(member("edgesRanOut", graph.edgesRanOut()))
        .add(member("treewidthRanOut", graph.treewidthRanOut()))
        .add(member("modularityRanOut", graph.modularityRanOut()));
  }

  private static StringJoiner backbone(PseudoBackbone backbone, boolean withValues) {
    StringJoiner members =
        object()
            .add(member("size", backbone.size()))
            .add(member("implied", backbone.implied()))
            .add(member("falsified", backbone.falsified()))
            .add(member("optimumCosts", backbone.optimumCosts()))
            .add(member("sharedByAll", backbone.sharedByAll()))
            .add(member("pairSizes", backbone.pairSizes()))
            .add(member("pairComponents", backbone.pairComponents()))
            .add(member("ranOut", backbone.ranOut()));
    if (withValues) {
      members.add(member("values", backbone.literals().stream().map(Literal::toDimacs).toList()));
    }
    return members;
  }

  private static StringJoiner counts(Map<Integer, Integer> counts) {
    StringJoiner members = object();
    counts.forEach((size, count) -> members.add(member(size, count)));
    return members;
  }

  private static StringJoiner object() {
    return new StringJoiner(", ", "{", "}");
  }

  private static String member(Object name, Object value) {
    return "\"" + name + "\": " + value;
  }
}
