package org.keelsat.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.DimacsTokenizer.Token;

/**
 * Makes clauses of DIMACS tokens: a header, clauses, WCNF's weights, iCNF's queries, and SATLIB's
 * trailer. One grammar serves the three formats, so they forgive the same faults.
 */
public final class DimacsGrammar {
  /** The most clauses in a formula, and the most literals. */
  public static final int MAX_SIZE = 2_147_483_000;

  /** What a reader takes. */
  public enum Formats {
    CNF,
    CNF_OR_ICNF,
    CNF_OR_WCNF
  }

  private static final String HEADER = "\"p cnf VARIABLES CLAUSES\"";
  private static final String WEIGHTED_HEADER = "\"p wcnf VARIABLES CLAUSES [TOP]\"";

  private final DimacsTokenizer tokens;
  private final DimacsSink sink;
  private final Formats formats;
  private boolean incremental;

  /** Null unless the clauses have weights. */
  private @Nullable WeightColumn weights;

  private @Nullable BigInteger weight = BigInteger.ONE;

  /** In CNF, the token that follows the header. */
  private Token first = Token.END;

  /** 0 without a header. */
  private long headerLine;

  private long promisedClauses = Long.MAX_VALUE;

  /** Literals beyond this take the slow path, which warns once and then lifts the bound. */
  private int variableBound = Integer.MAX_VALUE;

  private int[] assumptions = {};

  /** The sink has literals of a clause whose 0 has not come yet. */
  private boolean isClauseOpen;

  private long clauseLine;
  private long clauseColumn;
  private long clauseCount;

  /** The first line whose clause goes on in a later one, or 0: where a 0 may be missing. */
  private long firstOpenLine;

  /** A lone 0 past the promised count is held back: it is a clause only if more follows. */
  private boolean zeroHeldBack;

  /** Reads up to the end of the header. */
  public DimacsGrammar(InputStream in, String source, Formats formats, DimacsSink sink)
      throws IOException {
    this.tokens = new DimacsTokenizer(in, Objects.requireNonNull(source, "source"), sink);
    this.formats = formats;
    this.sink = sink;
    readStart(source);
  }

  /** Tells whether the header is iCNF's. */
  public boolean isIncremental() {
    return incremental;
  }

  /** Reads the body of a CNF or WCNF file. */
  public void readFormula() throws IOException {
    Token last = weights == null ? readClauses(first) : readWeightedClauses(weights);
    if (last == Token.WORD) {
      readTrailer();
    }
    finish();
  }

  /** Reads an iCNF file up to a query's 0, and tells whether there was a query. */
  public boolean readQuery() throws IOException {
    Token token = tokens.next();
    if (token != Token.END && tokens.line() == headerLine) {
      throw tokens.fault(tokens.quoted() + " follows the header, which is only \"p inccnf\"");
    }
    long startLine = tokens.line();
    long startColumn = tokens.column();
    boolean hasClauses = token == Token.NUMBER;
    token = readClauses(token);
    if (isQueryMark(token)) {
      readAssumptions();
      return true;
    } else if (token == Token.WORD) {
      readTrailer();
    }
    if (hasClauses) {
      String reason = "no query follows these clauses: the file is cut off, or lacks \"a 0\"";
      sink.warn(startLine, startColumn, reason);
    }
    if (isClauseOpen) {
      addClause();
    }
    return false;
  }

  /** Returns the literals of the query that was read last. */
  public int[] assumptions() {
    return assumptions.clone();
  }

  private void readStart(String source) throws IOException {
    first = tokens.next();
    boolean mayBeWeighted = formats == Formats.CNF_OR_WCNF;
    if (first == Token.END) {
      // The MaxSAT Evaluation counts a file of comments alone as an instance.
      if (!mayBeWeighted || (tokens.line() == 1 && tokens.column() == 1)) {
        throw tokens.fault("the file is empty: it has neither a header nor a clause");
      }
      warn("the file has neither a header nor a clause: it may be cut off");
    } else if (first == Token.WORD && tokens.text().equalsIgnoreCase("p")) {
      readHeader();
    } else if (mayBeWeighted && (first == Token.WORD || !isNamedCnf(source))) {
      weights = new WeightColumn(tokens);
    } else if (first == Token.NUMBER) {
      String guess = mayBeWeighted ? "; by its name, the file is read as CNF, without weights" : "";
      warn("the header " + HEADER + " is missing" + guess);
    } else {
      throw unexpectedWord("the header " + HEADER);
    }
  }

  /** Without a header, the content cannot tell a first literal from a weight. */
  private static boolean isNamedCnf(String source) {
    String name = source.toLowerCase(Locale.ROOT);
    for (String packing : new String[] {"", ".gz", ".xz", ".bz2"}) {
      if (name.endsWith(".cnf" + packing) || name.endsWith(".dimacs" + packing)) {
        return true;
      }
    }
    return false;
  }

