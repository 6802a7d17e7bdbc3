/** The {@code keelsat} command. It exports nothing. */
module org.keelsat.cli {
  requires org.keelsat.lab;
  requires org.keelsat.heuristics;
  requires info.picocli;
  requires me.tongfei.progressbar;

  opens org.keelsat.cli to
      info.picocli;
}
