<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="sampler.older" id="7" version="0"
                   description="Every construct that the generator implements.">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16" maxValue="100"/>
    </composite>
    <composite name="smallGroupSize">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint8"/>
    </composite>
    <composite name="data8">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="char" length="0"/>
    </composite>
    <composite name="data16">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="data32">
      <type name="length" primitiveType="uint32" maxValue="3000"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
  </types>
  <types>
    <composite name="Shape" description="Refers to types that are declared after it.">
      <type name="sides" primitiveType="uint8"/>
      <ref name="corner" type="Point"/>
      <ref name="code" type="Code"/>
      <ref name="grade" type="Grade"/>
      <ref name="flags" type="Bits16"/>
      <type name="area" primitiveType="double"/>
    </composite>
    <composite name="Point">
      <type name="plane" primitiveType="char"/>
      <ref name="x" type="Meters"/>
      <type name="y" primitiveType="int64"/>
    </composite>
    <type name="Meters" primitiveType="int32"/>
    <type name="Code" primitiveType="char" length="5"/>
    <type name="Ratio" primitiveType="float" presence="optional"/>
    <type name="Age" primitiveType="uint8" presence="optional" nullValue="0"/>
    <type name="Depth" primitiveType="int16" presence="optional" nullValue="-1"/>
    <type name="Serial" primitiveType="uint64" presence="optional" nullValue="18446744073709551614"/>
    <type name="Weight" primitiveType="double" presence="optional" nullValue="-0.5"/>
    <type name="Lift" primitiveType="float" presence="optional" nullValue="0.1"/>
    <type name="Digit" primitiveType="char" presence="optional" nullValue="0"/>
    <enum name="Grade" encodingType="char">
      <validValue name="Good">A</validValue>
      <validValue name="Poor">7</validValue>
    </enum>
    <enum name="Sign" encodingType="int8">
      <validValue name="Least">-127</validValue>
      <validValue name="Most">127</validValue>
    </enum>
    <enum name="Floor" encodingType="int16">
      <validValue name="Cellar">-300</validValue>
      <validValue name="Roof">300</validValue>
    </enum>
    <enum name="Port" encodingType="uint16">
      <validValue name="Low">0</validValue>
      <validValue name="High">65534</validValue>
    </enum>
    <enum name="Era" encodingType="int32">
      <validValue name="Past">-70000</validValue>
      <validValue name="Future">70000</validValue>
    </enum>
    <enum name="Color" encodingType="uint8">
      <validValue name="Red" description="a &quot;warm&quot; &lt;one&gt;">0</validValue>
      <validValue name="Green">254</validValue>
    </enum>
    <set name="Bits8" encodingType="uint8">
      <choice name="first">0</choice>
      <choice name="last">7</choice>
    </set>
    <set name="Bits16" encodingType="uint16">
      <choice name="first">0</choice>
      <choice name="middle">8</choice>
      <choice name="last">15</choice>
    </set>
    <set name="Bits32" encodingType="uint32">
      <choice name="first">0</choice>
      <choice name="middle">16</choice>
      <choice name="last">31</choice>
    </set>
    <set name="Bits64" encodingType="uint64">
      <choice name="first">0</choice>
      <choice name="middle">32</choice>
      <choice name="last">63</choice>
    </set>
  </types>

  <sbe:message name="Numbers" id="1">
    <field name="charValue" id="1" type="char"/>
    <field name="int8Value" id="2" type="int8"/>
    <field name="uint8Value" id="3" type="uint8"/>
    <field name="int16Value" id="4" type="int16"/>
    <field name="uint16Value" id="5" type="uint16"/>
    <field name="int32Value" id="6" type="int32"/>
    <field name="uint32Value" id="7" type="uint32"/>
    <field name="int64Value" id="8" type="int64"/>
    <field name="uint64Value" id="9" type="uint64"/>
    <field name="floatValue" id="10" type="float"/>
    <field name="doubleValue" id="11" type="double"/>
  </sbe:message>
  <sbe:message name="OptionalNumbers" id="2">
    <field name="charValue" id="1" type="char" presence="optional"/>
    <field name="int8Value" id="2" type="int8" presence="optional"/>
    <field name="uint8Value" id="3" type="uint8" presence="optional"/>
    <field name="int16Value" id="4" type="int16" presence="optional"/>
    <field name="uint16Value" id="5" type="uint16" presence="optional"/>
    <field name="int32Value" id="6" type="int32" presence="optional"/>
    <field name="uint32Value" id="7" type="uint32" presence="optional"/>
    <field name="int64Value" id="8" type="int64" presence="optional"/>
    <field name="uint64Value" id="9" type="uint64" presence="optional"/>
    <field name="floatValue" id="10" type="float" presence="optional"/>
    <field name="doubleValue" id="11" type="double" presence="optional"/>
  </sbe:message>
  <sbe:message name="NamedNumbers" id="3">
    <field name="meters" id="1" type="Meters"/>
    <field name="optionalMeters" id="2" type="Meters" presence="optional"/>
    <field name="age" id="3" type="Age"/>
    <field name="requiredAge" id="4" type="Age" presence="required"/>
    <field name="depth" id="5" type="Depth"/>
    <field name="ratio" id="6" type="Ratio"/>
    <field name="serial" id="7" type="Serial"/>
    <field name="weight" id="8" type="Weight"/>
    <field name="lift" id="9" type="Lift"/>
    <field name="digit" id="10" type="Digit"/>
  </sbe:message>
  <sbe:message name="Choices" id="4">
    <field name="grade" id="1" type="Grade" presence="optional"/>
    <field name="sign" id="2" type="Sign" presence="optional"/>
    <field name="floor" id="3" type="Floor" presence="optional"/>
    <field name="port" id="4" type="Port" presence="optional"/>
    <field name="era" id="5" type="Era" presence="optional"/>
    <field name="requiredSign" id="6" type="Sign"/>
    <field name="bits8" id="7" type="Bits8"/>
    <field name="bits16" id="8" type="Bits16"/>
    <field name="bits32" id="9" type="Bits32"/>
    <field name="bits64" id="10" type="Bits64"/>
  </sbe:message>
  <sbe:message name="Drawing" id="5">
    <field name="code" id="1" type="Code"/>
    <field name="shape" id="2" type="Shape"/>
    <field name="center" id="3" type="Point"/>
  </sbe:message>
  <sbe:message name="Padded" id="6" blockLength="24">
    <field name="first" id="1" type="uint8" offset="2"/>
    <field name="second" id="2" type="int32" offset="8"/>
    <field name="third" id="3" type="int16"/>
    <group name="rows" id="4" blockLength="12">
      <field name="cell" id="5" type="int16" offset="4"/>
      <data name="note" id="6" type="data8"/>
    </group>
  </sbe:message>
  <sbe:message name="Tree" id="7">
    <field name="height" id="1" type="int32"/>
    <group name="branches" id="2">
      <field name="reach" id="3" type="Depth"/>
      <group name="twigs" id="4" dimensionType="smallGroupSize">
        <field name="buds" id="5" type="uint8"/>
        <group name="leaves" id="6">
          <field name="grade" id="7" type="Grade"/>
        </group>
      </group>
      <group name="nests" id="8">
        <data name="bird" id="9" type="data8"/>
      </group>
      <data name="carving" id="10" type="data16"/>
    </group>
    <group name="roots" id="11" dimensionType="smallGroupSize">
      <field name="tip" id="12" type="Point"/>
    </group>
  </sbe:message>
  <sbe:message name="Letter" id="8">
    <data name="greeting" id="1" type="data8"/>
    <data name="body" id="2" type="data16"/>
    <data name="enclosure" id="3" type="data32"/>
  </sbe:message>
  <sbe:message name="Ping" id="9">
  </sbe:message>
  <sbe:message name="Paint" id="10">
    <field name="color" id="1" type="Color" presence="optional"/>
  </sbe:message>
</sbe:messageSchema>
