package org.keelsat.heuristics.forest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.text.ConfigText;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;

/** A forest's stored form: its configurations, then each tree in preorder, then an end mark. */
public final class ForestText {
  private static final RecordFormat FORMAT = new RecordFormat("keelsat-selector", 1);
  private static final int DEEPEST = 64;

  private final Iterator<Fields> records;
  private final String source;
  private final List<String> configurations = new ArrayList<>();

  private ForestText(List<Fields> records, String source) {
    this.records = records.iterator();
    this.source = source;
  }

  public static Forest read(Path file) throws IOException {
    return new ForestText(FORMAT.read(file), file.toString()).forest();
  }

  public static Forest parse(String text) throws IOException {
    return new ForestText(FORMAT.parse(text, "the selector"), "the selector").forest();
  }

  public static String of(Forest forest) {
    StringBuilder text = new StringBuilder(FORMAT.header());
    for (String configuration : forest.configurations()) {
      text.append(RecordFormat.line("configuration", configuration));
    }
    for (RegretTree tree : forest.trees()) {
      write(tree, text.append(RecordFormat.line("tree")));
    }
    return text.append(RecordFormat.line("end")).toString();
  }

  private static void write(RegretTree tree, StringBuilder text) {
    if (tree instanceof RegretTree.Split split) {
      text.append(
          RecordFormat.line("split", Features.NAMES.get(split.feature()), split.threshold()));
      write(split.low(), text);
      write(split.high(), text);
    } else {
      List<Object> fields = new ArrayList<>(((RegretTree.Leaf) tree).regrets());
      fields.add(0, "leaf");
      text.append(RecordFormat.line(fields.toArray()));
    }
  }

  private Forest forest() throws IOException {
    List<RegretTree> trees = new ArrayList<>();
    while (true) {
      Fields record = next();
      String kind = kind(record);
      if (kind.equals("configuration") && trees.isEmpty()) {
        configurations.add(record.parsed("the configuration", ForestText::checked));
        record.end();
      } else if (kind.equals("tree") && !configurations.isEmpty()) {
        record.end();
        trees.add(tree(0));
      } else if (kind.equals("end") && !trees.isEmpty()) {
        record.end();
        if (records.hasNext()) {
          throw records.next().fault("nothing may follow the line \"end\"");
        }
        return new Forest(List.copyOf(configurations), List.copyOf(trees));
      } else {
        throw record.unexpected();
      }
    }
  }

  private RegretTree tree(int depth) throws IOException {
    Fields record = next();
    String kind = kind(record);
    if (kind.equals("leaf")) {
      List<Double> regrets = new ArrayList<>();
      while (regrets.size() < configurations.size()) {
        regrets.add(record.real("the regret of configuration " + (regrets.size() + 1)));
      }
      record.end();
      return new RegretTree.Leaf(List.copyOf(regrets));
    } else if (!kind.equals("split")) {
      throw record.unexpected();
    } else if (depth == DEEPEST) {
      throw record.fault("a tree is at most " + DEEPEST + " splits deep");
    }
    int feature = Features.NAMES.indexOf(record.text("the feature").strip());
    if (feature < 0) {
      throw record.fault("the feature must be one of " + String.join(", ", Features.NAMES));
    }
    double threshold = record.real("the threshold");
    record.end();
    return new RegretTree.Split(feature, threshold, tree(depth + 1), tree(depth + 1));
  }

  private Fields next() throws IOException {
    if (!records.hasNext()) {
      throw new IOException(source + ": it is cut off, as the line \"end\" is missing");
    }
    return records.next();
  }

  private static String kind(Fields record) throws IOException {
    return record.text("the kind of line").strip();
  }

  private static String checked(String configuration) {
    ConfigText.parse(configuration).applyTo(SolverConfig.builder()).build();
    return configuration;
  }
}
