/** Tools around the solver. The engine joins at run time, as a service. */
module org.keelsat.lab {
  requires transitive org.keelsat;
  requires transitive org.keelsat.local;
  requires java.desktop;
  requires it.unimi.dsi.fastutil.core;

  exports org.keelsat.lab.analyze;
  exports org.keelsat.lab.generate;
  exports org.keelsat.lab.verify;
}
