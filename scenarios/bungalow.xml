<?xml version="1.0" encoding="UTF-8"?>
<!-- A bungalow of 9 x 10 m. It names no positions, so the planner places the robot. -->
<scenario version="1" name="Bungalow" start="2027-05-03T06:00">
  <!-- Three shifts on weekdays, as a wall left unfinished overnight gets a cold joint. -->
  <calendar>
    <work days="Mon-Fri" from="06:00" to="06:00"/>
  </calendar>
  <process bead-width="50 mm" layer-height="20 mm" speed="200 mm/s"/>
  <level id="floor" z="0">
    <deck points="0,0 9,0 9,10 0,10"/>
    <!-- The south half; the north is its mirror image. -->
    <mirror y="5">
      <wall id="outer" height="2.5 m" thickness="400 mm" pattern="truss">
        <path points="0,5 0,0 8,0 turn 90 deg 9,1 9,5"/>
        <!-- A door and a window, measured along the path, each under the seat of its lintel. -->
        <opening at="6.5 m" width="1.5 m" to="2.1 m"/>
        <opening at="6.3 m" width="1.9 m" from="2.1 m"/>
        <opening at="10.5 m" width="1.5 m" from="0.9 m" to="2.1 m"/>
        <opening at="10.3 m" width="1.9 m" from="2.1 m"/>
      </wall>
      <wall id="inner" height="2.5 m" thickness="150 mm" pattern="skins">
        <path points="4.5,0.2 4.5,4.2 8.8,4.2"/>
        <opening at="4.4 m" width="0.9 m"/>
      </wall>
      <repeat count="2" dy="0.7" install-dx="4" install-dy="0">
        <prefab id="lintel" height="0.4 m" thickness="400 mm" pattern="truss">
          <path points="1,1 2.9,1"/>
          <install x="2.25" y="0"/>
        </prefab>
      </repeat>
    </mirror>
  </level>
</scenario>
