package org.keelsat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.DimacsTokenizer.Token;

/** Makes formulas of DIMACS tokens: a header, clauses, iCNF's queries, and SATLIB's trailer. */
final class CnfGrammar {
  private static final String HEADER = "\"p cnf VARIABLES CLAUSES\"";

  private final DimacsTokenizer tokens;
  private final Dimacs.WarningHandler warnings;
  private Cnf.Builder formula = Cnf.builder();
  private boolean incremental;

  /** In CNF, the token that follows the header. */
  private Token first = Token.END;

  /** 0 without a header. */
  private long headerLine;

  private long promisedClauses = Long.MAX_VALUE;

  /** Literals beyond this take the slow path, which warns once and then lifts the bound. */
  private int variableBound = Integer.MAX_VALUE;

  private int[] clause = new int[64];
  private int size;
  private long clauseLine;
  private long clauseColumn;
  private long clauseCount;

  /** The first line whose clause goes on in a later one, or 0: where a 0 may be missing. */
  private long firstOpenLine;

  /** A lone 0 past the promised count is held back: it is a clause only if more follows. */
  private boolean zeroHeldBack;

  private CnfGrammar(DimacsTokenizer tokens, Dimacs.WarningHandler warnings) {
    this.tokens = tokens;
    this.warnings = warnings;
  }

  /** Reads up to the end of the header. */
  static CnfGrammar open(
      InputStream in, String source, Dimacs.WarningHandler warnings, boolean queriesAllowed)
      throws IOException {
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(warnings, "warnings");
    CnfGrammar grammar = new CnfGrammar(new DimacsTokenizer(in, source), warnings);
    grammar.readStart(queriesAllowed);
    return grammar;
  }

  boolean isIncremental() {
    return incremental;
  }

  /** Reads the body of a CNF file. */
  Cnf readFormula() throws IOException {
    if (readClauses(first) == Token.WORD) {
      readTrailer();
    }
    finish();
    return takeClauses();
  }

