package org.keelsat.lab.analyze;

/** Packs squares into the unit square, in rows of columns. */
final class Cells {
  private Cells() {}

  /** Returns left, top and side of a square for each size. The sizes must not rise. */
  static double[][] pack(int[] sizes) {
    double[][] cells = new double[sizes.length][];
    double scale = 1;
    while (sizes.length > 0 && !fits(sizes, scale, cells)) {
      scale *= 0.98;
    }
    return cells;
  }

  private static boolean fits(int[] sizes, double scale, double[][] cells) {
    double rowTop = 0;
    double rowBottom = 0;
    double left = 1;
    double right = 1;
    double top = 0;
    for (int i = 0; i < sizes.length; i++) {
      // Areas in proportion would hide small components beside a giant one.
      double side = scale * StrictMath.pow((double) sizes[i] / sizes[0], 0.4);
      if (top + side > rowBottom) {
        if (right + side > 1) {
          rowTop = rowBottom;
          rowBottom += side;
          right = 0;
        }
        left = right;
        right += side;
        top = rowTop;
      }
      cells[i] = new double[] {left, top, side};
      top += side;
    }
    return rowBottom <= 1;
  }
}
