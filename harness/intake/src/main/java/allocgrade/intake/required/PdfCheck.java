package allocgrade.intake.required;

import allocgrade.intake.files.Workspace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/**
 * Opens a PDF as far as its first page. PDFBox expands the streams of a file's index without limit,
 * so each is first expanded here, against a budget.
 */
final class PdfCheck extends PDFParser {
  private static final String DOES_NOT_OPEN =
      "does not open as a PDF. Export it again; renaming a file does not convert it";

  private static final Pattern DATA_FILTER =
      Pattern.compile("(Flate|LZW|ASCII|RunLength).*|Fl|AHx|A85|RL|Crypt");

  private long bytesLeft = 16L * Workspace.MIB;

  private PdfCheck(byte[] content) throws IOException {
    super(new RandomAccessReadBuffer(content));
  }

  /** Returns what is wrong, in words that follow the file's name. */
  static Optional<String> problem(byte[] content) {
    try (PDDocument document = new PdfCheck(content).parse()) {
      return document.getPages().iterator().hasNext()
          ? Optional.empty()
          : Optional.of("has no pages");
    } catch (InvalidPasswordException e) {
      return Optional.of("is protected by a password. Save it without one");
    } catch (TooLarge e) {
      return Optional.of("has too large an index to be opened. Export it again");
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return Optional.of(DOES_NOT_OPEN);
    }
  }

  @Override
  protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
    COSStream stream = super.parseCOSStream(dictionary);
    try (InputStream raw = stream.createRawInputStream()) {
      expand(raw, stream);
    } catch (IOException encryptedOrDamaged) {
      // PDFBox decides what to make of it.
    }
    return stream;
  }

  private void expand(InputStream raw, COSStream stream) throws IOException {
    COSBase filters = stream.getFilters();
    List<? extends COSBase> chain =
        filters instanceof COSArray array ? array.toList() : Stream.ofNullable(filters).toList();
    InputStream in = raw;
    for (int index = 0; index < chain.size() && chain.get(index) instanceof COSName name; index++) {
      if (!DATA_FILTER.matcher(name.getName()).matches()) {
        throw new IllegalStateException("the PDF's index is packed as a picture");
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FilterFactory.INSTANCE.getFilter(name).decode(in, budgeted(out), stream, index);
      in = new ByteArrayInputStream(out.toByteArray());
    }
  }

  /** Unchecked, as PDFBox answers an {@link IOException} by trying again another way. */
  private static final class TooLarge extends RuntimeException {}

  private OutputStream budgeted(OutputStream out) {
    return new ProxyOutputStream(out) {
      @Override
      protected void beforeWrite(int bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
          throw new TooLarge();
        }
      }
    };
  }
}
