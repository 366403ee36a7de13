import java.util.List;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Property;
import org.convexlang.Relation;

/** Checks whether two binary codes can be decoded as they arrive, from the left or the right. */
public final class AuditCodes {
  private AuditCodes() {}

  public static void main(String[] arguments) {
    audit(List.of("0", "10", "110", "111"));
    audit(List.of("0", "01", "011", "111"));
  }

  private static void audit(List<String> codewords) {
    System.out.println(codewords);
    Language code = Language.words(codewords);
    for (Relation end : List.of(Relation.PREFIX, Relation.SUFFIX)) {
      Decision decision = code.decide(Property.free(end));
      System.out.println("  " + decision);
    }
  }
}
