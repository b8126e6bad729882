package allocgrade.compile.outline;

import allocgrade.compile.source.Trait;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads what a class declaration says of itself. */
final class ClassTraits {
  private ClassTraits() {}

  static Set<Trait> traits(ClassTree type, @Nullable ClassTree outer) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Set<Modifier> modifiers = type.getModifiers().getFlags();
    boolean isClass = type.getKind() == Tree.Kind.CLASS || type.getKind() == Tree.Kind.RECORD;
    if (modifiers.contains(Modifier.PUBLIC)) {
      traits.add(Trait.PUBLIC);
    }
    if (type.getKind() == Tree.Kind.INTERFACE) {
      traits.add(Trait.INTERFACE);
    }
    if (isClass && !modifiers.contains(Modifier.ABSTRACT)) {
      traits.add(Trait.CONCRETE);
    }
    if (isClass && !isInner(type, outer) && needsNoArguments(type)) {
      traits.add(Trait.CONSTRUCTIBLE);
    }
    List<BlockTree> bodies = allocateBodies(type);
    if (!bodies.isEmpty()) {
      traits.add(Trait.ALLOCATES);
      if (bodies.stream().allMatch(ClassTraits::onlyRefuses)) {
        traits.add(Trait.ONLY_REFUSES);
      }
    }
    return traits;
  }

  static List<String> supertypes(ClassTree type) {
    List<String> names = new ArrayList<>();
    if (type.getExtendsClause() != null) {
      names.add(nameOf(type.getExtendsClause()));
    }
    for (Tree implemented : type.getImplementsClause()) {
      names.add(nameOf(implemented));
    }
    return names;
  }

  /** Returns the dotted name that a tree spells, without type arguments; else empty. */
  static String nameOf(Tree tree) {
    if (tree instanceof ParameterizedTypeTree generic) {
      return nameOf(generic.getType());
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return nameOf(annotated.getUnderlyingType());
    }
    if (tree instanceof MemberSelectTree select) {
      return nameOf(select.getExpression()) + "." + select.getIdentifier();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  private static boolean isInner(ClassTree type, @Nullable ClassTree outer) {
    return outer != null
        && outer.getKind() != Tree.Kind.INTERFACE
        && type.getKind() == Tree.Kind.CLASS
        && !type.getModifiers().getFlags().contains(Modifier.STATIC);
  }

  private static boolean needsNoArguments(ClassTree type) {
    boolean implicitOneWouldDo = true;
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method && method.getReturnType() == null) {
        if (method.getParameters().isEmpty()) {
          return true;
        }
        implicitOneWouldDo = false;
      } else if (member instanceof VariableTree field && type.getKind() == Tree.Kind.RECORD) {
        implicitOneWouldDo &= field.getModifiers().getFlags().contains(Modifier.STATIC);
      }
    }
    return implicitOneWouldDo;
  }

  private static List<BlockTree> allocateBodies(ClassTree type) {
    List<BlockTree> bodies = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals("allocate")
          && method.getBody() != null) {
        bodies.add(method.getBody());
      }
    }
    return bodies;
  }

  private static boolean onlyRefuses(BlockTree body) {
    if (body.getStatements().size() != 1) {
      return false;
    }
    StatementTree only = body.getStatements().get(0);
    return only instanceof ThrowTree
        || (only instanceof ReturnTree returned
            && returned.getExpression() != null
            && (returned.getExpression() instanceof LiteralTree
                || nameOf(returned.getExpression()).endsWith("NO_MEMORY")));
  }
}
