module consumer {
  requires org.convexlang.io;
}
