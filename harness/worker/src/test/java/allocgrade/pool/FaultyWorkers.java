package allocgrade.pool;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.language.Build;
import allocgrade.observe.BuildFacts;
import allocgrade.observe.RunRecord;
import allocgrade.worker.Link;
import allocgrade.worker.Reply;
import allocgrade.worker.Request;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Main classes that greet the parent like a worker, and then let it down. */
final class FaultyWorkers {
  private FaultyWorkers() {}

  /** Greets, and waits for the plan and the sources. */
  static Link<Reply, Request> greet() throws IOException {
    Link<Reply, Request> link = new Link<>(System.in, System.out, Reply.class, Request.class);
    link.send(new Reply.Hello());
    link.receive();
    link.receive();
    return link;
  }

  static final class ExitsCleanly {
    public static void main(String[] args) throws IOException {
      greet();
    }
  }

  static final class Crashes {
    public static void main(String[] args) throws IOException {
      greet();
      System.err.println("last words");
      Runtime.getRuntime().halt(134);
    }
  }

  static final class Babbles {
    public static void main(String[] args) throws IOException {
      Link<Reply, Request> link = greet();
      System.out.println("this is not a message");
      link.receive();
    }
  }

  static final class AnswersNothing {
    public static void main(String[] args) throws IOException {
      Link<Reply, Request> link = greet();
      link.send(new Reply.Done(false, false));
      link.receive();
    }
  }

  static final class FallsSilent {
    public static void main(String[] args) throws IOException {
      greet().receive();
    }
  }

  static final class NeverStarts {}

  /** Reports one failed run, and dies when it is asked to explain that. */
  static final class DiesExplaining {
    static final RunRecord RUN =
        RunRecord.failed("only", new Rule(FindingKind.OVERLAP, "", "").broken("", "", ""));

    public static void main(String[] args) throws IOException {
      Link<Reply, Request> link = new Link<>(System.in, System.out, Reply.class, Request.class);
      link.send(new Reply.Hello());
      for (Request request = link.receive().orElseThrow();
          !(request instanceof Request.Explain);
          request = link.receive().orElseThrow()) {
        if (request instanceof Request.Compile) {
          link.send(new Reply.Built(new Build(List.of(), BuildFacts.NONE, Map.of(), Map.of())));
          link.send(new Reply.Done(false, false));
        } else if (request instanceof Request.Run) {
          link.send(new Reply.Ran(0, RUN, null));
          link.send(new Reply.Done(false, false));
        }
      }
    }
  }
}
