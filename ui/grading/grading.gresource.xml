<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>grading.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-grades-window.ui</file>
  </gresource>
</gresources>
