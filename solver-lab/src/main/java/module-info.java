/** Tools around the solver. The engine joins at run time, as a service. */
module org.keelsat.lab {
  requires transitive org.keelsat;
  requires transitive org.keelsat.local;
  requires org.keelsat.heuristics;
  requires java.compiler;
  requires java.desktop;
  requires java.management;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.statistics.descriptive;
  requires org.apache.commons.statistics.inference;
  requires org.tribuo.classification.core;
  requires org.tribuo.classification.dtree;
  requires org.tribuo.common.tree;
  requires org.tribuo.core;
  requires org.tukaani.xz;
  requires it.unimi.dsi.fastutil.core;

  exports org.keelsat.lab.analyze;
  exports org.keelsat.lab.cube;
  exports org.keelsat.lab.evolution;
  exports org.keelsat.lab.experiment;
  exports org.keelsat.lab.generate;
  exports org.keelsat.lab.selection;
  exports org.keelsat.lab.verify;
  exports org.keelsat.lab.chart to
      org.keelsat.cli;
  exports org.keelsat.lab.trace to
      org.keelsat.cli;
  exports org.keelsat.lab.support to
      org.keelsat.cli;
}
