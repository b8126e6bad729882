package allocgrade.dist;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.Internal;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the Java API against its last release. */
class JavaApiIT {
  private static final JavaApi API = new JavaApi();

  private static List<String> released;

  /** Also writes today's signatures, which replace the released ones at the next release. */
  @BeforeAll
  static void readReleasedSignatures() throws IOException {
    released = Files.readAllLines(Path.of("released-api.txt"));
    Files.write(Product.TARGET.resolve("current-api.txt"), API.signatures());
  }

  @Test
  void everyReleasedSignatureIsStillThere() {
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !API.signatures().contains(line)))
        .as("released signatures that changed or went")
        .isEmpty();
  }

  @Test
  void noReleasedTypeHasANewMethodThatUsersMustImplement() {
    Set<String> types = released.stream().map(JavaApiIT::typeOf).collect(toSet());
    assertThat(
            API.signatures().stream()
                .filter(line -> line.contains(" abstract ") && types.contains(typeOf(line))))
        .isSubsetOf(released);
  }

  @Test
  void everyOtherPublicTypeIsMarkedInternal() throws Exception {
    assertThat(
            publicTypes().stream().filter(type -> !API.types().contains(type) && !isInternal(type)))
        .as("public types that are neither in the API nor marked @Internal")
        .isEmpty();
  }

  @Test
  void noSignatureReachesAnInternalType() {
    assertThat(API.types().stream().filter(JavaApiIT::isInternal)).isEmpty();
  }

  @Test
  void theManualNamesEveryType() throws IOException {
    assertThat(Files.readString(Product.CHECKOUT.resolve("docs/java-api.md")))
        .contains(
            API.types().stream()
                .map(type -> "`" + type.getNestHost().getSimpleName() + "`")
                .toList());
  }

  private static String typeOf(String signature) {
    return signature.substring(0, signature.indexOf(':'));
  }

  private static boolean isInternal(Class<?> type) {
    return type.getNestHost().isAnnotationPresent(Internal.class)
        || type.getPackage().isAnnotationPresent(Internal.class);
  }

  private static List<Class<?>> publicTypes() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (ZipFile jar = new ZipFile(Product.JAR.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("allocgrade/[\\w/]+\\.class")) {
          String name = entry.getName().replace(".class", "").replace('/', '.');
          types.add(Class.forName(name, false, JavaApiIT.class.getClassLoader()));
        }
      }
    }
    return types.stream().filter(type -> Modifier.isPublic(type.getModifiers())).toList();
  }
}
