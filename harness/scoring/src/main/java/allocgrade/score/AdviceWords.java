package allocgrade.score;

import allocgrade.io.Decimals;
import allocgrade.plan.Probe;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.trace.Operations;
import java.util.regex.Pattern;

/** Measures and workloads in plain words. */
final class AdviceWords {
  private static final Pattern BLANK = Pattern.compile("\\{([a-z-]+)}");

  private AdviceWords() {}

  /** Returns the start of a sentence, such as "An operation takes 412 steps". */
  static String measure(String name, String value) {
    String words =
        switch (name) {
          case "utilisation" -> "At the peak, payload fills %s of the memory that was touched";
          case "steps-per-operation" -> "An operation takes %s steps";
          case "steps" -> "The run takes %s steps";
          case "growth-with-blocks" ->
              "In a full memory, freeing and replacing a block takes %s steps for every 10 live blocks";
          case "growth-with-holes" -> "Finding a large hole takes %s steps for every 5 small holes";
          case "footprint-bytes" -> "The allocator touches %s bytes of the memory";
          case "efficiency" -> "Payload fills %s of the memory when the first request is refused";
          case "share-of-ideal" ->
              "The memory holds %s of the blocks that would fit with no overhead";
          case "overhead-per-byte" -> "A byte of payload costs %s bytes more";
          case "overhead-growth" ->
              "After a long run, a byte of payload takes %s more memory than early on";
          case "emptiest-module" ->
              "Payload fills %s of the emptiest module when the first request is refused";
          case "locality" -> "The block that was freed last is reused first in %s of the rounds";
          case "shrunk-in-place" -> "Of the blocks that shrink, %s stay where they are";
          case "granted", "requests-granted" -> "The allocator grants %s requests";
          case "granted-share" -> "The allocator grants %s of the requests";
          case "refused" -> "The allocator refuses %s requests";
          case "needless-refusals" ->
              "The allocator refuses %s requests though enough bytes are free in all";
          case "gap-refusals" -> "The allocator refuses %s requests though a gap would hold them";
          case "failures-despite-space" ->
              "The allocator refuses %s of the requests though enough bytes are free in all";
          case "activations" -> "Banks are switched on %s times";
          case "ops-per-second" -> "The allocator makes %s operations in a simulated second";
          case "ops-per-joule" -> "The allocator makes %s operations with a simulated joule";
          case "compiler-warnings" -> "The number of compiler warnings is %s";
          case "longest-method" -> "The longest method has %s lines";
          default -> "The figure for " + name.replace('-', ' ') + " is %s";
        };
    return words.replace("%s", value);
  }

  /** Returns a sentence that says what a probe does, or nothing. */
  static String workload(Probe probe) {
    String words =
        switch (probe.scenario()) {
          case "random" ->
              "It makes {operations} requests and frees in random order, with about {live} blocks of {sizes} live.";
          case "lifo" ->
              "Each round allocates {blocks} blocks of {sizes}, then frees the newer half of all.";
          case "fifo" ->
              "Each round allocates {blocks} blocks of {sizes}, then frees the older half of all.";
          case "alternating" ->
              "It allocates small and large blocks in turn, frees the large ones, and asks for slightly larger ones.";
          case "growing" ->
              "It makes a few blocks larger with reallocate, {rounds} times each, while small blocks come and go.";
          case "exhaustion" ->
              "It fills the memory to its last byte, frees some blocks, and fills it again.";
          case "whole-memory" ->
              "It fills the memory with very large blocks, and mixes small ones at each end.";
          case "refill", "spread" -> "It allocates blocks of {sizes} until one is refused.";
          case "overhead" ->
              "It fills the memory early in a long mix of blocks of {sizes}, and again at its end.";
          case "locality" ->
              "It frees a few equal blocks that lie apart, and watches whose space is reused first.";
          case "rounds" ->
              "It allocates one block of {sizes}, uses it and frees it, {rounds} times.";
          case "scaling" ->
              "It frees and allocates in a full memory with very many blocks, and then among very many small holes.";
          case "shrinking" ->
              "It halves blocks of {sizes} with reallocate, while there are holes below them.";
          case "cut-holes" -> "It cuts the memory into holes, and then asks for blocks of {sizes}.";
          case "arrivals" ->
              "Requests arrive at random, and each holds its block for a random time.";
          case "trace" ->
              "It replays a trace of "
                  + Operations.fromBytes(probe.trace()).size()
                  + " operations from the rubric.";
          default -> "";
        };
    return BLANK.matcher(words).replaceAll(blank -> setting(probe, blank.group(1)));
  }

  private static String setting(Probe probe, String name) {
    Object value =
        Scenarios.named(probe.scenario()).orElseThrow().settings().stream()
            .filter(setting -> setting.name().equals(name))
            .findFirst()
            .map(setting -> (Object) Settings.of(probe).get(setting))
            .orElseThrow();
    if (value instanceof Sizes sizes) {
      return (sizes.least() == sizes.most() ? "" : sizes.least() + " to ")
          + Decimals.count(sizes.most(), "byte");
    }
    return value.toString();
  }

  /** Returns a size in the largest unit of which it is ten or more. */
  static String bytes(long bytes) {
    if (bytes >= 10 << 20) {
      return Math.round(bytes / (double) (1 << 20)) + " MiB";
    }
    return bytes >= 10 << 10 ? Math.round(bytes / 1024.0) + " KiB" : Decimals.count(bytes, "byte");
  }
}
