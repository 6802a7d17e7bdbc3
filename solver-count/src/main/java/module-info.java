/** Counting and sampling. The engine joins at run time, as a service. */
module org.keelsat.count {
  requires transitive org.keelsat;
  requires it.unimi.dsi.fastutil.core;

  exports org.keelsat.count;
  exports org.keelsat.count.names to
      org.keelsat.cli;
}
