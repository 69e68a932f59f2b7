<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>shell.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>uncomposited.css</file>
    <file>pw-job-row.ui</file>
    <file>pw-page.ui</file>
    <file>pw-preferences.ui</file>
    <file>pw-window.ui</file>
  </gresource>
</gresources>
