<?xml version="1.0" encoding="UTF-8"?>
<!--
  The stacking test for pastes, after S. Z. Jones, J. Res. NIST 125, 125034 (2020): a skirt, then
  one wall of 45 mm as an unbroken zigzag. The layer at which it slumps measures the paste.
  The height, the speeds, the skirt and the printer are our own choice.
-->
<scenario version="1" name="Stacking test" start="2027-05-03T09:00">
  <process bead-width="7 mm" layer-height="1.5 mm" round-bead="true" to-and-fro="true"
           speed="13 mm/s" travel-speed="50 mm/s"/>
  <!-- 60 s of the bead's flow: 10.017 mm2 x 13 mm/s. -->
  <pump prime="0.007813 l"/>
  <gantry id="bench" length="0.5 m" width="0.5 m" height="0.1 m" direction="0 deg"
          erect="0 s" dismantle="0 s" setup="5 min" clean="10 min"/>
  <level id="bed" z="0">
    <wall id="skirt" height="1.5 mm">
      <path closed="true" points="-0.02,-0.02 0.065,-0.02 0.065,0.02 -0.02,0.02"/>
    </wall>
    <wall id="wall" height="45 mm">
      <path points="0,0 0.045,0"/>
    </wall>
  </level>
</scenario>
