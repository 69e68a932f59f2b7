<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>words.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-word-panel.ui</file>
    <file>pw-word-row.ui</file>
  </gresource>
</gresources>
