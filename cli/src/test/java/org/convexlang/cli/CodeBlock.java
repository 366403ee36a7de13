package org.convexlang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param place the page and the line
 * @param output the {@code text} block that directly follows, or the empty string
 */
record CodeBlock(String place, String language, String code, String output) {
  private static final Pattern FENCED =
      Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$(?:\n+```text\n(.*?)^```$)?");

  static List<CodeBlock> readAll(Path page) throws IOException {
    String text = Files.readString(page).replace("\r\n", "\n");
    List<CodeBlock> blocks = new ArrayList<>();
    for (Matcher block = FENCED.matcher(text); block.find(); ) {
      long line = text.substring(0, block.end(1)).lines().count();
      String output = block.group(3) == null ? "" : block.group(3);
      blocks.add(new CodeBlock(page + ":" + line, block.group(1), block.group(2), output));
    }
    return blocks;
  }
}
