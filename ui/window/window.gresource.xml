<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/powerset/Powerset/css">
    <file>window.css</file>
  </gresource>
  <gresource prefix="/org/powerset/Powerset/ui">
    <file>pw-preferences.ui</file>
    <file>pw-tools-menu.ui</file>
    <file>pw-window.ui</file>
    <file>uncomposited.css</file>
  </gresource>
</gresources>
