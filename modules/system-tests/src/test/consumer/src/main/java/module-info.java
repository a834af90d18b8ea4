module consumer {
  requires org.tepui;
}
