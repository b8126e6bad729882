package allocgrade.compile.source;

import allocgrade.finding.SourceLocation;

/** A type, and the file that declares it. Several files may declare types of one name. */
public record DeclaredType(TypeOutline type, Outline file) {
  public SourceLocation location() {
    return new SourceLocation(file.path(), type.line());
  }

  public String describe() {
    return type.nestedName() + " in " + file.path();
  }

  // Comparing every name that a type mentions would be slow, and would say no more.
  @Override
  public boolean equals(Object other) {
    return other instanceof DeclaredType that
        && file.equals(that.file)
        && type.nestedName().equals(that.type.nestedName());
  }

  @Override
  public int hashCode() {
    return describe().hashCode();
  }
}
