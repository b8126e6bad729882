package allocgrade.intake.required;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.Attachment;
import allocgrade.intake.HandIn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequiredFilesTest {
  @ParameterizedTest
  @CsvSource({
    "AUTHORS,authors.txt",
    "AUTHORS,docs/Authors.md",
    "AUTHORS.txt,AUTHORS",
    "AUTHORS,AUTHORS-1.txt",
    "data.csv,DATA (2).csv"
  })
  void caseFolderAndCopyNumberDoNotMatter(String required, String path) {
    assertThat(problem(required, path, new byte[1])).isEmpty();
  }

  @Test
  void aMissingOrEmptyFileIsNamed() {
    assertThat(problem("AUTHORS", "Authors.class", new byte[1]))
        .hasValue("The hand-in has no file named AUTHORS.");
    assertThat(problem("AUTHORS", "authors.txt", new byte[0])).hasValue("authors.txt is empty.");
  }

  @Test
  void aPdfMustOpenAndHaveAPage() throws IOException {
    assertThat(problem("report.pdf", "Report.PDF", pdf(1))).isEmpty();
    assertThat(problem("report.pdf", "report.pdf", pdf(0))).hasValue("report.pdf has no pages.");
    assertThat(problem("report.pdf", "report.pdf", ascii("%PDF-1.4\nmy report")))
        .get()
        .asString()
        .contains("does not open");
  }

  @Test
  void aPdfWhoseIndexIsABombDoesNotOpen() throws IOException {
    ByteArrayOutputStream index = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(index)) {
      out.write(new byte[20 << 20]);
    }
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    pdf.write(
        ascii(
            "%PDF-1.5\n1 0 obj\n<</Type/XRef/Size 1/W[1 1 1]/Filter/FlateDecode/Length "
                + index.size()
                + ">>\nstream\n"));
    index.writeTo(pdf);
    pdf.write(ascii("\nendstream\nendobj\nstartxref\n9\n%%EOF\n"));

    assertThat(problem("report.pdf", "report.pdf", pdf.toByteArray()))
        .get()
        .asString()
        .contains("too large an index");
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] pdf(int pages) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      IntStream.range(0, pages).forEach(page -> document.addPage(new PDPage()));
      document.save(bytes);
    }
    return bytes.toByteArray();
  }

  private static Optional<String> problem(String required, String path, byte[] content) {
    return RequiredFiles.problem(
        new HandIn(
            List.of(), List.of(new Attachment(path, content.length, content)), List.of(), null),
        required);
  }
}
