package allocgrade.worker;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.language.Build;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private static final int HAND_INS = 5;

  private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
  private final Link<Reply, Request> link =
      new Link<>(InputStream.nullInputStream(), replies, Reply.class, Request.class);
  private final Worker worker = new Worker(link, new Heartbeats(link));

  @Test
  void nothingKeepsTheClassesOfEarlierHandIns() throws IOException {
    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    worker.serve(new Request.UsePlan(WarmUpSample.plan()));
    Build build = compile();
    examine(build);
    System.gc();
    long unloadedBefore = classes.getUnloadedClassCount();

    for (int i = 0; i < HAND_INS; i++) {
      examine(build);
    }
    System.gc();

    assertThat(classes.getUnloadedClassCount() - unloadedBefore)
        .isGreaterThanOrEqualTo((long) HAND_INS * build.classes().size());
  }

  private Build compile() throws IOException {
    worker.serve(new Request.Compile(WarmUpSample.sources()));
    InputStream sent = new ByteArrayInputStream(replies.toByteArray());
    Link<Request, Reply> parent =
        new Link<>(sent, OutputStream.nullOutputStream(), Request.class, Reply.class);
    return ((Reply.Built) parent.receive().orElseThrow()).build();
  }

  private void examine(Build build) throws IOException {
    worker.serve(new Request.Load(build));
    worker.serve(new Request.Run(0, WarmUpSample.plan().probes().size(), List.of()));
  }
}
