<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-jflap">
    <comment>JFLAP document</comment>
    <comment xml:lang="de">JFLAP-Dokument</comment>
    <comment xml:lang="es">documento de JFLAP</comment>
    <comment xml:lang="pt_BR">Documento do JFLAP</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.powerset.Powerset"/>
    <glob pattern="*.jff"/>
    <glob pattern="*.jflap"/>
  </mime-type>
</mime-info>
