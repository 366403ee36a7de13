package org.convexlang.bench.measure;

/** The least that a JVM can be asked to do. */
public final class Hello {
  private Hello() {}

  public static void main(String[] arguments) {
    System.out.println("hello, world");
  }
}
