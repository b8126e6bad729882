package allocgrade.intake.discover;

import static allocgrade.intake.discover.Packing.heapAt;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.HandIn;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RejectionTest {
  private static final int INDEX_FLAGS = 8;
  private static final int INDEX_CHECKSUM = 16;
  private static final int INDEX_SIZE = 24;

  @TempDir Path folder;

  @Test
  void aRarIsNamedAsOne() throws IOException {
    assertThat(badArchive("Rar!\u001a\u0007\u0001\0".getBytes(StandardCharsets.US_ASCII)))
        .contains("is a RAR archive", "ordinary zip");
  }

  @Test
  void aFileThatIsNoArchiveSaysSo() throws IOException {
    assertThat(badArchive(new byte[0])).startsWith("ada.zip is empty.");
    assertThat(badArchive("<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)))
        .startsWith("ada.zip is not an archive.");
  }

  @Test
  void anEncryptedZipAsksForOneWithoutAPassword() throws IOException {
    assertThat(badArchive(patchIndex(heapAt("Heap.java").as("zip"), INDEX_FLAGS, 1)))
        .contains("without a password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar", "tar.gz", "tar.bz2", "tar.xz", "7z"})
  void aCutOffArchiveIsNotGradedInPart(String format) throws IOException {
    byte[] noise = new byte[8192];
    new Random(1).nextBytes(noise);
    byte[] whole = heapAt("Heap.java").with("data", noise).as(format);

    assertThat(badArchive(Arrays.copyOf(whole, whole.length / 2))).contains("cut off");
  }

  @Test
  void aZipEntryMustMatchItsChecksumAndSize() throws IOException {
    byte[] zip = heapAt("Heap.java").as("zip");

    assertThat(badArchive(patchIndex(zip, INDEX_CHECKSUM, 7))).contains("damaged");
    assertThat(badArchive(patchIndex(zip, INDEX_SIZE, 5))).contains("damaged");
  }

  @Test
  void aBombIsRefusedByItsDeclaredSize() throws IOException {
    TarArchiveEntry huge = new TarArchiveEntry("zeroes");
    huge.setSize(1L << 32);

    assertThat(badArchive(patchIndex(heapAt("data").as("zip"), INDEX_SIZE, 1 << 30)))
        .contains("more than 256 MiB");
    assertThat(badArchive(Packing.compress(header(huge), "gz"))).contains("more than 256 MiB");
  }

  @Test
  void anEndlessTarHeaderIsRefused() throws IOException {
    TarArchiveEntry longName =
        new TarArchiveEntry("././@LongLink", TarConstants.LF_GNUTYPE_LONGNAME);
    longName.setSize(1L << 30);

    assertThat(badArchive(Arrays.copyOf(header(longName), 1 << 20))).contains("damaged");
  }

  @Test
  void aHugeDictionaryIsNeverAllocated() throws IOException {
    byte[] xz = heapAt("Heap.java").as("tar.xz");
    int blockHeader = 12;
    xz[blockHeader + 4] = 36;
    CRC32 checksum = new CRC32();
    checksum.update(xz, blockHeader, 8);
    ByteBuffer.wrap(xz)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(blockHeader + 8, (int) checksum.getValue());

    assertThat(badArchive(xz)).contains("more than 128 MiB of memory");
  }

  @Test
  void nestingEntriesAndSourcesHaveLimits() throws IOException {
    byte[] nested = heapAt("Heap.java").as("zip");
    for (int depth = 1; depth <= 5; depth++) {
      nested = new Packing().with("inner.zip", nested).as("zip");
    }
    Packing many = new Packing();
    IntStream.rangeClosed(0, 200).forEach(i -> many.with(i + "/a".repeat(400), ""));

    assertThat(badArchive(nested)).contains("nested more than 5 deep");
    assertThat(badArchive(many.as("zip"))).contains("more than 50000 files");
    assertThat(badArchive(new Packing().with("Heap.java", " ".repeat(3 << 20)).as("zip")))
        .contains("more than 2 MiB");
  }

  @Test
  void classFilesAloneAskForTheSource() throws IOException {
    Finding rejection = unpack(new Packing().with("out/Heap.class", "code").as("zip")).rejection();

    assertThat(rejection.kind()).isEqualTo(FindingKind.NO_ALLOCATOR);
    assertThat(rejection.message()).contains(".class files but no source");
  }

  @Test
  void anUnreadableArchiveBesideTheAllocatorCostsNothing() throws IOException {
    HandIn handIn = unpack(heapAt("Heap.java").with("notes.rar", "Rar!\u001a\u0007\0").as("zip"));

    assertThat(handIn.rejection()).isNull();
    assertThat(handIn.repairs())
        .containsExactly("Ignored an archive that cannot be read: notes.rar.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar", "tar.gz", "tar.bz2", "7z"})
  void damageAnywhereGivesAnAnswerAndNoException(String format) throws IOException {
    byte[] whole = heapAt("src/Heap.java").as(format);
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(Math.min(damaged.length, 600))] = (byte) random.nextInt();

      HandIn handIn = unpack(damaged);

      assertThat(handIn.rejection() != null || handIn.sources().size() == 1).isTrue();
    }
  }

  private static byte[] header(TarArchiveEntry entry) {
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);
    return header;
  }

  /** Changes a field of the first entry in a zip's index. */
  private static byte[] patchIndex(byte[] zip, int offset, int value) {
    int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(zip.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + offset, value)
        .array();
  }

  private String badArchive(byte[] content) throws IOException {
    Finding rejection = unpack(content).rejection();
    assertThat(rejection).extracting(Finding::kind).isEqualTo(FindingKind.BAD_ARCHIVE);
    return rejection.message();
  }

  private HandIn unpack(byte[] content) throws IOException {
    return Intake.single(Files.write(folder.resolve("ada.zip"), content).toString()).unpack();
  }
}
