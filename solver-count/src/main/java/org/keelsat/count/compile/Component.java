package org.keelsat.count.compile;

/**
 * A part of the formula under the present assignment that shares no variable with the rest. Its
 * variables and its shortened clauses make its key, because every other clause of it lies wholly
 * within those variables.
 *
 * @param variables ascending
 * @param from where its clauses start in the {@link Splitter}'s list
 * @param to where they end
 */
@SuppressWarnings("ArrayRecordComponent")
record Component(int[] variables, int from, int to, Key key) {
  long bytes() {
    return 4L * variables.length + key.bytes();
  }
}
