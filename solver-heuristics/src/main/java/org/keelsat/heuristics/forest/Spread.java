package org.keelsat.heuristics.forest;

/** Five figures on some counts; all are 0 if there are none. */
final class Spread {
  final int count;
  private final double mean;
  private final double variation;
  private final int min;
  private final int max;
  private final double entropy;

  Spread(int[] values) {
    count = values.length;
    int least = count == 0 ? 0 : values[0];
    int most = 0;
    long sum = 0;
    for (int value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      sum += value;
    }
    min = least;
    max = most;
    mean = (double) sum / Math.max(1, count);
    int[] histogram = new int[max - min + 1];
    for (int value : values) {
      histogram[value - min]++;
    }
    double variance = 0;
    double surprise = 0;
    for (int i = 0; i < histogram.length; i++) {
      if (histogram[i] > 0) {
        double share = (double) histogram[i] / count;
        variance += share * (min + i - mean) * (min + i - mean);
        surprise -= share * StrictMath.log(share);
      }
    }
    variation = mean == 0 ? 0 : Math.sqrt(variance) / mean;
    entropy = surprise;
  }

  /** Writes the five, with those that have the counts' unit multiplied by the scale. */
  void copyTo(double[] features, int first, double scale) {
    features[first] = mean * scale;
    features[first + 1] = variation;
    features[first + 2] = min * scale;
    features[first + 3] = max * scale;
    features[first + 4] = entropy;
  }
}
