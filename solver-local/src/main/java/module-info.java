/** Local search and MaxSAT. The engine joins at run time, as a service. */
module org.keelsat.local {
  requires transitive org.keelsat;
  requires it.unimi.dsi.fastutil.core;

  exports org.keelsat.local;
}
