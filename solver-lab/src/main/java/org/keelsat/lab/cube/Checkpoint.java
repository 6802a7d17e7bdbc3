package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelsat.Cnf;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.Journal;

/**
 * The ledger's entries, on disk. A damaged core could turn into a wrong answer, so each record has
 * a hash of the formula, and one of itself.
 */
final class Checkpoint implements Closeable {
  private static final RecordFormat FORMAT = new RecordFormat("keelsat-cubes", 1);
  private static final String LEGEND = "formula\thash\tkind\tcube\tcore, or the ends of the pieces";
  private static final String SPLIT = "split";
  private static final String REFUTED = "refuted";
  private static final Pattern LITERAL = Pattern.compile("-?[1-9][0-9]{0,9}");
  private static final String REMEDY = "; delete this line and all after it";

  private final String formulaPrint;
  private final Journal journal;

  /** Opens or creates the file, and enters its records into a new ledger. */
  Checkpoint(Path path, Cnf formula, Ledger ledger) throws IOException {
    String print = Digests.of(formula);
    formulaPrint = print;
    journal = Journal.open(path, FORMAT, LEGEND, record -> enter(record, print, ledger));
  }

  void split(IntList cube, List<IntList> pieces) throws IOException {
    List<String> fields = new ArrayList<>(List.of(SPLIT, text(cube)));
    pieces.forEach(piece -> fields.add(text(piece.subList(cube.size(), piece.size()))));
    append(fields);
  }

  void refuted(IntList cube, IntList core) throws IOException {
    append(List.of(REFUTED, text(cube), text(core)));
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private void append(List<String> fields) throws IOException {
    List<String> record = new ArrayList<>(List.of(formulaPrint, hash(formulaPrint, fields)));
    record.addAll(fields);
    journal.append(record);
  }

  private static String hash(String formulaPrint, List<String> fields) {
    return Digests.of(formulaPrint + "\t" + String.join("\t", fields));
  }

  private static void enter(Fields record, String formulaPrint, Ledger ledger) throws IOException {
    String print = record.text("the formula");
    String hash = record.text("the hash");
    List<String> fields = new ArrayList<>();
    while (record.hasNext()) {
      fields.add(record.text("a field"));
    }
    if (fields.size() < 3 || !hash.equals(hash(print, fields))) {
      throw record.fault("the record is damaged" + REMEDY);
    } else if (!print.equals(formulaPrint)) {
      throw record.fault("this checkpoint belongs to another formula; name a new file");
    }
    try {
      enter(fields, ledger);
    } catch (IllegalStateException refused) {
      throw record.fault(refused.getMessage() + REMEDY);
    }
  }

  private static void enter(List<String> fields, Ledger ledger) {
    IntList cube = extended(IntList.of(), fields.get(1));
    List<String> rest = fields.subList(2, fields.size());
    switch (fields.get(0)) {
      case SPLIT -> ledger.split(cube, rest.stream().map(tail -> extended(cube, tail)).toList());
      case REFUTED -> ledger.refute(cube, extended(IntList.of(), rest.get(0)));
      default -> throw new IllegalStateException("\"" + fields.get(0) + "\" is no kind of record");
    }
  }

  private static String text(IntList literals) {
    return literals.intStream().mapToObj(literal -> literal + " ").collect(Collectors.joining())
        + "0";
  }

  private static IntList extended(IntList start, String text) {
    IntList literals = new IntArrayList(start);
    String[] words = text.split(" ", -1);
    for (int i = 0; i < words.length - 1; i++) {
      literals.add(literal(words[i]));
    }
    if (!words[words.length - 1].equals("0")) {
      throw new IllegalStateException("a list of literals has no closing 0");
    }
    return literals;
  }

  private static int literal(String word) {
    if (!LITERAL.matcher(word).matches() || Math.abs(Long.parseLong(word)) > Integer.MAX_VALUE) {
      throw new IllegalStateException("\"" + word + "\" is no literal");
    }
    return Integer.parseInt(word);
  }
}
