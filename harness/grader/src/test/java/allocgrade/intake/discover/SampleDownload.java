package allocgrade.intake.discover;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;

/**
 * Makes {@code docs/sample-class/download.zip}: a Canvas download of sample hand-ins with reports.
 */
public final class SampleDownload {
  private SampleDownload() {}

  /** Writes it into the folder that the argument names. */
  public static void main(String[] arguments) throws IOException {
    String list = design("implicit-list/ImplicitList");
    String topDown = design("split-from-top/TopDown");
    String bitmap = design("bitmap/Bitmap");
    Packing download =
        new Packing()
            .with(
                "sampleada_101_9001_lab3.zip",
                work(
                    "Ada",
                    "Buddy",
                    design("buddy/Buddy"),
                    "a buddy system, which splits blocks in halves"))
            .with(
                "samplebo_102_9002_lab3.zip",
                work(
                    "Bo",
                    "ImplicitList",
                    change(list, "(size + 3 + align)", "(size + 2 + align)"),
                    "first fit over one list of all blocks"))
            .with(
                "samplecy_103_9003_lab3.zip",
                new Packing()
                    .with("RovingList.java", design("next-fit/RovingList"))
                    .with("AUTHORS", "Sample Cy\n")
                    .with("report.rtf", "{\\rtf1\\ansi Sample report. My allocator uses next fit.}")
                    .as("zip"))
            .with("sampledee_LATE_104_9004_Slabs.java", design("slab/Slabs"))
            .with(
                "sampleeli_105_9005_lab3.zip",
                work(
                    "Eli",
                    "TopDown",
                    change(topDown, "mem = memory;", "mem = memory"),
                    "boundary tags, and splits from the top"))
            .with(
                "samplefay_106_9006_lab3.zip",
                work("Fay", "Bitmap", bitmap, "a map with one bit for each unit"))
            .with(
                "samplegus_107_9007_lab3.zip",
                work("Gus", "BitHeap", disguised(bitmap), "one bit for each unit of memory"));
    new Packing().with("download.zip", download.as("zip")).writeTo(Path.of(arguments[0]));
  }

  private static byte[] work(String name, String type, String source, String idea)
      throws IOException {
    return new Packing()
        .with(type + ".java", "// Sample " + name + ", lab 3\n" + source)
        .with("AUTHORS", "Sample " + name + "\n")
        .with("report.pdf", report(name, idea))
        .as("zip");
  }

  private static String design(String name) throws IOException {
    try (InputStream in = SampleDownload.class.getResourceAsStream("/designs/" + name + ".java")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static String change(String source, String from, String to) {
    assertThat(source).contains(from);
    return source.replace(from, to);
  }

  private static String disguised(String source) {
    return source
        .replace("Bitmap", "BitHeap")
        .replaceAll("\\bmem\\b", "ram")
        .replaceAll("\\baddress\\b", "pointer")
        .replaceAll("(?s)/\\*\\*.*?\\*/", "// My own design.")
        .replace("  ", "    ");
  }

  private static byte[] report(String name, String idea) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage(PDRectangle.A5);
      pdf.addPage(page);
      pdf.setDocumentId(1L);
      try (PDPageContentStream text = new PDPageContentStream(pdf, page)) {
        text.beginText();
        text.newLineAtOffset(45, 540);
        write(text, FontName.HELVETICA_BOLD, 17, "Lab 3: an energy-aware allocator");
        write(
            text,
            FontName.HELVETICA,
            11,
            "Sample " + name + ". This is a sample report, by no real student.",
            "");
        write(text, FontName.HELVETICA_BOLD, 13, "Design");
        write(
            text,
            FontName.HELVETICA,
            11,
            "My allocator uses " + idea + ".",
            "All its bookkeeping lies in the simulated memory. A bank is",
            "switched on just before the first write to it.",
            "");
        write(text, FontName.HELVETICA_BOLD, 13, "Results");
        write(
            text,
            FontName.HELVETICA,
            11,
            "Small requests share a bank, so they seldom wait for one.",
            "Large requests spend most of their time on activations.",
            "");
        write(text, FontName.HELVETICA_BOLD, 13, "What I would change");
        write(
            text, FontName.HELVETICA, 11, "I would keep one empty bank on, to save the next wait.");
        text.endText();
      }
      pdf.save(bytes);
    }
    return bytes.toByteArray();
  }

  private static void write(PDPageContentStream text, FontName font, int size, String... lines)
      throws IOException {
    text.setFont(new PDType1Font(font), size);
    for (String line : lines) {
      text.showText(line);
      text.newLineAtOffset(0, -1.5f * size);
    }
  }
}
