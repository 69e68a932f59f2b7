<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>canvas.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-alphabet.ui</file>
    <file>pw-editor-menus.ui</file>
    <file>pw-editor.ui</file>
    <file>pw-inline-entry.ui</file>
    <file>pw-selection-bar.ui</file>
    <file>pw-welcome.ui</file>
  </gresource>
</gresources>
