package allocgrade.cli;

import picocli.CommandLine.Command;

@Command(name = "autograde", hidden = true)
final class AutogradeCommand {}
