#!/bin/sh
# Gradescope runs this for each hand-in. To try it elsewhere, set AUTOGRADER_ROOT.
root=${AUTOGRADER_ROOT:-/autograder}
results=$root/results/results.json
mkdir -p "$root/results"

# This stands if the grader fails. It has no score, because that is never the student's fault.
cat >"$results" <<'JSON'
{"output": "The grader failed, so there is no score yet. This is not your fault: tell the course staff.",
 "output_format": "text", "stdout_visibility": "hidden", "tests": []}
JSON

# CI stops the launcher from preparing a faster start for runs that never come.
CI=true ALLOCGRADE_JAVA_OPTS=-Xmx192m sh "$root/source/allocgrade" autograde gradescope \
  "$root/submission" --whole-rubric "$root/source/whole-rubric" >"$results.partial" &&
  mv "$results.partial" "$results"
rm -f "$results.partial"
