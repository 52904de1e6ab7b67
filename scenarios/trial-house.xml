<?xml version="1.0" encoding="UTF-8"?>
<!--
  A reconstruction of Trial House 01 of the 3D STAR project: see docs/trial-house.md.

  A split-level house of 13.7 x 10.7 m on a slope. Two wings flank a middle bay that holds the
  stairs. Its nine floors lie at seven levels, half a storey apart, and each floor is one step.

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
  The ground slabs, and the retaining walls between them, are there before printing starts.
-->
<scenario version="1" name="Trial House" start="2027-04-05T07:00">
  <process bead-width="50 mm" layer-height="10 mm" speed="200 mm/s"/>
  <material density="2100 kg/m3" min-layer-time="3 min" max-layer-time="45 min"/>
  <curing lift="5 d" bear="5 d" stand="15 d"/>
  <robot id="R1" reach="5.6 m" height="3.2 m" mass="2500 kg"/>
  <crane id="tower" x="0" y="10" lift-time="20 min">
    <capacity radius="14 m" load="6 t"/>
    <capacity radius="20 m" load="4 t"/>
    <capacity radius="30 m" load="2.5 t"/>
  </crane>

  <!-- Each bay has its turn every third week, so its floor has cured when the robot is back. -->
  <steps rhythm="7 d">
    <step id="S1" positions="TP1 TP2 TP3"/>
    <step id="S2" positions="TP4 TP5"/>
    <step id="S3" positions="TP6 TP7"/>
    <step id="S4" positions="TP8 TP9"/>
    <step id="S5" positions="TP10 TP11"/>
    <step id="S6" positions="TP12 TP13"/>
    <step id="S7" positions="TP14 TP15"/>
    <step id="S8" positions="TP16 TP17"/>
    <step id="S9" positions="TP18 TP19"/>
  </steps>

  <level id="L1" z="0" on="ground">
    <deck points="-14,-5.35 -2.35,-5.35 -2.35,5.35 -14,5.35"/>
    <position id="TP1" x="-3.8" y="-2.2"/>
    <position id="TP2" x="-3.8" y="2.2"/>
    <position id="TP3" x="-10.6" y="0" prints="veranda"/>

    <!-- Two leaves with 150 mm for insulation between them; the outer hides the floor's edge.
         Above each opening a wider one, open to the top, is the seat of its lintel. -->
    <mirror y="0">
      <wall id="entrance" height="3 m" pattern="skins">
        <path points="-2.35,-5 -6.5,-5 -6.5,0" thickness="200 mm" to="2.7 m">
          <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
          <opening at="1.25 m" width="1.8 m" from="2.1 m"/>
          <opening at="5.9 m" width="1.5 m" to="2.1 m"/>
          <opening at="5.75 m" width="1.8 m" from="2.1 m"/>
        </path>
        <path points="-2.35,-5.3 -6.8,-5.3 -6.8,0" thickness="100 mm">
          <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
          <opening at="1.25 m" width="1.8 m" from="2.1 m"/>
          <opening at="6.5 m" width="1.5 m" to="2.1 m"/>
          <opening at="6.35 m" width="1.8 m" from="2.1 m"/>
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
      <mirror y="0">
        <wall id="spine" height="2.7 m" thickness="300 mm" pattern="skins">
          <path points="-2.5,-4.9 -2.5,0"/>
          <opening at="3.85 m" width="0.9 m" to="2.1 m"/>
          <opening at="3.7 m" width="1.2 m" from="2.1 m"/>
        </wall>
        <prefab id="door-lintel" height="0.6 m" thickness="300 mm" pattern="skins">
          <path points="-4.65,-1.4 -4.65,-0.2"/>
          <install x="-2.5" y="-0.6"/>
        </prefab>
        <prefab id="lintel" height="0.9 m" pattern="skins">
          <path points="-4.7,-4.45 -2.9,-4.45" thickness="200 mm" to="0.6 m"/>
          <path points="-4.7,-4.75 -2.9,-4.75" thickness="100 mm"/>
          <install x="-4.5" y="-5.125"/>
        </prefab>
        <copy id="gable-lintel" of="lintel" dy="0.55" install-dx="-2.125" install-dy="2.625"/>
        <prefab id="sill" height="50 mm" thickness="200 mm">
          <path points="-4.55,-3.62 -3.05,-3.62"/>
          <install x="-4.5" y="-5.275"/>
        </prefab>
        <copy id="gable-sill" of="sill" dy="0.28" install-dx="-2.275" install-dy="2.775"/>
        <!-- Floor units are printed on their side: their height here is their width in place. -->
        <repeat count="4" dx="0.35" install-dx="0" install-dy="1.225">
          <prefab id="floor" height="1.22 m" thickness="240 mm" pattern="truss">
            <path points="-6.15,-4.5 -6.15,-0.45"/>
            <install x="-4.525" y="-4.2875"/>
          </prefab>
        </repeat>
      </mirror>
    </group>

    <!-- Three hollow columns, whose heads carry two beams and a roof in front of the doors.
         The roof's other edge rests on a steel angle along the gable. -->
    <group id="veranda">
      <repeat count="3" dy="4.5">
        <wall id="column" height="2.2 m" thickness="100 mm">
          <circle x="-8.8" y="-4.5" r="0.2"/>
        </wall>
      </repeat>
      <repeat count="3" dy="1" install-dy="4.5">
        <prefab id="head" height="0.2 m" thickness="200 mm">
          <circle x="-13.3" y="-1" r="0.25"/>
          <install x="-8.8" y="-4.5"/>
        </prefab>
      </repeat>
      <repeat count="2" dx="-0.5" install-dx="0" install-dy="4.5">
        <prefab id="beam" height="0.3 m" thickness="300 mm" pattern="truss">
          <path points="-12,-2.25 -12,2.25"/>
          <install x="-8.8" y="-2.25"/>
        </prefab>
      </repeat>
      <mirror y="0">
        <repeat count="4" dy="0.4" install-dy="1.125">
          <prefab id="canopy" height="1.12 m" thickness="200 mm" pattern="truss">
            <path points="-11.6,-2.7 -9.5,-2.7"/>
            <install x="-7.9" y="-3.9375"/>
          </prefab>
        </repeat>
      </mirror>
    </group>
  </level>

  <level id="L2" z="1.5" on="ground">
    <deck points="-2.35,-5.35 2.35,-5.35 2.35,5.35 -2.35,5.35"/>
    <position id="TP4" x="0" y="-2.45"/>
    <position id="TP5" x="0" y="2.45"/>

    <!-- A room on each side of the stair hall. The wings' spine walls close the bay's sides. -->
    <mirror id="middle" y="0">
      <wall id="front" height="3 m" pattern="skins">
        <path points="-2.35,-5 2.35,-5" thickness="200 mm" to="2.7 m">
          <opening at="0.6 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
          <opening at="0.45 m" width="1.5 m" from="2.1 m"/>
          <opening at="2.9 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
          <opening at="2.75 m" width="1.5 m" from="2.1 m"/>
        </path>
        <path points="-2.35,-5.3 2.35,-5.3" thickness="100 mm">
          <opening at="0.6 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
          <opening at="0.45 m" width="1.5 m" from="2.1 m"/>
          <opening at="2.9 m" width="1.2 m" from="0.9 m" to="2.1 m"/>
          <opening at="2.75 m" width="1.5 m" from="2.1 m"/>
        </path>
      </wall>
      <wall id="hall" height="2.7 m" thickness="300 mm" pattern="folded">
        <path points="-2.35,-1.25 2.35,-1.25"/>
        <opening at="1.9 m" width="0.9 m" to="2.1 m"/>
        <opening at="1.75 m" width="1.2 m" from="2.1 m"/>
      </wall>
      <prefab id="hall-lintel" height="0.6 m" thickness="300 mm" pattern="skins">
        <path points="1.18,-3.05 1.18,-1.85"/>
        <install x="0" y="-1.25"/>
      </prefab>
      <mirror x="0">
        <prefab id="front-lintel" height="0.9 m" pattern="skins">
          <path points="1.85,-3.2 1.85,-1.7" thickness="200 mm" to="0.6 m"/>
          <path points="2.15,-3.2 2.15,-1.7" thickness="100 mm"/>
          <install x="1.15" y="-5.125"/>
        </prefab>
        <prefab id="front-sill" height="50 mm" thickness="200 mm">
          <path points="1.54,-3.05 1.54,-1.85"/>
          <install x="1.15" y="-5.275"/>
        </prefab>
      </mirror>
      <repeat count="4" dy="0.35" install-dx="1.175" install-dy="0">
        <prefab id="slab" height="1.17 m" thickness="240 mm" pattern="truss">
          <path points="-1.9,-4.65 1.9,-4.65"/>
          <install x="-1.7625" y="-3.15"/>
        </prefab>
      </repeat>
    </mirror>

    <!-- Half flights of 8 risers lead from the landing to both wings. They are printed on their
         side in the hall, whose stairwell is boarded over until they are lifted. -->
    <prefab id="down-west" height="1 m">
      <path closed="true" points="-2.1,-0.95 -2.1,-0.7625 -1.85,-0.7625 -1.85,-0.575 -1.6,-0.575
        -1.6,-0.3875 -1.35,-0.3875 -1.35,-0.2 -1.1,-0.2 -1.1,-0.0125 -0.85,-0.0125 -0.85,0.175
        -0.6,0.175 -0.6,0.3625 -0.35,0.3625 -0.35,0.2125 -1.9,-0.95"/>
      <install x="-1.475" y="-0.55"/>
    </prefab>
    <copy id="up-west" of="down-west" dx="0.8" install-dx="0" install-dy="1.1"/>
    <copy id="up-east" of="down-west" dx="1.6" install-dx="2.95" install-dy="1.1"/>
    <prefab id="landing" height="1.2 m" thickness="240 mm" pattern="truss">
      <path points="-1.25,0.75 1.25,0.75"/>
      <install x="0" y="0"/>
    </prefab>
  </level>

  <level id="L3E" z="3" on="ground">
    <deck points="2.35,-5.35 6.85,-5.35 6.85,5.35 2.35,5.35"/>
    <position id="TP6" x="3.8" y="-2.2"/>
    <position id="TP7" x="3.8" y="2.2"/>
    <copy id="3E" of="wing" mirror-x="0"/>
  </level>

  <level id="L3W" z="3" on="L1">
    <deck points="-6.85,-5.35 -2.35,-5.35 -2.35,5.35 -6.85,5.35"/>
    <position id="TP8" x="-3.8" y="-2.2"/>
    <position id="TP9" x="-3.8" y="2.2"/>

    <!-- As L1, with windows for the doors to the veranda. -->
    <group id="wing">
      <mirror y="0">
        <wall id="outer" height="3 m" pattern="skins">
          <path points="-2.35,-5 -6.5,-5 -6.5,0" thickness="200 mm" to="2.7 m">
            <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
            <opening at="1.25 m" width="1.8 m" from="2.1 m"/>
            <opening at="5.9 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
            <opening at="5.75 m" width="1.8 m" from="2.1 m"/>
          </path>
          <path points="-2.35,-5.3 -6.8,-5.3 -6.8,0" thickness="100 mm">
            <opening at="1.4 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
            <opening at="1.25 m" width="1.8 m" from="2.1 m"/>
            <opening at="6.5 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
            <opening at="6.35 m" width="1.8 m" from="2.1 m"/>
          </path>
        </wall>
      </mirror>
      <copy id="up" of="rooms"/>
    </group>
  </level>

  <level id="L4" z="4.5" on="L2">
    <position id="TP10" x="0" y="-2.45"/>
    <position id="TP11" x="0" y="2.45"/>
    <copy id="4" of="middle"/>
    <copy id="4-down-west" of="down-west"/>
    <copy id="4-up-west" of="up-west"/>
    <copy id="4-up-east" of="up-east"/>
    <copy id="4-down-east" of="down-west" dx="2.4" install-dx="2.95"/>
    <copy id="4-landing" of="landing"/>
  </level>

  <level id="L5E" z="6" on="L3E">
    <position id="TP12" x="3.8" y="-2.2"/>
    <position id="TP13" x="3.8" y="2.2"/>
    <copy id="5E" of="wing" mirror-x="0"/>
  </level>

  <level id="L5W" z="6" on="L3W">
    <position id="TP14" x="-3.8" y="-2.2"/>
    <position id="TP15" x="-3.8" y="2.2"/>
    <copy id="5W" of="wing"/>
  </level>

  <!-- A glazed lantern, which is not printed, covers the stair hall. -->
  <level id="L6" z="7.5" on="L4">
    <position id="TP16" x="0" y="-2.45"/>
    <position id="TP17" x="0" y="2.45"/>
    <copy id="6" of="middle"/>
    <copy id="6-down-west" of="down-west"/>
    <copy id="6-up-east" of="up-east"/>
    <copy id="6-down-east" of="4-down-east"/>
  </level>

  <!-- The roof terrace. Its free deck also serves to print what stands on the west wing's roof. -->
  <level id="L7" z="9" on="L5E">
    <position id="TP18" x="3.75" y="-1.6"/>
    <position id="TP19" x="3.75" y="1.6"/>
    <mirror y="0">
      <wall id="terrace" height="1.5 m" thickness="300 mm" pattern="folded">
        <path points="2.65,-5.2 6.7,-5.2 6.7,0" to="1.05 m"/>
        <path points="2.5,-5.35 2.5,-1.1"/>
      </wall>
      <repeat count="2" dy="0.4" install-dy="2.675">
        <prefab id="gable-cap" height="50 mm" thickness="300 mm">
          <path points="3.2,-4.1 5.87,-4.1"/>
          <install x="6.7" y="-4.0125"/>
        </prefab>
      </repeat>
      <repeat count="2" dy="0.4" install-dx="1.95" install-dy="0">
        <prefab id="cap" height="50 mm" thickness="300 mm">
          <path points="3.2,-3.3 5.15,-3.3"/>
          <install x="3.625" y="-5.2"/>
        </prefab>
      </repeat>
      <repeat count="2" dy="0.3" install-dy="2.675">
        <prefab id="gable-parapet" height="0.6 m" thickness="200 mm" pattern="truss">
          <path points="3.2,-4.8 5.87,-4.8"/>
          <install on="L5W" x="-6.75" y="-4.0125"/>
        </prefab>
      </repeat>
      <repeat count="2" dx="0.3" install-dx="-2">
        <prefab id="parapet" height="0.6 m" thickness="200 mm" pattern="truss">
          <path points="4.95,-2.4 4.95,-0.4"/>
          <install on="L5W" x="-3.65" y="-5.25"/>
        </prefab>
      </repeat>
      <!-- The west wall of the top rooms, where they rise above the west wing. -->
      <repeat count="2" dx="0.45" install-dx="0" install-dy="2.125">
        <prefab id="attic" height="1.5 m" thickness="300 mm" pattern="folded">
          <path points="5.7,-2.4 5.7,-0.28"/>
          <install on="L5W" x="-2.5" y="-4.2875"/>
        </prefab>
      </repeat>
    </mirror>
  </level>

  <!-- Assumed, not measured, and used by `risk` alone. Each likeliest value is the planned one. -->
  <vary key="process.speed" min="150 mm/s" mode="200 mm/s" max="220 mm/s"/>
  <vary key="robot.setup" min="45 min" mode="1 h" max="3 h"/>
  <vary key="crane.lift-time" min="15 min" mode="20 min" max="40 min"/>
  <vary key="curing.lift" min="4 d" mode="5 d" max="7 d"/>
  <vary key="curing.bear" min="4 d" mode="5 d" max="7 d"/>
  <vary key="curing.stand" min="12 d" mode="15 d" max="21 d"/>
</scenario>
