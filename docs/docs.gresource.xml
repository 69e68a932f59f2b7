<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/docs">
    <file>architecture.md</file>
    <file>command-line.md</file>
    <file>course-tools.md</file>
    <file>drawing.md</file>
    <file>tables.md</file>
    <file>export.md</file>
    <file>files.md</file>
    <file>images/export.png</file>
    <file>images/groups.png</file>
    <file>images/subsets.png</file>
    <file>jflap.md</file>
    <file>layout.md</file>
    <file>lessons.md</file>
    <file>performance.md</file>
  </gresource>
</gresources>
