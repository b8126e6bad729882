package allocgrade.fuzz;

import allocgrade.c.ProgramLoader;
import allocgrade.c.translate.Translator;
import allocgrade.c.wasm.InvalidModuleException;
import allocgrade.c.wasm.ModuleParser;
import java.util.Map;

/** Reads the input as WebAssembly. What is accepted must become classes that the JVM verifies. */
public final class TranslatorFuzzer {
  private TranslatorFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws ClassNotFoundException {
    Map<String, byte[]> classes;
    try {
      classes = Translator.translate(ModuleParser.parse(input), file -> "a.c").classes();
    } catch (InvalidModuleException refused) {
      return;
    }
    ClassLoader loader = new ProgramLoader(classes);
    for (String name : classes.keySet()) {
      Class.forName(name, /* initialize= */ true, loader);
    }
  }
}
