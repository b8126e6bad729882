package allocgrade.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.batch.ClassState;
import allocgrade.batch.GradedClass;
import allocgrade.finding.SourceLocation;
import allocgrade.gradebook.marks.LineTarget;
import allocgrade.gradebook.marks.MarkChange;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.intake.Attachment;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.similar.OwnCode;
import allocgrade.similar.SideBySide;
import allocgrade.similar.SimilarPair;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers the page's requests about the class. */
final class Routes {
  private static final Pattern LINE_TARGET = Pattern.compile("line:(\\w+):(\\d{1,7})");

  private static final Pattern MEMBER_TARGET = Pattern.compile("member:(\\w+):(.+)");

  private final GradedClass graded;
  private final ReviewOptions options;
  private final UnaryOperator<String> wording;

  Routes(GradedClass graded, ReviewOptions options, UnaryOperator<String> wording) {
    this.graded = graded;
    this.options = options;
    this.wording = wording;
  }

  Response answer(Request request) {
    try {
      return switch (request.route()) {
        case "GET /class" -> overview(request);
        case "GET /hand-in" -> Response.json(Response.OK, view(request).json(wording));
        case "GET /report" -> Response.framed(view(request).report());
        case "GET /side-by-side" -> sideBySide(request);
        case "GET /file" -> file(request);
        case "GET /source" ->
            Response.download(source(request, request.get("source")).text().getBytes(UTF_8));
        case "POST /mark" -> mark(request);
        case "POST /mend" -> mend(request);
        case "POST /keep-marks" -> keepMarks(request);
        default -> Response.error(Response.NOT_FOUND, "There is no such page.");
      };
    } catch (InputException | HarnessException e) {
      // A mistake in the marks files, or a folder in use, is over once it is mended elsewhere.
      boolean passing = e instanceof HarnessException || !graded.state().problem().isEmpty();
      return Response.json(
          e instanceof InputException ? Response.BAD_REQUEST : Response.FAILED,
          Map.of("error", wording.apply(String.valueOf(e.getMessage())), "passing", passing));
    }
  }

  private Response overview(Request request) {
    ClassState state = graded.follow();
    return request.get("revision").equals(Long.toString(state.revision()))
        ? Response.unchanged()
        : Response.json(
            Response.OK, new ClassView(state, options, labels(state, request)).json(wording));
  }

  private Response file(Request request) {
    List<Attachment> files = graded.work(id(request)).handIn().attachments();
    return Response.download(Keys.find(request.get("file"), files, Attachment::path).content());
  }

  private Response sideBySide(Request request) {
    ClassState state = graded.state();
    String id = id(request);
    SimilarPair pair = Keys.find(request.get("other"), state.similarTo(id), each -> each.other(id));
    Labels labels = labels(state, request);
    String other = pair.other(id);
    String page =
        SideBySide.page(
            SideBySide.Side.of(labels.of(id), graded.work(id).result()),
            SideBySide.Side.of(labels.of(other), graded.work(other).result()),
            pair.reason(),
            new OwnCode(state.rubric().starter()));
    return Response.framed(labels.maskPage(other, labels.maskPage(id, page)));
  }

  private Response mark(Request request) {
    String target = request.get("target");
    Matcher line = LINE_TARGET.matcher(target);
    if (line.matches()) {
      String path = source(request, line.group(1)).path();
      target = LineTarget.of(new SourceLocation(path, Integer.parseInt(line.group(2))));
    }
    String student = id(request);
    Matcher member = MEMBER_TARGET.matcher(target);
    if (member.matches()) {
      student = Keys.find(member.group(1), graded.state().members(student), Student::id).id();
      target = member.group(2);
    }
    MarkChange change =
        new MarkChange(
            student,
            target,
            new TypedMark(request.get("oldPoints"), request.get("oldComment")),
            new TypedMark(request.get("points"), request.get("comment")));
    return changed(request, graded.save(change, options.part()));
  }

  private Response mend(Request request) {
    SourceFile source = source(request, request.get("source"));
    boolean asShown = Keys.of(source.text()).equals(request.get("oldText"));
    if (asShown) {
      graded.mend(
          id(request), source.path(), request.get("undo").isEmpty() ? request.get("text") : null);
    }
    return changed(request, asShown);
  }

  private Response keepMarks(Request request) {
    graded.keepMarks(id(request));
    return changed(request, true);
  }

  private Response changed(Request request, boolean saved) {
    Map<String, Object> handIn = view(request).json(wording);
    return saved
        ? Response.json(Response.OK, Map.of("handIn", handIn))
        : Response.json(
            Response.CONFLICT,
            Map.of("handIn", handIn, "error", "This was changed elsewhere meanwhile."));
  }

  private SourceFile source(Request request, String key) {
    return Keys.find(key, graded.work(id(request)).handIn().sources(), SourceFile::path);
  }

  private HandInView view(Request request) {
    return graded.read(
        id(request), (work, state) -> new HandInView(work, state, labels(state, request)));
  }

  private String id(Request request) {
    return Keys.find(request.get("key"), graded.state().ids(), id -> id);
  }

  private Labels labels(ClassState state, Request request) {
    return new Labels(state, options.hideNames() || request.get("hide").equals("true"));
  }
}
