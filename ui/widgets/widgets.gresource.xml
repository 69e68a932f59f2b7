<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-expression-entry.ui</file>
    <file>widgets.css</file>
  </gresource>
</gresources>
