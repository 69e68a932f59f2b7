<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>help.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-example-card.ui</file>
    <file>pw-examples.ui</file>
    <file>pw-manual.ui</file>
    <file>pw-shortcuts.ui</file>
  </gresource>
</gresources>
