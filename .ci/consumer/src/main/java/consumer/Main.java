package consumer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.convexlang.Language;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.io.LanguageReader;

/** Reaches convex-core and JGraphT through convex-io alone, on the module path. */
public final class Main {
  public static void main(String[] arguments) throws IOException {
    var file = new ByteArrayInputStream("not|not +in".getBytes(StandardCharsets.UTF_8));
    Language tokens = LanguageReader.defaults().read(file, "tokens.regex").language();
    Property code = Property.free(Relation.PREFIX);
    System.out.println(tokens.decide(code).witness().orElseThrow().w().text());
    System.out.println(tokens.product(code).graph().vertexSet());
  }
}
