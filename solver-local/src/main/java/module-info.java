/** Local search and MaxSAT. The engine joins at run time, as a service. */
module org.keelsat.local {
  requires transitive org.keelsat;
}
