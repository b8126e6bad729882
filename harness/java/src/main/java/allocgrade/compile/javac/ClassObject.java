package allocgrade.compile.javac;

import allocgrade.compile.source.TypeOutline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A class file for the compiler to read. Its bytes are fetched once. */
final class ClassObject extends SimpleJavaFileObject {
  private static final URI NOWHERE = URI.create("memory:/class");

  interface Content {
    byte[] read() throws IOException;
  }

  private final String binaryName;
  private final Content content;
  private byte @Nullable [] bytes;

  ClassObject(String binaryName, Content content) {
    super(NOWHERE, Kind.CLASS);
    this.binaryName = binaryName;
    this.content = content;
  }

  String binaryName() {
    return binaryName;
  }

  @Override
  public String getName() {
    return binaryName + Kind.CLASS.extension;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.CLASS && TypeOutline.lastPart(binaryName).equals(simpleName);
  }

  @Override
  public InputStream openInputStream() throws IOException {
    if (bytes == null) {
      bytes = content.read();
    }
    return new ByteArrayInputStream(bytes);
  }
}
