<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-expression-dialog.ui</file>
  </gresource>
</gresources>
