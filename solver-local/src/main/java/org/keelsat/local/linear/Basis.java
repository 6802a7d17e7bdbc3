package org.keelsat.local.linear;

import java.util.Arrays;

/**
 * Which unknowns of the simplex method follow from the others. The unknowns are the columns, and
 * after them the rows' sums, each scaled so that its largest weight is 1.
 *
 * <p>As many rows are <em>tight</em>, at an end of their range, as columns are basic. Only the
 * square where those meet is inverted, so rows with room to spare cost next to nothing.
 */
final class Basis {
  /** The inverse then takes 32 MiB. */
  static final int LARGEST = 2048;

  private static final int NOWHERE = -1;
  private static final double NEGLIGIBLE = 1e-12;

  private final Program program;
  private final Meter meter;
  private final int columns;

  /** By row. */
  final double[] scales;

  /** By unknown: its place among the basic columns or the tight rows. */
  private final int[] places;

  private final int[] basic;
  private final int[] tight;

  /** By tight row and basic column: how fast the second moves with the first. */
  private final double[][] inverse;

  private int size;

  /** By basic column, for the running operation. */
  private final double[] amounts;

  private final int[] used;

  Basis(Program program, Meter meter) {
    this.program = program;
    this.meter = meter;
    columns = program.columnCount();
    scales = new double[program.rows.length];
    Arrays.setAll(scales, row -> 1.0 / (double) Math.max(1, program.heaviest[row]));
    places = new int[columns + scales.length];
    int room = Math.min(LARGEST, Math.min(columns, scales.length)) + 1;
    basic = new int[room];
    tight = new int[room];
    inverse = new double[room][0];
    amounts = new double[room];
    used = new int[room];
    clear();
  }

  /** Makes all rows basic, and no column. */
  void clear() {
    Arrays.fill(places, NOWHERE);
    size = 0;
  }

  void copyFrom(Basis other) {
    size = other.size;
    System.arraycopy(other.places, 0, places, 0, places.length);
    System.arraycopy(other.basic, 0, basic, 0, size);
    System.arraycopy(other.tight, 0, tight, 0, size);
    for (int place = 0; place < size; place++) {
      System.arraycopy(other.inverse[place], 0, lineAt(place, size), 0, size);
    }
    meter.count(((long) size * size + places.length) / 4);
  }

  int size() {
    return size;
  }

  /** Returns the index of a tight row. */
  int tightRow(int place) {
    return tight[place] - columns;
  }

  boolean isBasic(int unknown) {
    return (places[unknown] != NOWHERE) == (unknown < columns);
  }

  /**
   * Takes changes of the unknowns that are not basic, with 0 for the others, and fills those in.
   * The tight rows are left with their errors, which are about 0.
   */
  void follow(double[] changes) {
    for (int place = 0; place < size; place++) {
      changes[tight[place]] = -changes[tight[place]];
    }
    for (int column = 0; column < columns; column++) {
      if (changes[column] != 0) {
        spread(column, changes);
      }
    }
    Arrays.fill(amounts, 0, size, 0);
    for (int place = 0; place < size; place++) {
      if (changes[tight[place]] != 0) {
        addMultiple(amounts, inverse[place], -changes[tight[place]], size);
      }
    }
    for (int place = 0; place < size; place++) {
      if (Math.abs(amounts[place]) > NEGLIGIBLE) {
        changes[basic[place]] = amounts[place];
        spread(basic[place], changes);
      }
    }
    meter.count(columns / 2 + 4L * size);
  }

  /**
   * Takes a linear form over the columns, with 0 for the rows, and rewrites it over the unknowns
   * that are not basic.
   */
  void express(double[] form) {
    int count = 0;
    for (int place = 0; place < size; place++) {
      amounts[place] = form[basic[place]];
      used[count] = place;
      count += amounts[place] != 0 ? 1 : 0;
    }
    for (int place = 0; place < size; place++) {
      double rate = productOfUsed(inverse[place], count);
      if (Math.abs(rate) > NEGLIGIBLE) {
        form[tight[place]] = rate;
        addRow(tightRow(place), -rate, form);
      }
    }
    for (int place = 0; place < size; place++) {
      form[basic[place]] = 0;
    }
    meter.count((long) size * (count + 8));
  }

  /** Adds a multiple of a row to a form over the columns. */
  void addRow(int index, double factor, double[] form) {
    int[] terms = program.rows[index].columns();
    long[] weights = program.rows[index].weights();
    double scaled = factor * scales[index];
    for (int i = 0; i < terms.length; i++) {
      form[terms[i]] += scaled * (double) weights[i];
    }
    meter.count(4 + terms.length);
  }

  /**
   * Exchanges two unknowns.
   *
   * @param rates the leaving one, as {@link #express} gives it
   * @param changes what {@link #follow} gives for a step of 1 by the entering one
   */
  void pivot(int leaving, int entering, double[] rates, double[] changes) {
    int height = size;
    int width = size;
    if (entering < columns) {
      for (int place = 0; place < height; place++) {
        lineAt(place, width + 1)[width] = 0;
      }
      basic[width] = entering;
      places[entering] = width++;
    }
    if (leaving >= columns) {
      Arrays.fill(lineAt(height, width), 0, width, 0);
      tight[height] = leaving;
      places[leaving] = height++;
    }
    for (int place = 0; place < width; place++) {
      amounts[place] = changes[basic[place]] / changes[leaving];
    }
    for (int place = 0; place < height; place++) {
      double rate = tight[place] == leaving ? -1 : rates[tight[place]];
      if (rate != 0) {
        addMultiple(inverse[place], amounts, -rate, width);
      }
    }
    if (entering >= columns) {
      double[] dropped = inverse[places[entering]];
      inverse[places[entering]] = inverse[--height];
      inverse[height] = dropped;
      remove(entering, tight, height);
    }
    if (leaving < columns) {
      width--;
      for (int place = 0; place < height; place++) {
        inverse[place][places[leaving]] = inverse[place][width];
      }
      remove(leaving, basic, width);
    }
    assert height == width;
    size = height;
    meter.count(8L * size);
  }

  private void remove(int unknown, int[] list, int last) {
    list[places[unknown]] = list[last];
    places[list[last]] = places[unknown];
    places[unknown] = NOWHERE;
  }

  private double[] lineAt(int place, int length) {
    if (inverse[place].length < length) {
      inverse[place] = Arrays.copyOf(inverse[place], Math.min(basic.length, 2 * length));
    }
    return inverse[place];
  }

  private void spread(int column, double[] changes) {
    int[] rows = program.rowsOf[column];
    long[] weights = program.weightsOf[column];
    double change = changes[column];
    for (int i = 0; i < rows.length; i++) {
      changes[columns + rows[i]] += change * scales[rows[i]] * (double) weights[i];
    }
    meter.count(4 + rows.length);
  }

  private double productOfUsed(double[] line, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += line[used[i]] * amounts[used[i]];
    }
    return sum;
  }

  private void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
    meter.count(length / 3);
  }
}
