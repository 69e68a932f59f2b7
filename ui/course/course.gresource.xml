<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>course.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-class-window.ui</file>
    <file>pw-course-menu.ui</file>
    <file>pw-expression-dialog.ui</file>
    <file>pw-expression-entry.ui</file>
    <file>pw-language-dialog.ui</file>
    <file>pw-operand-dialog.ui</file>
    <file>pw-test-panel.ui</file>
    <file>pw-word-row.ui</file>
  </gresource>
</gresources>
