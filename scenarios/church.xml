<?xml version="1.0" encoding="UTF-8"?>
<!--
  A reconstruction in the spirit of the study for a printed church in Neratovice. Its drawings are
  not available, so every dimension and duration here is our own. The study gives the way of working:
  two robots with their own service points, a tower crane that lifts 4000 kg at 40 m, prefabs printed
  in the nave and turned behind it, platforms, braces, and a wall that both robots print together.

  An oval nave of 36 x 24 m rises in five lifts of 3 m. Its shell leans inwards by 3 degrees. A ramp
  winds up between the shell and an upright core, a flight to each lift. The tower is 21 m high.
  The heads of the shell's doors and windows are printed on formwork. The roof is left out.
-->
<scenario version="1" name="Church (a reconstruction)" start="2027-04-05T06:00">
  <process bead-width="60 mm" layer-height="20 mm" speed="250 mm/s"/>
  <material min-layer-time="3 min"/>
  <curing lift="3 d" bear="3 d" stand="5 d"/>
  <supply id="north" x="-8" y="16" hose="70 m" mixer-rate="1.2 m3/h" silo="30 t" reorder="8 t" refill="3 h"/>
  <supply id="south" x="-8" y="-16" hose="70 m" mixer-rate="1.2 m3/h" silo="30 t" reorder="8 t" refill="3 h"/>
  <!-- For a third and a fourth robot, which would otherwise share a mixer. -->
  <supply id="third" x="8" y="16" hose="70 m" mixer-rate="1.2 m3/h" silo="30 t" reorder="8 t" refill="3 h"/>
  <supply id="fourth" x="8" y="-16" hose="70 m" mixer-rate="1.2 m3/h" silo="30 t" reorder="8 t" refill="3 h"/>
  <robot id="R1" supply="north"/>
  <robot id="R2" supply="south"/>
  <platform max-span="7.5 m" mass="2 t"/>
  <crane id="K1" x="-2" y="17" rig-time="10 min" hoist-speed="30 m/min" slew-time="80 s"
         trolley-speed="40 m/min" hook-height="38 m" rigging-height="3 m">
    <capacity radius="20 m" load="8 t"/>
    <capacity radius="40 m" load="4000 kg"/>
    <capacity radius="48 m" load="3 t"/>
  </crane>
  <handling points="22,-8 36,-8 36,8 22,8" turn-time="10 min"/>
  <crew id="carpenters" size="4"/>
  <bracing above="5 m" duration="4 h" remove="2 h" uses="carpenters:2"/>

  <level id="L1" z="0">
    <wall id="shell-1" height="3 m" thickness="240 mm" lean="3 deg">
      <path closed="true" points="14.4,-7.2 via 18,0 14.4,7.2 via 0,12 -14.4,7.2
            via -18,0 -14.4,-7.2 via 0,-12"/>
      <opening at="6.8 m" width="3 m" to="2.6 m"/>
      <opening at="54.4 m" width="3 m" to="2.6 m"/>
    </wall>
    <wall id="arcade" height="3 m" thickness="400 mm" pattern="truss" lintels="true">
      <path closed="true" points="11.7,-3.6 via 13.5,0 11.7,3.6 via 0,7.5 -11.7,3.6
            via -13.5,0 -11.7,-3.6 via 0,-7.5"/>
      <opening at="3 m" width="2.4 m" to="2.4 m"/>
      <opening at="13 m" width="2.4 m" to="2.4 m"/>
      <opening at="19.6 m" width="2.4 m" to="2.4 m"/>
      <opening at="26.2 m" width="2.4 m" to="2.4 m"/>
      <opening at="36.4 m" width="2.4 m" to="2.4 m"/>
      <opening at="46.4 m" width="2.4 m" to="2.4 m"/>
      <opening at="53 m" width="2.4 m" to="2.4 m"/>
      <opening at="59.6 m" width="2.4 m" to="2.4 m"/>
    </wall>
    <floor id="ramp-1" on="L1" direction="90 deg"
           points="-7.2,6.122 via 0,7.5 7.2,6.122 7.2,10.73 via 0,11.843 -7.2,10.73"/>
    <floor id="ramp-2" on="L2" direction="0 deg"
           points="13.124,-1.8 via 13.5,0 13.124,1.8 17.497,1.8 via 17.686,0 17.497,-1.8"/>
    <floor id="ramp-3" on="L3" direction="90 deg"
           points="7.2,-6.122 via 0,-7.5 -7.2,-6.122 -7.2,-10.4 via 0,-11.528 7.2,-10.4"/>
    <floor id="ramp-4" on="L4" direction="0 deg"
           points="-13.124,1.8 via -13.5,0 -13.124,-1.8 -17.175,-1.8 via -17.371,0 -17.175,1.8"/>
  </level>
  <level id="L2" z="3" on="L1" platforms="true">
    <wall id="shell-2" height="3 m" thickness="240 mm" lean="3 deg">
      <path closed="true" points="14.306,-7.074 via 17.843,0 14.306,7.074 via 0,11.843 -14.306,7.074
            via -17.843,0 -14.306,-7.074 via 0,-11.843"/>
      <opening at="22 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="30 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="38 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="68 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="76 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="84 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
    </wall>
    <wall id="core-2" height="3 m" thickness="400 mm" pattern="truss">
      <path closed="true" points="11.7,-3.6 via 13.5,0 11.7,3.6 via 0,7.5 -11.7,3.6
            via -13.5,0 -11.7,-3.6 via 0,-7.5"/>
    </wall>
  </level>
  <level id="L3" z="6" on="L2" platforms="true">
    <wall id="shell-3" height="3 m" thickness="240 mm" lean="3 deg">
      <path closed="true" points="14.211,-6.948 via 17.686,0 14.211,6.948 via 0,11.686 -14.211,6.948
            via -17.686,0 -14.211,-6.948 via 0,-11.686"/>
    </wall>
    <copy id="core-3" of="core-2"/>
  </level>
  <level id="L4" z="9" on="L3" platforms="true">
    <wall id="shell-4" height="3 m" thickness="240 mm" lean="3 deg">
      <path closed="true" points="14.117,-6.823 via 17.528,0 14.117,6.823 via 0,11.528 -14.117,6.823
            via -17.528,0 -14.117,-6.823 via 0,-11.528"/>
      <opening at="22 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="30 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="38 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="68 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="76 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
      <opening at="84 m" width="1.2 m" from="0.6 m" to="2.4 m"/>
    </wall>
    <copy id="core-4" of="core-2"/>
  </level>
  <level id="L5" z="12" on="L4" platforms="true">
    <wall id="shell-5" height="3 m" thickness="240 mm" lean="3 deg">
      <path closed="true" points="14.023,-6.697 via 17.371,0 14.023,6.697 via 0,11.371 -14.023,6.697
            via -17.371,0 -14.023,-6.697 via 0,-11.371"/>
    </wall>
    <copy id="core-5" of="core-2"/>
  </level>

  <level id="T1" z="0">
    <group id="belfry">
      <position id="west" x="-28.5" y="0" prints="tower"/>
      <position id="east" x="-23.5" y="0" prints="tower"/>
      <wall id="tower" height="3 m" thickness="500 mm" pattern="truss" joint="true">
        <path closed="true" points="-29,-3.4 -23,-3.4 via -19.6,0 -23,3.4 -29,3.4 via -32.4,0"/>
      </wall>
    </group>
  </level>
  <level id="T2" z="3" on="T1" platforms="true"><copy id="2" of="belfry"/></level>
  <level id="T3" z="6" on="T2" platforms="true"><copy id="3" of="belfry"/></level>
  <level id="T4" z="9" on="T3" platforms="true"><copy id="4" of="belfry"/></level>
  <level id="T5" z="12" on="T4" platforms="true"><copy id="5" of="belfry"/></level>
  <level id="T6" z="15" on="T5" platforms="true"><copy id="6" of="belfry"/></level>
  <level id="T7" z="18" on="T6" platforms="true"><copy id="7" of="belfry"/></level>
</scenario>
