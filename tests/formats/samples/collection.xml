<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE collection SYSTEM "BioC.dtd">
<collection>
  <source>Samples</source><date>20250101</date><key>samples.key</key>
  <document>
    <id>d1</id>
    <passage>
      <infon key="type">title</infon><offset>0</offset><text>Müller cells</text>
      <annotation id="1"><location offset="0" length="6"/><text>Müller</text></annotation>
    </passage>
    <passage><offset>13</offset><text>they grew at 37°C.</text></passage>
  </document>
  <document>
    <id>d2</id>
    <passage>
      <offset>2</offset>
      <sentence><offset>2</offset><text>one</text></sentence>
      <sentence><offset>5</offset><text>two</text></sentence>
    </passage>
  </document>
</collection>
