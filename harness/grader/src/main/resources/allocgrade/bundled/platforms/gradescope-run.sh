#!/bin/sh
# Gradescope runs this for each hand-in. To try it elsewhere, set AUTOGRADER_ROOT.
root=${AUTOGRADER_ROOT:-/autograder}
results=$root/results/results.json
mkdir -p "$root/results"

# This stands if the grader fails. Gradescope needs a score, or tests that each have one,
# so there is one test that is worth nothing.
cat >"$results" <<'JSON'
{"output": "The grader failed, so there is no score yet. This is not your fault: tell the course staff.",
 "output_format": "text", "stdout_visibility": "hidden",
 "tests": [{"name": "The grader failed", "status": "failed", "score": 0, "max_score": 0, "visibility": "visible",
            "output": "Gradescope shows 0 until the staff run the autograder again. That 0 is not your grade."}]}
JSON

# CI stops the launcher from preparing a faster start for runs that never come.
CI=true ALLOCGRADE_JAVA_OPTS=-Xmx192m sh "$root/source/allocgrade" autograde gradescope \
  "$root/submission" --whole-rubric "$root/source/whole-rubric" >"$results.partial" &&
  mv "$results.partial" "$results"
rm -f "$results.partial"
