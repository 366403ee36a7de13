import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.Witness;
import org.convexlang.io.Drawing;

/** Finds the gap in the decimal numbers and fills it. Given a file name, it draws the gap too. */
public final class Tour {
  private Tour() {}

  public static void main(String[] arguments) throws IOException {
    Language numbers = Language.regex("[0-9]+(\\.[0-9]+)?");
    Property convex = Property.convex(Relation.PREFIX);

    Decision decision = numbers.decide(convex);
    System.out.println(decision.verdict());

    Witness witness = decision.witness().orElseThrow();
    System.out.println("u = " + witness.u().orElseThrow());
    System.out.println("v = " + witness.v());
    System.out.println("w = " + witness.w());

    if (arguments.length > 0) {
      Drawing drawing = Drawing.of(numbers.minimalDfa(), witness, 30); // Draws at most 30 states.
      Files.writeString(Path.of(arguments[0]), drawing.toSvg());
    }

    Language mended = numbers.repair(convex).language();
    System.out.println(mended.decide(convex));
    System.out.println(mended.hasSameWordsAs(Language.regex("[0-9]+(\\.[0-9]*)?")));
  }
}