  private void readHeader() throws IOException {
    headerLine = tokens.line();
    boolean mayBeWeighted = formats == Formats.CNF_OR_WCNF;
    if (tokens.next() != Token.WORD || tokens.startsLine()) {
      String other = mayBeWeighted ? " or " + WEIGHTED_HEADER : "";
      throw tokens.faultAt(headerLine, 1, "the header must be " + HEADER + other);
    }
    String format = tokens.text().toLowerCase(Locale.ROOT);
    incremental = formats == Formats.CNF_OR_ICNF && format.equals("inccnf");
    if (incremental) {
      return;
    } else if (mayBeWeighted && format.equals("wcnf")) {
      weights = new WeightColumn(tokens);
    } else if (!format.equals("cnf")) {
      String wanted = mayBeWeighted ? "\"wcnf\" or \"cnf\"" : "\"cnf\"";
      throw tokens.fault(
          switch (format) {
            case "wcnf" -> "this is WCNF (weighted MaxSAT, \"p wcnf\"), not CNF";
            case "inccnf" -> "this is iCNF (incremental, \"p inccnf\"), not CNF";
            default -> "the header names the format " + tokens.quoted() + ", not " + wanted;
          });
    }
    variableBound = (int) readCount("variables", Integer.MAX_VALUE);
    promisedClauses = readCount("clauses", MAX_SIZE);
    sink.declareVariables(variableBound);
    first = tokens.next();
    if (weights != null && first != Token.END && !tokens.startsLine()) {
      weights.readTop(first);
      first = tokens.next();
    }
    if (first != Token.END && !tokens.startsLine()) {
      String header = weights == null ? HEADER : WEIGHTED_HEADER;
      throw tokens.fault(tokens.quoted() + " follows the header, which must be " + header);
    }
  }

  private long readCount(String what, int most) throws IOException {
    Token token = tokens.next();
    if (token == Token.END || tokens.startsLine()) {
      throw tokens.faultAt(headerLine, 1, "the header lacks the number of " + what);
    }
    if (token != Token.NUMBER || tokens.number() < 0 || tokens.number() > most) {
      throw tokens.fault(
          "the number of " + what + " must be from 0 to " + most + ", not " + tokens.quoted());
    }
    return tokens.number();
  }

  /** Returns the first token that is no number. */
  private Token readClauses(Token start) throws IOException {
    Token token = start;
    while (token == Token.NUMBER) {
      token = readClause();
    }
    return token;
  }

  /** Reads from a clause's first number on, and returns the token after the clause. */
  private Token readClause() throws IOException {
    if (zeroHeldBack) {
      zeroHeldBack = false;
      addClause();
    }
    clauseLine = tokens.line();
    clauseColumn = tokens.column();
    Token last = readLiterals();
    if (last != Token.NUMBER) {
      return last;
    }
    if (!isClauseOpen && clauseCount >= promisedClauses) {
      zeroHeldBack = true;
    } else {
      addClause();
    }
    return tokens.next();
  }

  /** Reads from a number on, and returns the closing 0 or the first token that is no number. */
  private Token readLiterals() throws IOException {
    isClauseOpen = tokens.number() != 0;
    for (long literal = tokens.number(); literal != 0; literal = tokens.number()) {
      append(checked(literal));
      Token token = tokens.next();
      if (token != Token.NUMBER) {
        return token;
      }
    }
    if (tokens.line() != clauseLine && firstOpenLine == 0) {
      firstOpenLine = clauseLine;
    }
    return Token.NUMBER;
  }

  /** Returns the end of the file, or the first word that cannot be part of a clause. */
  private Token readWeightedClauses(WeightColumn column) throws IOException {
    Token token = first;
    while (column.isWeight(token)) {
      clauseLine = tokens.line();
      clauseColumn = tokens.column();
      weight = column.readWeight(token);
      token = tokens.next();
      token = token == Token.NUMBER ? readLiterals() : token;
      if (token != Token.NUMBER) {
        return endInsideClause(token, column);
      }
      addClause();
      token = tokens.next();
    }
    if (token == Token.WORD && !tokens.text().equals("%")) {
      column.refuseOtherNumbers();
      throw unexpectedWord("a weight or h");
    }
    return token;
  }

  private Token endInsideClause(Token token, WeightColumn column) throws IOException {
    if (token == Token.WORD && tokens.startsLine() && column.isWeight(token)) {
      throw clauseFault("this clause has no closing 0 before the next in line " + tokens.line());
    } else if (!isClauseOpen && (token == Token.END || tokens.text().equals("%"))) {
      warnOfClause(
          BigInteger.ZERO.equals(weight)
              ? "a stray 0 follows the last clause; it is no empty clause"
              : "the last clause has only a weight, and is dropped: the file is cut off");
    }
    return token;
  }

  private boolean isQueryMark(Token token) {
    return token == Token.WORD && tokens.text().equalsIgnoreCase("a");
  }

