<?xml version="1.0" encoding="UTF-8"?>
<!--
  A block of flats of our own invention: six storeys of 19.6 x 9.6 m, with two flats on each and an
  open stairwell between them. Positions, floor units, lintels and order are left to the planner.
  The stairs are bought in, and set with the crane.
  All rates are assumed, to show what is charged. They are nobody's quotation: put in your own.
-->
<scenario version="1" name="Block of flats" start="2027-04-05T06:00">
  <process bead-width="50 mm" layer-height="20 mm" speed="250 mm/s"/>
  <material min-layer-time="3 min"/>
  <curing lift="3 d" bear="3 d" stand="7 d"/>
  <rates currency="EUR" source="assumed, as an example" overhead-per-day="600" concrete-per-m3="300"/>
  <robot id="R1" per-day="450" per-hour="70" mobilisation="2500"/>
  <robot id="R2" per-day="450" per-hour="70" mobilisation="2500"/>
  <crane id="tower" x="0" y="10" per-day="350" per-hour="45" mobilisation="9000">
    <capacity radius="15 m" load="6 t"/>
    <capacity radius="30 m" load="3 t"/>
  </crane>
  <handling points="4,8 18,8 18,17 4,17" turn-time="5 min"/>
  <crew id="concreters" size="4" per-hour="38"/>

  <level id="L1" z="0">
    <group id="storey">
      <mirror x="0">
        <wall id="outer" height="2.76 m" thickness="300 mm" pattern="skins" lintels="true">
          <path points="1.5,-4.65 9.65,-4.65 9.65,4.65 1.5,4.65"/>
          <opening at="1.2 m" width="1.6 m" from="0.9 m" to="2.3 m"/>
          <opening at="5.2 m" width="1.6 m" from="0.9 m" to="2.3 m"/>
          <opening at="18.8 m" width="1.6 m" from="0.9 m" to="2.3 m"/>
          <opening at="22.8 m" width="1.6 m" from="0.9 m" to="2.3 m"/>
        </wall>
        <wall id="stair" height="2.76 m" thickness="200 mm" pattern="skins" lintels="true">
          <path points="1.4,-4.8 1.4,4.8"/>
          <opening at="4.1 m" width="1 m" to="2.1 m"/>
        </wall>
        <wall id="cross" height="2.76 m" thickness="200 mm" pattern="skins" lintels="true">
          <path points="5.5,-4.5 5.5,4.5"/>
          <opening at="3.8 m" width="1.4 m" to="2.1 m"/>
        </wall>
        <floor id="floor" thickness="200 mm" direction="0 deg"
               points="1.3,-4.8 9.8,-4.8 9.8,4.8 1.3,4.8"/>
      </mirror>
    </group>
  </level>
  <level id="L2" z="3"><copy id="2" of="storey"/></level>
  <level id="L3" z="6"><copy id="3" of="storey"/></level>
  <level id="L4" z="9"><copy id="4" of="storey"/></level>
  <level id="L5" z="12"><copy id="5" of="storey"/></level>
  <level id="L6" z="15"><copy id="6" of="storey"/></level>

  <task id="topping-1" on="L1" duration="8 h" uses="concreters:4 tower" wait="2 d"/>
  <task id="topping-2" on="L2" duration="8 h" uses="concreters:4 tower" wait="2 d"/>
  <task id="topping-3" on="L3" duration="8 h" uses="concreters:4 tower" wait="2 d"/>
  <task id="topping-4" on="L4" duration="8 h" uses="concreters:4 tower" wait="2 d"/>
  <task id="topping-5" on="L5" duration="8 h" uses="concreters:4 tower" wait="2 d"/>
  <task id="topping-6" on="L6" duration="8 h" uses="concreters:4 tower" wait="2 d"/>
  <task id="insulation-1" after="topping-1" duration="10 h" uses="concreters:2"/>
  <task id="insulation-2" after="topping-2" duration="10 h" uses="concreters:2"/>
  <task id="insulation-3" after="topping-3" duration="10 h" uses="concreters:2"/>
  <task id="insulation-4" after="topping-4" duration="10 h" uses="concreters:2"/>
  <task id="insulation-5" after="topping-5" duration="10 h" uses="concreters:2"/>
  <task id="insulation-6" after="topping-6" duration="10 h" uses="concreters:2"/>
  <task id="stairs-1" after="topping-1" duration="3 h" uses="concreters:2 tower"/>
  <task id="stairs-2" after="topping-2" duration="3 h" uses="concreters:2 tower"/>
  <task id="stairs-3" after="topping-3" duration="3 h" uses="concreters:2 tower"/>
  <task id="stairs-4" after="topping-4" duration="3 h" uses="concreters:2 tower"/>
  <task id="stairs-5" after="topping-5" duration="3 h" uses="concreters:2 tower"/>
</scenario>
