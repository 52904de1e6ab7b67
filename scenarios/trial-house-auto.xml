<?xml version="1.0" encoding="UTF-8"?>
<!--
  The house of trial-house.xml with every choice left to the planner: it has no positions, no steps
  and no layout of prefabs. Floors are outlines, lintels are asked for, and the other prefabs are
  drawn at the origin, in the pose in which they are printed. See docs/prefabs.md.

        z     west wing     middle     east wing
       9.0                             L7, terrace
       7.5                  L6
       6.0    L5W                      L5E
       4.5                  L4
       3.0    L3W                      L3E
       1.5                  L2
       0.0    L1, veranda

  The origin is the middle of the plan, with y to the north. Only the south half is written, and
  mirrored. A storey is 2.7 m of wall, a floor unit of 240 mm and 60 mm of topping.
-->
<scenario version="1" name="Trial House, planned" start="2027-04-05T07:00">
  <process bead-width="50 mm" layer-height="10 mm" speed="200 mm/s"/>
  <material density="2100 kg/m3" min-layer-time="3 min" max-layer-time="45 min"/>
  <curing lift="5 d" bear="5 d" stand="15 d"/>
  <robot id="R1" reach="5.6 m" height="3.2 m" mass="2500 kg"/>
  <crane id="tower" x="0" y="10" lift-time="20 min">
    <capacity radius="14 m" load="6 t"/>
    <capacity radius="20 m" load="4 t"/>
    <capacity radius="30 m" load="2.5 t"/>
  </crane>
  <handling points="2,7 14,7 14,15 2,15"/>

  <level id="L1" z="0" on="ground">
    <deck points="-14,-5.35 -2.35,-5.35 -2.35,5.35 -14,5.35"/>

    <!-- Two leaves with 150 mm for insulation between them; the outer hides the floor's edge. -->
    <mirror y="0">
      <wall id="entrance" height="3 m" pattern="skins" lintels="true">
        <path points="-2.35,-5 -6.5,-5 -6.5,0" thickness="200 mm" to="2.7 m">
          <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
          <opening at="5.9 m" width="1.5 m" to="2.1 m"/>
        </path>
        <path points="-2.35,-5.3 -6.8,-5.3 -6.8,0" thickness="100 mm">
          <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
          <opening at="6.5 m" width="1.5 m" to="2.1 m"/>
        </path>
      </wall>
    </mirror>

    <!-- The inside of a wing: two rooms, and a round lobby at the foot of the stairs. -->
    <group id="rooms">
      <wall id="partition" height="2.7 m" thickness="100 mm" pattern="skins">
        <path points="-6.4,0 -3.85,0"/>
        <path points="-2.65,-1.15 via -3.8,0 -2.65,1.15">
          <opening at="0.55 m" width="0.8 m"/>
          <opening at="2.26 m" width="0.8 m"/>
        </path>
      </wall>
      <floor id="floor" points="-6.55,-4.9 -2.5,-4.9 -2.5,4.9 -6.55,4.9"/>
      <mirror y="0">
        <wall id="spine" height="2.7 m" thickness="300 mm" pattern="skins" lintels="true">
          <path points="-2.5,-4.9 -2.5,0"/>
          <opening at="3.85 m" width="0.9 m" to="2.1 m"/>
        </wall>
        <prefab id="sill" height="50 mm" thickness="200 mm" pose="inverted" nest="true">
          <path points="0,0 1.5,0"/>
          <install x="-4.5" y="-5.275"/>
        </prefab>
        <copy id="gable-sill" of="sill" dx="-2.275" dy="2.775"/>
      </mirror>
    </group>

    <!-- Three hollow columns, whose heads carry two beams and a roof in front of the doors.
         The roof's other edge rests on a steel angle along the gable. -->
    <group id="veranda">
      <repeat count="3" dy="4.5">
        <wall id="column" height="2.2 m" thickness="100 mm">
          <circle x="-8.8" y="-4.5" r="0.2"/>
        </wall>
        <prefab id="head" height="0.2 m" thickness="200 mm" nest="true">
          <circle x="0" y="0" r="0.25"/>
          <install x="-8.8" y="-4.5"/>
        </prefab>
      </repeat>
      <repeat count="2" dy="4.5">
        <prefab id="beam" height="0.3 m" thickness="300 mm" pattern="truss" nest="true">
          <path points="0,0 4.5,0"/>
          <install x="-8.8" y="-2.25"/>
        </prefab>
      </repeat>
      <repeat count="8" dy="1.125">
        <prefab id="canopy" height="1.12 m" thickness="200 mm" pattern="truss" pose="side"
                nest="true">
          <path points="0,0 2.1,0"/>
          <install x="-7.9" y="-3.9375" covers="-8.95,-4.5 -6.85,-4.5 -6.85,-3.375 -8.95,-3.375"/>
        </prefab>
      </repeat>
    </group>
  </level>

  <level id="L2" z="1.5" on="ground">
    <deck points="-2.35,-5.35 2.35,-5.35 2.35,5.35 -2.35,5.35"/>

    <!-- A room on each side of the stair hall. The wings' spine walls close the bay's sides. -->
    <mirror id="middle" y="0">
      <wall id="front" height="3 m" pattern="skins" lintels="true">
        <path points="-2.35,-5 2.35,-5" thickness="200 mm" to="2.7 m">
          <opening at="0.6 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
          <opening at="2.9 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
        </path>
        <path points="-2.35,-5.3 2.35,-5.3" thickness="100 mm">
          <opening at="0.6 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
          <opening at="2.9 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
        </path>
      </wall>
      <wall id="hall" height="2.7 m" thickness="300 mm" pattern="folded" lintels="true">
        <path points="-2.35,-1.25 2.35,-1.25"/>
        <opening at="1.9 m" width="0.9 m" to="2.1 m"/>
      </wall>
      <floor id="slab" points="-2.35,-5.05 2.35,-5.05 2.35,-1.25 -2.35,-1.25"/>
      <mirror x="0">
        <prefab id="front-sill" height="50 mm" thickness="200 mm" pose="inverted" nest="true">
          <path points="0,0 1.2,0"/>
          <install x="1.15" y="-5.275"/>
        </prefab>
      </mirror>
    </mirror>

    <!-- Half flights of 8 risers lead from the landing to both wings. The stairwell is boarded
         over while the level is printed. -->
    <prefab id="down-west" height="1 m" pose="side" nest="true">
      <path closed="true" points="0,0 0,0.1875 0.25,0.1875 0.25,0.375 0.5,0.375 0.5,0.5625
        0.75,0.5625 0.75,0.75 1,0.75 1,0.9375 1.25,0.9375 1.25,1.125 1.5,1.125 1.5,1.3125
        1.75,1.3125 1.75,1.1625 0.2,0"/>
      <install x="-1.475" y="-0.55"/>
    </prefab>
    <copy id="up-west" of="down-west" dy="1.1"/>
    <copy id="up-east" of="down-west" dx="2.95" dy="1.1"/>
    <prefab id="landing" height="1.2 m" thickness="240 mm" pattern="truss" pose="side" nest="true">
      <path points="0,0 2.5,0"/>
      <install x="0" y="0"/>
    </prefab>
  </level>

  <level id="L3E" z="3" on="ground">
    <deck points="2.35,-5.35 6.85,-5.35 6.85,5.35 2.35,5.35"/>
    <copy id="3E" of="wing" mirror-x="0"/>
  </level>

  <level id="L3W" z="3" on="L1">
    <deck points="-6.85,-5.35 -2.35,-5.35 -2.35,5.35 -6.85,5.35"/>

    <!-- As L1, with windows for the doors to the veranda. -->
    <group id="wing">
      <mirror y="0">
        <wall id="outer" height="3 m" pattern="skins" lintels="true">
          <path points="-2.35,-5 -6.5,-5 -6.5,0" thickness="200 mm" to="2.7 m">
            <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
            <opening at="5.9 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
          </path>
          <path points="-2.35,-5.3 -6.8,-5.3 -6.8,0" thickness="100 mm">
            <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
            <opening at="6.5 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
          </path>
        </wall>
      </mirror>
      <copy id="up" of="rooms"/>
    </group>
  </level>

  <level id="L4" z="4.5" on="L2">
    <copy id="4" of="middle"/>
    <copy id="4-down-west" of="down-west"/>
    <copy id="4-up-west" of="up-west"/>
    <copy id="4-up-east" of="up-east"/>
    <copy id="4-down-east" of="down-west" dx="2.95"/>
    <copy id="4-landing" of="landing"/>
  </level>

  <level id="L5E" z="6" on="L3E">
    <copy id="5E" of="wing" mirror-x="0"/>
  </level>

  <level id="L5W" z="6" on="L3W">
    <copy id="5W" of="wing"/>
  </level>

  <!-- A glazed lantern, which is not printed, covers the stair hall. -->
  <level id="L6" z="7.5" on="L4">
    <copy id="6" of="middle"/>
    <copy id="6-down-west" of="down-west"/>
    <copy id="6-up-east" of="up-east"/>
    <copy id="6-down-east" of="4-down-east"/>
  </level>

  <!-- The roof terrace. Its free deck also serves to print what stands on the west wing's roof. -->
  <level id="L7" z="9" on="L5E">
    <mirror y="0">
      <wall id="terrace" height="1.5 m" thickness="300 mm" pattern="folded">
        <path points="2.65,-5.2 6.7,-5.2 6.7,0" to="1.05 m"/>
        <path points="2.5,-5.35 2.5,-1.1"/>
      </wall>
      <repeat count="2" dy="2.675">
        <prefab id="gable-cap" height="50 mm" thickness="300 mm" pose="inverted" nest="true">
          <path points="0,0 2.67,0"/>
          <install x="6.7" y="-4.0125"/>
        </prefab>
        <prefab id="gable-parapet" height="0.6 m" thickness="200 mm" pattern="truss" nest="true">
          <path points="0,0 2.67,0"/>
          <install on="L5W" x="-6.75" y="-4.0125"/>
        </prefab>
      </repeat>
      <repeat count="2" dx="1.95">
        <prefab id="cap" height="50 mm" thickness="300 mm" pose="inverted" nest="true">
          <path points="0,0 1.95,0"/>
          <install x="3.625" y="-5.2"/>
        </prefab>
      </repeat>
      <repeat count="2" dx="-2">
        <prefab id="parapet" height="0.6 m" thickness="200 mm" pattern="truss" nest="true">
          <path points="0,0 2,0"/>
          <install on="L5W" x="-3.65" y="-5.25"/>
        </prefab>
      </repeat>
      <!-- The west wall of the top rooms, where they rise above the west wing. -->
      <repeat count="2" dy="2.125">
        <prefab id="attic" height="1.5 m" thickness="300 mm" pattern="folded" nest="true">
          <path points="0,0 2.12,0"/>
          <install on="L5W" x="-2.5" y="-4.2875"/>
        </prefab>
      </repeat>
    </mirror>
  </level>
</scenario>
