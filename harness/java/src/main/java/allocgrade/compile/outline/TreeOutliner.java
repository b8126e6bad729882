package allocgrade.compile.outline;

import allocgrade.compile.source.Outline;
import allocgrade.compile.source.SourceText;
import allocgrade.compile.source.TypeOutline;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.language.Build;
import allocgrade.observe.BuildFacts.MethodLength;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Outlines a file that parsed without error. */
public final class TreeOutliner extends TreeScanner<@Nullable Void, @Nullable Void> {
  /** Far below what overflows the compiler, so that the outcome does not depend on the JVM. */
  private static final int DEEPEST_NESTING = 2000;

  private final SourceText source;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final String packageName;
  private final List<TypeOutline> types = new ArrayList<>();
  private final List<MethodLength> methods = new ArrayList<>();
  private Set<String> mentions = new HashSet<>();
  private Set<String> creates = new HashSet<>();
  private String className = "";
  private int depth;
  private boolean tooDeep;

  private TreeOutliner(SourceText source, CompilationUnitTree unit, SourcePositions positions) {
    this.source = source;
    this.unit = unit;
    this.positions = positions;
    this.packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
  }

  public static Outline outline(
      SourceText source, CompilationUnitTree unit, SourcePositions positions) {
    return new TreeOutliner(source, unit, positions).outline();
  }

  private Outline outline() {
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        declare(type, null, "");
      }
    }
    if (tooDeep) {
      return TextOutliner.outline(source, Build.tooComplex().at(source.location(0)));
    }
    List<String> imports = new ArrayList<>();
    for (ImportTree imported : unit.getImports()) {
      imports.add(imported.getQualifiedIdentifier().toString());
    }
    Optional<Finding> flaw = ReservedPackages.check(packageName, types, source);
    return new Outline(source, packageName, imports, types, methods, flaw);
  }

  private void declare(ClassTree type, @Nullable ClassTree outer, String prefix) {
    String nestedName = prefix + type.getSimpleName();
    className = type.getSimpleName().toString();
    mentions = new HashSet<>();
    creates = new HashSet<>();
    List<ClassTree> memberTypes = new ArrayList<>();
    Set<String> methodNames = new HashSet<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree memberType) {
        memberTypes.add(memberType);
      } else {
        scan(member, null);
      }
      if (member instanceof MethodTree method) {
        methodNames.add(method.getName().toString());
      }
    }
    types.add(
        new TypeOutline(
            packageName,
            nestedName,
            lineAfter(type.getModifiers(), type),
            ClassTraits.traits(type, outer),
            ClassTraits.supertypes(type),
            methodNames,
            mentions,
            creates));
    tooDeep |= nestedName.length() > DEEPEST_NESTING;
    for (int i = 0; i < memberTypes.size() && !tooDeep; i++) {
      declare(memberTypes.get(i), type, nestedName + ".");
    }
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    tooDeep |= ++depth > DEEPEST_NESTING;
    if (!tooDeep) {
      super.scan(tree, null);
    }
    depth--;
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    mentions.add(name.getName().toString());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void unused) {
    mentions.add(name.getIdentifier().toString());
    return super.visitMemberSelect(name, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
    creates.add(TypeOutline.lastPart(ClassTraits.nameOf(creation.getIdentifier())));
    return super.visitNewClass(creation, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    if (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      creates.add(TypeOutline.lastPart(ClassTraits.nameOf(reference.getQualifierExpression())));
    }
    return super.visitMemberReference(reference, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    if (method.getBody() != null) {
      String name = method.getReturnType() == null ? className : method.getName().toString();
      SourceLocation where =
          new SourceLocation(source.path(), lineAfter(method.getModifiers(), method));
      methods.add(new MethodLength(where, name, linesOfCode(method.getBody())));
    }
    return super.visitMethod(method, null);
  }

  private int linesOfCode(BlockTree body) {
    long from = positions.getStartPosition(unit, body) + 1;
    long to = positions.getEndPosition(unit, body) - 1;
    return (int) source.code(from, to).lines().filter(line -> !line.isBlank()).count();
  }

  /** Returns the line of a declaration proper, below any annotations. */
  private int lineAfter(ModifiersTree modifiers, Tree declaration) {
    long start = positions.getStartPosition(unit, declaration);
    int at = (int) Math.max(start, positions.getEndPosition(unit, modifiers));
    String code = source.code();
    while (at < code.length() && code.charAt(at) <= ' ') {
      at++;
    }
    return source.line(at);
  }
}
