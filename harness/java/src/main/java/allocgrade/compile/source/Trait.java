package allocgrade.compile.source;

/** Something that the text of a type's declaration shows. */
public enum Trait {
  PUBLIC,
  INTERFACE,
  /** A class or record that is not abstract. */
  CONCRETE,
  /** It can be made with no arguments and no enclosing instance. */
  CONSTRUCTIBLE,
  /** It has an {@code allocate} method with a body. */
  ALLOCATES,
  /** That body only throws, or returns a constant. */
  ONLY_REFUSES
}
