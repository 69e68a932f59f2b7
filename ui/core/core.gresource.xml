<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>core.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-job-row.ui</file>
    <file>pw-page.ui</file>
  </gresource>
</gresources>