  private void readAssumptions() throws IOException {
    if (isClauseOpen) {
      throw clauseFault("this clause has no closing 0 before the query in line " + tokens.line());
    }
    clauseLine = tokens.line();
    clauseColumn = tokens.column();
    IntStream.Builder literals = IntStream.builder();
    Token token = tokens.next();
    for (; token == Token.NUMBER && tokens.number() != 0; token = tokens.next()) {
      literals.add(checked(tokens.number()));
    }
    assumptions = literals.build().toArray();
    if (isQueryMark(token)) {
      throw clauseFault("this query has no closing 0 before the next in line " + tokens.line());
    } else if (token == Token.WORD) {
      throw unexpectedWord("a literal");
    } else if (token == Token.END) {
      warnOfClause("the last query has no closing 0: the file is cut off, or lacks zeros");
    }
  }

  private void append(int literal) throws IOException {
    try {
      sink.addLiteral(literal);
    } catch (IllegalStateException tooMuch) {
      throw clauseFault(String.valueOf(tooMuch.getMessage()));
    }
  }

  private int checked(long literal) throws IOException {
    if (literal > variableBound || literal < -variableBound) {
      admitLargeLiteral(literal);
    }
    return (int) literal;
  }

  private void admitLargeLiteral(long literal) throws IOException {
    if (literal > Integer.MAX_VALUE || literal < -Integer.MAX_VALUE) {
      throw tooLarge();
    }
    warn("variable " + Math.abs(literal) + " is beyond the header's count of " + variableBound);
    variableBound = Integer.MAX_VALUE;
  }

  private void addClause() throws IOException {
    try {
      sink.endClause(weight);
    } catch (IllegalStateException | IllegalArgumentException tooMuch) {
      throw clauseFault(String.valueOf(tooMuch.getMessage()));
    }
    isClauseOpen = false;
    clauseCount++;
  }

  private void readTrailer() throws IOException {
    if (!tokens.text().equals("%")) {
      throw unexpectedWord("a literal");
    }
    Token token = tokens.next();
    if (token == Token.NUMBER && tokens.number() == 0) {
      token = tokens.next();
    }
    if (token != Token.END) {
      throw tokens.fault(tokens.quoted() + " follows the % that ends the formula");
    }
  }

  private void finish() throws IOException {
    if (zeroHeldBack) {
      warnOfClause("a stray 0 follows the header's count of clauses; it is no empty clause");
    } else if (isClauseOpen) {
      warnOfClause("the last clause has no closing 0: the file is cut off, or lacks zeros");
      addClause();
    }
    if (headerLine > 0 && clauseCount != promisedClauses) {
      String counts =
          "the header promises " + promisedClauses + " clauses, but there are " + clauseCount;
      sink.warn(headerLine, 1, counts + ": " + likelyCause());
    } else if (weights != null && headerLine == 0 && firstOpenLine > 0) {
      // No count would give away a weight that was taken for a literal.
      sink.warn(firstOpenLine, 1, "this clause goes on in the next line: its 0 may be missing");
    }
  }

  private String likelyCause() {
    if (clauseCount > promisedClauses) {
      return "the header may be out of date";
    }
    return firstOpenLine > 0
        ? "line " + firstOpenLine + " may be missing its closing 0, or the file is cut off"
        : "the file may be cut off";
  }

  private IOException unexpectedWord(String expected) {
    String word = tokens.text().toLowerCase(Locale.ROOT);
    if (word.matches("[-+]?0*[1-9][0-9]*")) {
      return tooLarge();
    }
    String found = "expected " + expected + ", found " + tokens.quoted();
    return tokens.fault(tokens.startsLine() ? found + meaningOfLine(word) : found);
  }

  private String meaningOfLine(String firstWord) {
    return switch (firstWord.matches("x-?[0-9]+") ? "x" : firstWord) {
      case "x" -> ": XOR clauses are not CNF";
      case "a" -> ": this is QDIMACS (a quantifier) or iCNF (assumptions), not CNF";
      case "e" -> ": this is QDIMACS (a quantifier), not CNF";
      case "h" ->
          formats == Formats.CNF_OR_WCNF
              ? ": this is WCNF, which must have neither a \"p cnf\" header nor a name in .cnf"
              : ": this is WCNF (weighted MaxSAT), not CNF";
      case "w" -> ": this is a weight for weighted model counting, not CNF";
      case "d" -> ": this is a DRAT proof, not CNF";
      case "s", "v" -> ": this is a solver's output, not CNF";
      case "*", "min:", "max:", "soft:" -> ": this is OPB (pseudo-Boolean), not CNF";
      case "p" -> ": a file has one header, before its clauses";
      default -> DimacsTokenizer.looksLikeNumber(firstWord) ? "" : "; a comment starts with c";
    };
  }

  private IOException tooLarge() {
    return tokens.fault(
        tokens.quoted() + " is too large: variables go up to " + Integer.MAX_VALUE + " (32 bits)");
  }

  private void warn(String reason) throws IOException {
    sink.warn(tokens.line(), tokens.column(), reason);
  }

  private void warnOfClause(String reason) throws IOException {
    sink.warn(clauseLine, clauseColumn, reason);
  }

  private IOException clauseFault(String reason) {
    return tokens.faultAt(clauseLine, clauseColumn, reason);
  }
}
