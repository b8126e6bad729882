package allocgrade.c;

import allocgrade.c.edit.SwitchedBuild;
import allocgrade.c.runtime.Choices;
import allocgrade.finding.SourceLocation;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.language.EditableCode;
import allocgrade.language.LoadedSubject;
import allocgrade.language.Variants;
import allocgrade.wire.Wire;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The edits of a C hand-in. They are all in one program, so that is loaded only once. */
final class CEdits implements EditableCode {
  /** The entry among a build's classes that holds its {@link SwitchedBuild}, if it has one. */
  static final String SWITCHED = "/switched";

  private final SwitchedBuild switched;
  private final CSubject subject;

  CEdits(SwitchedBuild switched) {
    this.switched = switched;
    subject = new CSubject(switched.build());
  }

  /** Returns a build with one more entry among its classes. */
  static Build with(Build build, String name, Record entry) {
    Map<String, byte[]> classes = new HashMap<>(build.classes());
    classes.put(name, Wire.encode(entry));
    return new Build(build.blockers(), build.facts(), classes, build.sourcePaths());
  }

  @Override
  public List<SourceLocation> points() {
    return switched.points();
  }

  @Override
  public List<Edit> changes(BitSet points) {
    return at(points).filter(edit -> edit.kind() != Edit.Kind.MISSING).toList();
  }

  @Override
  public List<Edit> additions(BitSet points) {
    return at(points).filter(edit -> edit.kind() == Edit.Kind.MISSING).toList();
  }

  private Stream<Edit> at(BitSet points) {
    return switched.edits().stream().filter(edit -> points.get(edit.point()));
  }

  /** A statement is offered at all the places near it from the start. */
  @Override
  public List<Edit> elsewhere(Edit addition) {
    return List.of();
  }

  @Override
  public Variants traced() {
    return new Copy();
  }

  @Override
  public Variants load(List<Edit> edits) {
    return new Copy();
  }

  @Override
  public Build build(Edit edit) {
    return with(switched.build(), CSubject.SELECTED, selection(edit));
  }

  private Choices.Selection selection(Edit edit) {
    return new Choices.Selection(
        edit.point(), edit.id() + 1, switched.takingNext().contains(edit.id()));
  }

  /** Shares the classes, and has a state of its own. */
  private final class Copy implements Variants {
    private final CSubject copy = subject.copy();

    @Override
    public LoadedSubject subject() {
      copy.suspendOutput();
      return copy;
    }

    @Override
    public void select(Edit edit) {
      copy.choices().select(selection(edit));
    }

    @Override
    public BitSet takeReached() {
      return copy.choices().takeReached();
    }

    @Override
    public int loads() {
      return 1;
    }
  }
}
