package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.shape;
import static org.convexlang.io.Samples.texts;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.convexlang.Language;
import org.convexlang.io.Fixtures.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GzipTest {
  @ParameterizedTest
  @MethodSource("org.convexlang.io.Fixtures#withOthers")
  void anyFormatMayBeGzipped(Fixture fixture) throws IOException {
    assertThat(shape(read(gzip(fixture.text())).language()))
        .isEqualTo(shape(Samples.read("a", fixture.text()).language()));
  }

  @Test
  void theExtensionBeforeGzTellsTheFormatAndSuchAFileIsWrittenPacked(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("a.words.GZ");
    LanguageWriter.of(Format.WORDS).write(Language.words("a*"), file);
    assertThat(Files.readAllBytes(file)).isEqualTo(gzip("a*\n"));
    assertThat(texts(LanguageReader.defaults().read(file))).containsExactly("a*");
  }

  @Test
  void damageNeverChangesTheWords() throws IOException {
    byte[] first = gzip("to\ntop\n");
    byte[] whole = Bytes.concat(first, gzip("be\nbee\nbeen\n"));
    Random random = new Random(17);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      int at = 2 + random.nextInt(whole.length - 2);
      // A cut between two members leaves a whole file.
      byte[] bytes = Arrays.copyOf(whole, trial % 2 == 0 || at == first.length ? whole.length : at);
      if (trial % 2 == 0) {
        bytes[at] ^= (byte) (1 << random.nextInt(8));
      }
      try {
        assertThat(texts(read(bytes))).containsExactly("to", "top", "be", "bee", "been");
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("a: the gzip data is ");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 999);
  }

  @Test
  void zerosMayFollowTheLastMemberAndNothingElse() throws IOException {
    // A member with no content ends in zeros of its own.
    byte[] whole = Bytes.concat(gzip("to\n"), gzip("top\n"), gzip(""));
    for (int zeros : new int[] {1, 3, 8, 30, 512, 200_000}) {
      byte[] padded = Arrays.copyOf(whole, whole.length + zeros);
      assertThat(texts(read(padded))).containsExactly("to", "top");
      assertThat(refusal("a", Bytes.concat(padded, gzip("be\n")))).contains("other bytes follow");
    }
  }

  @Test
  void theLimitCountsWhatIsUnpacked() throws IOException {
    byte[] mebibyte = gzip("a".repeat(1 << 20));
    byte[] packed = Bytes.concat(Collections.nCopies(1025, mebibyte).toArray(new byte[0][]));
    assertThat(refusal("a.gz", packed)).isEqualTo("a.gz: is larger than 1 GiB when unpacked");
  }

  private static Document read(byte[] bytes) throws InputException {
    return LanguageReader.defaults().read(new ByteArrayInputStream(bytes), "a");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
