package allocgrade.compile.source;

import java.net.URI;
import java.net.URISyntaxException;
import javax.tools.SimpleJavaFileObject;

/** A source file for the compiler to read, whose name suits whatever class it declares. */
public final class SourceObject extends SimpleJavaFileObject {
  private final SourceText source;
  private final String binaryName;
  private boolean read;

  /**
   * Wraps a source.
   *
   * @param binaryName the class that the compiler may look for in it; empty if it is given the file
   */
  public SourceObject(SourceText source, String binaryName) {
    super(uriOf(source.path()), Kind.SOURCE);
    this.source = source;
    this.binaryName = binaryName;
  }

  public SourceText source() {
    return source;
  }

  public String binaryName() {
    return binaryName;
  }

  public boolean wasRead() {
    return read;
  }

  @Override
  public String getName() {
    return source.path();
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    read = true;
    return source.text();
  }

  private static URI uriOf(String path) {
    try {
      return new URI("memory", "hand-in", "/" + path.replace("%", "%25"), null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
