<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <enum id="org.powerset.Powerset.EmptyWord">
    <value nick="epsilon" value="0"/>
    <value nick="lambda" value="1"/>
  </enum>
  <enum id="org.powerset.Powerset.Names">
    <value nick="sets" value="0"/>
    <value nick="short" value="1"/>
    <value nick="letters" value="2"/>
    <value nick="numbers" value="3"/>
    <value nick="auto" value="4"/>
  </enum>
  <enum id="org.powerset.Powerset.Trap">
    <value nick="auto" value="0"/>
    <value nick="complete" value="1"/>
    <value nick="partial" value="2"/>
  </enum>
  <enum id="org.powerset.Powerset.MergedNames">
    <value nick="members" value="0"/>
    <value nick="representative" value="1"/>
  </enum>
  <enum id="org.powerset.Powerset.ColorScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>

  <schema id="org.powerset.Powerset" path="/org/powerset/Powerset/">
    <key name="empty-word" enum="org.powerset.Powerset.EmptyWord">
      <default>'epsilon'</default>
      <summary>How the empty word is written</summary>
    </key>
    <key name="subscripts" type="b">
      <default>false</default>
      <summary>Draw the digits at the end of a name as a subscript</summary>
    </key>
    <key name="names" enum="org.powerset.Powerset.Names">
      <default>'auto'</default>
      <summary>How the states of a computed DFA are named</summary>
    </key>
    <key name="trap" enum="org.powerset.Powerset.Trap">
      <default>'auto'</default>
      <summary>Whether a computed DFA shows its trap state</summary>
    </key>
    <key name="merged-names" enum="org.powerset.Powerset.MergedNames">
      <default>'members'</default>
      <summary>How a state that stands for equivalent states is named</summary>
    </key>
    <key name="minimize-method" type="s">
      <choices>
        <choice value="groups"/>
        <choice value="pairs"/>
      </choices>
      <default>'groups'</default>
      <summary>The method that Minimize teaches</summary>
    </key>
    <key name="lesson-speed" type="d">
      <range min="0.1" max="10"/>
      <default>1</default>
      <summary>How fast lessons play</summary>
    </key>
    <key name="regex-syntax" type="s">
      <choices>
        <choice value="textbook"/>
        <choice value="posix"/>
      </choices>
      <default>'textbook'</default>
      <summary>The syntax of typed regular expressions</summary>
    </key>
    <key name="snap" type="b">
      <default>true</default>
      <summary>Snap dragged states to alignment guides</summary>
    </key>
    <key name="show-captions" type="b">
      <default>true</default>
      <summary>Show the captions under states, on the canvas and in exports</summary>
    </key>
    <key name="color-scheme" enum="org.powerset.Powerset.ColorScheme">
      <default>'system'</default>
      <summary>Light or dark appearance</summary>
    </key>

    <key name="export-format" type="s">
      <default>'png'</default>
      <summary>The suffix of the format last exported</summary>
    </key>
    <key name="export-scale" type="d">
      <default>2</default>
      <summary>The scale of exported PNG pictures</summary>
    </key>
    <key name="export-transparent" type="b">
      <default>false</default>
      <summary>Export pictures with no background</summary>
    </key>
    <key name="export-monochrome" type="b">
      <default>false</default>
      <summary>Export in black and white</summary>
    </key>
    <key name="export-embed" type="b">
      <default>true</default>
      <summary>Let exported pictures carry their document</summary>
    </key>

    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The addresses of recently used files, latest first</summary>
    </key>
    <key name="last-folder" type="s">
      <default>''</default>
      <summary>The address of the folder where a file was last chosen</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1180, 740)</default>
      <summary>The size of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="show-panel" type="b">
      <default>true</default>
      <summary>Show the side panel</summary>
    </key>
    <key name="panel-width" type="i">
      <default>290</default>
      <summary>The width of the side panel</summary>
    </key>
  </schema>
</schemalist>