  /**
   * Reads an iCNF file up to a query's 0, and returns the new clauses; null if no query is left.
   */
  @Nullable Cnf readQuery() throws IOException {
    size = 0;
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
      return takeClauses();
    } else if (token == Token.WORD) {
      readTrailer();
    }
    if (hasClauses) {
      String reason = "no query follows these clauses: the file is cut off, or lacks \"a 0\"";
      warnings.warn(tokens.faultAt(startLine, startColumn, reason));
    }
    return null;
  }

  /** Returns the literals of the query that was read last. */
  int[] assumptions() {
    return Arrays.copyOf(clause, size);
  }

  private Cnf takeClauses() {
    Cnf clauses = formula.build();
    formula = Cnf.builder();
    return clauses;
  }

  private void readStart(boolean queriesAllowed) throws IOException {
    first = tokens.next();
    if (first == Token.END) {
      throw tokens.fault("the file is empty: it has neither a header nor a clause");
    } else if (first == Token.NUMBER) {
      warnings.warn(tokens.fault("the header " + HEADER + " is missing"));
    } else if (tokens.text().equalsIgnoreCase("p")) {
      readHeader(queriesAllowed);
    } else {
      throw unexpectedWord("the header " + HEADER);
    }
  }

  private void readHeader(boolean queriesAllowed) throws IOException {
    headerLine = tokens.line();
    if (tokens.next() != Token.WORD || tokens.startsLine()) {
      throw tokens.faultAt(headerLine, 1, "the header must be " + HEADER);
    }
    String format = tokens.text().toLowerCase(Locale.ROOT);
    incremental = queriesAllowed && format.equals("inccnf");
    if (incremental) {
      return;
    } else if (!format.equals("cnf")) {
      throw tokens.fault(
          switch (format) {
            case "wcnf" -> "this is WCNF (weighted MaxSAT, \"p wcnf\"), not CNF";
            case "inccnf" -> "this is iCNF (incremental, \"p inccnf\"), not CNF";
            default -> "the header names the format " + tokens.quoted() + ", not \"cnf\"";
          });
    }
    variableBound = (int) readCount("variables", Integer.MAX_VALUE);
    promisedClauses = readCount("clauses", Cnf.MAX_SIZE);
    formula.declareVariables(variableBound);
    first = tokens.next();
    if (first != Token.END && !tokens.startsLine()) {
      throw tokens.fault(tokens.quoted() + " follows the header, which must be " + HEADER);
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
    for (long literal = tokens.number(); literal != 0; literal = tokens.number()) {
      append(literal);
      Token token = tokens.next();
      if (token != Token.NUMBER) {
        return token;
      }
    }
    if (tokens.line() != clauseLine && firstOpenLine == 0) {
      firstOpenLine = clauseLine;
    }
    if (size == 0 && clauseCount >= promisedClauses) {
      zeroHeldBack = true;
    } else {
      addClause();
    }
    return tokens.next();
  }

  private boolean isQueryMark(Token token) {
    return token == Token.WORD && tokens.text().equalsIgnoreCase("a");
  }

  private void readAssumptions() throws IOException {
    if (size > 0) {
      throw clauseFault("this clause has no closing 0 before the query in line " + tokens.line());
    }
    clauseLine = tokens.line();
    clauseColumn = tokens.column();
    Token token = tokens.next();
    for (; token == Token.NUMBER && tokens.number() != 0; token = tokens.next()) {
      append(tokens.number());
    }
    if (isQueryMark(token)) {
      throw clauseFault("this query has no closing 0 before the next in line " + tokens.line());
    } else if (token == Token.WORD) {
      throw unexpectedWord("a literal");
    } else if (token == Token.END) {
      warnings.warn(
          clauseFault("the last query has no closing 0: the file is cut off, or lacks zeros"));
    }
  }

  private void append(long literal) throws DimacsException {
    if (literal > variableBound || literal < -variableBound) {
      admitLargeLiteral(literal);
    }
    if (size == clause.length) {
      growClause();
    }
    clause[size++] = (int) literal;
  }

  private void admitLargeLiteral(long literal) throws DimacsException {
    if (literal > Integer.MAX_VALUE || literal < -Integer.MAX_VALUE) {
      throw tooLarge();
    }
    warnings.warn(
        tokens.fault(
            "variable " + Math.abs(literal) + " is beyond the header's count of " + variableBound));
    variableBound = Integer.MAX_VALUE;
  }

  private void growClause() throws DimacsException {
    if (size == Cnf.MAX_SIZE) {
      throw clauseFault("a formula holds at most " + Cnf.MAX_SIZE + " literals");
    }
    clause = Arrays.copyOf(clause, (int) Math.min(Cnf.MAX_SIZE, 2L * size));
  }

  private void addClause() throws DimacsException {
    try {
      formula.addPrefix(clause, size);
    } catch (IllegalStateException full) {
      throw clauseFault(String.valueOf(full.getMessage()));
    }
    size = 0;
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

  private void finish() throws DimacsException {
    if (zeroHeldBack) {
      warnings.warn(
          clauseFault("a stray 0 follows the header's count of clauses; it is no empty clause"));
    } else if (size > 0) {
      warnings.warn(
          clauseFault("the last clause has no closing 0: the file is cut off, or lacks zeros"));
      addClause();
    }
    if (headerLine > 0 && clauseCount != promisedClauses) {
      String counts =
          "the header promises " + promisedClauses + " clauses, but there are " + clauseCount;
      warnings.warn(tokens.faultAt(headerLine, 1, counts + ": " + likelyCause()));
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

  private DimacsException unexpectedWord(String expected) {
    String word = tokens.text().toLowerCase(Locale.ROOT);
    if (word.matches("[-+]?0*[1-9][0-9]*")) {
      return tooLarge();
    }
    String found = "expected " + expected + ", found " + tokens.quoted();
    return tokens.fault(tokens.startsLine() ? found + meaningOfLine(word) : found);
  }

  private static String meaningOfLine(String firstWord) {
    return switch (firstWord.matches("x-?[0-9]+") ? "x" : firstWord) {
      case "x" -> ": XOR clauses are not CNF";
      case "a" -> ": this is QDIMACS (a quantifier) or iCNF (assumptions), not CNF";
      case "e" -> ": this is QDIMACS (a quantifier), not CNF";
      case "h" -> ": this is WCNF (weighted MaxSAT), not CNF";
      case "d" -> ": this is a DRAT proof, not CNF";
      case "s", "v" -> ": this is a solver's output, not CNF";
      case "*" -> ": this is OPB (pseudo-Boolean), not CNF";
      case "p" -> ": a file has one header, before its clauses";
      default -> "; a comment starts with c";
    };
  }

  private DimacsException tooLarge() {
    return tokens.fault(
        tokens.quoted() + " is too large: variables go up to " + Integer.MAX_VALUE + " (32 bits)");
  }

  private DimacsException clauseFault(String reason) {
    return tokens.faultAt(clauseLine, clauseColumn, reason);
  }
}
