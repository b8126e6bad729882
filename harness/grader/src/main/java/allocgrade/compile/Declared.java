package allocgrade.compile;

import allocgrade.finding.SourceLocation;

/** A type, and the file that declares it. Several files may declare types of one name. */
record Declared(TypeOutline type, Outline file) {
  SourceLocation location() {
    return new SourceLocation(file.path(), type.line());
  }

  String describe() {
    return type.nestedName() + " in " + file.path();
  }

  // Comparing every name that a type mentions would be slow, and would say no more.
  @Override
  public boolean equals(Object other) {
    return other instanceof Declared that
        && file.equals(that.file)
        && type.nestedName().equals(that.type.nestedName());
  }

  @Override
  public int hashCode() {
    return describe().hashCode();
  }
}
