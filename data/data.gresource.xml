<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/icons/scalable/apps">
    <file alias="org.powerset.Powerset.svg">icons/org.powerset.Powerset.svg</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset">
    <file>examples/a-or-b-star.jff</file>
    <file>examples/door.jff</file>
    <file>examples/eight-state-partial-dfa.jff</file>
    <file>examples/ends-in-abb.jff</file>
    <file>examples/five-state-nfa.jff</file>
    <file>examples/six-state-dfa.jff</file>
    <file>examples/then.jff</file>
    <file>examples/three-state-lambda.jff</file>
    <file>examples/three-state-nfa.jff</file>
    <file>examples/two-lambda-branches.jff</file>
    <file>examples/two-state-nfa.jff</file>
  </gresource>
</gresources>
