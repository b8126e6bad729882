package allocgrade.sandbox.rewrite;

import allocgrade.finding.Finding;
import allocgrade.sandbox.hooks.SourceMap;
import allocgrade.sandbox.hooks.StaticScope;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A hand-in, ready to be loaded.
 *
 * @param classes rewritten class files by binary name, the link class among them
 * @param allocatorScope what to initialise before the allocator is made
 * @param refusal why it cannot be run at all, if that is so
 */
public record Program(
    Map<String, byte[]> classes,
    String allocatorClass,
    SourceMap sources,
    List<StaticScope> scopes,
    int allocatorScope,
    @Nullable Finding refusal) {

  static Program refused(Finding why) {
    return new Program(Map.of(), "", new SourceMap(), List.of(), StaticScope.NONE, why);
  }
}
