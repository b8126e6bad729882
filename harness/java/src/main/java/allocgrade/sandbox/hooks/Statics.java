package allocgrade.sandbox.hooks;

import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each run fresh static fields without loading the classes again, which would throw their
 * compiled code away. It does the JVM's lazy class initialisation itself, once a run.
 */
public final class Statics {
  private enum State {
    UNTOUCHED,
    BEGUN,
    FAILED
  }

  private record Members(List<Field> fields, @Nullable Method initialiser) {}

  private final List<StaticScope> scopes;
  private final State[] states;
  private final Map<Integer, Members> members = new HashMap<>();
  private @Nullable ClassLoader loader;
  private @Nullable List<Field> fieldsInUse;
  private boolean needsNewLoader;

  Statics(List<StaticScope> scopes) {
    this.scopes = scopes;
    this.states = new State[scopes.size()];
    Arrays.fill(states, State.UNTOUCHED);
  }

  /** Hook: code is about to use a class in a way that initialises it. */
  public static void ensure(int scope, Guard guard) {
    if (guard.statics().states[scope] != State.BEGUN) {
      Guard.growing(guard);
      guard.statics().initialise(scope);
    }
  }

  /** Hook: the JVM is initialising an enum or interface, which cannot be done a second time. */
  public static void initialisingOnce(int scope, Guard guard) {
    Guard.growing(guard);
    guard.statics().states[scope] = State.BEGUN;
    guard.statics().fieldsInUse = null;
    guard.statics().needsNewLoader = true;
  }

  /** Initialises a class, unless this run has already or it is {@link StaticScope#NONE}. */
  public void ensureClass(int scope) {
    if (scope != StaticScope.NONE && states[scope] != State.BEGUN) {
      initialise(scope);
    }
  }

  /** Tells whether the last run left state that only new classes are free of. */
  public boolean needsNewLoader() {
    return needsNewLoader;
  }

  /** Returns the static fields, constants aside, of the classes that this run has used. */
  public List<Field> fieldsInUse() {
    if (fieldsInUse == null) {
      fieldsInUse = new ArrayList<>();
      for (int scope = 0; scope < states.length; scope++) {
        if (states[scope] != State.UNTOUCHED) {
          fieldsInUse.addAll(membersOf(scope).fields());
        }
      }
    }
    return fieldsInUse;
  }

  void reset(ClassLoader classes) {
    if (!classes.equals(loader)) {
      members.clear();
    }
    clearFields();
    Arrays.fill(states, State.UNTOUCHED);
    fieldsInUse = null;
    loader = classes;
    needsNewLoader = false;
  }

  /**
   * Sets the fields that this run has used to zero or null, bar an enum's or interface's finals.
   */
  void clearFields() {
    for (Map.Entry<Integer, Members> loaded : members.entrySet()) {
      for (Field field : loaded.getValue().fields()) {
        if (states[loaded.getKey()] != State.UNTOUCHED && !Modifier.isFinal(field.getModifiers())) {
          clear(field, null);
        }
      }
    }
  }

  private void initialise(int scope) {
    if (states[scope] == State.FAILED) {
      throw new NoClassDefFoundError("Could not initialize class " + scopes.get(scope).className());
    }
    states[scope] = State.BEGUN;
    fieldsInUse = null;
    State outcome = State.FAILED;
    try {
      ensureClass(scopes.get(scope).parent());
      run(membersOf(scope).initialiser());
      outcome = State.BEGUN;
    } finally {
      states[scope] = outcome;
    }
  }

  private static void run(@Nullable Method initialiser) {
    try {
      if (initialiser != null) {
        initialiser.invoke(null);
      }
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Error error
          ? error
          : new ExceptionInInitializerError(e.getCause());
    } catch (IllegalAccessException e) {
      throw new HarnessException("cannot run " + initialiser, e);
    }
  }

  private Members membersOf(int scope) {
    return members.computeIfAbsent(scope, this::reflect);
  }

  private Members reflect(int scope) {
    Class<?> type = load(scopes.get(scope).className());
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        field.setAccessible(true);
        fields.add(field);
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(StaticScope.INITIALISER)) {
        method.setAccessible(true);
        return new Members(fields, method);
      }
    }
    return new Members(fields, null);
  }

  private Class<?> load(String className) {
    try {
      return requireNonNull(loader).loadClass(className);
    } catch (ClassNotFoundException e) {
      throw new HarnessException("the rewritten class " + className + " is missing", e);
    }
  }

  static void clear(Field field, @Nullable Object holder) {
    try {
      field.set(holder, Array.get(Array.newInstance(field.getType(), 1), 0));
    } catch (IllegalAccessException e) {
      throw new HarnessException("cannot clear " + field, e);
    }
  }
}
