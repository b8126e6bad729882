package allocgrade.cli.grading;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --encoding} option of the commands that read marks or a gradebook. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converter.class,
      description = "Of CSV files that are not Unicode, such as windows-1250. Default: guessed.")
  public @Nullable Charset charset;

  /** Reads the name of an encoding. */
  static final class Converter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        // Java's own cp932, cp936, cp949 and cp950 are not those of Windows, which users mean.
        return Charset.forName(name.replaceFirst("(?i)^cp(?=9(32|36|49|50)$)", "ms"));
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "'"
                + name
                + "' is no encoding. Name one such as windows-1250, windows-1251, GBK, Shift_JIS or windows-949.");
      }
    }
  }
}
