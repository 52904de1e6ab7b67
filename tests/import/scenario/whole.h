/* A scenario with every kind of element, and a drawing for it. */
#ifndef SP_TESTS_IMPORT_SCENARIO_WHOLE_H
#define SP_TESTS_IMPORT_SCENARIO_WHOLE_H

#include "import/scenario/fixture.h"

static inline const char *whole_scenario(void)
{
    scratch_file("line.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n8\nA\n10\n0\n20\n9\n11\n5\n21\n9\n"
                             "0\nENDSEC\n0\nEOF\n");
    return "<scenario version='1' name='All' start='2027-03-01T06:00'>\n"
           "<calendar><work days='Mon-Sat'/><holiday date='2027-03-08'/></calendar>\n"
           "<process speed='0,2 m/s' acceleration='none'/><weather temperature='-2 °C'/>\n"
           "<material><strength age='1 d' value='9 MPa'/></material><curing lift='1 d 12 h'/>\n"
           "<robot id='A' reach='18ft'/><crew id='c' size='2'/>\n"
           "<crane id='T' x='-5' y='500 mm'><capacity radius='40 m' load='4 t'/></crane>\n"
           "<task id='job' duration='2 h' after='W' uses='c:2 T' on='L'/>\n"
           "<vary key='A.setup' min='1 h' mode='2 h' max='3 h'/>\n"
           "<level id='L' z='0'><deck points='0,0 9,0 9,9'/><group id='G'>\n"
           "<position id='P' x='2' y='2' prints='W' robot='A'/>\n"
           "<wall id='W' height='1 m' thickness='.3 m' pattern='Truss' joint='False'>\n"
           "<path points='0,0 4,0 via 5,1 4,2'/><opening at='1 m' width='1 m'/></wall></group>\n"
           "<mirror x='9'><repeat count='2' dy='2'><prefab id='F' height='1 m'>\n"
           "<circle x='7' y='1' r='0.5'/><install on='L' x='1' y='1'/></prefab></repeat></mirror>\n"
           "<wall id='D' height='1 m'><drawing file='line.dxf' units='m'/></wall></level>\n"
           "<level id='M' z='1' on='L'><copy id='up' of='G' turn='90 deg'/></level>\n"
           "<level id='N' z='2' more-positions='true'><void points='1,1 2,1 2,2'/>\n"
           "<floor id='roof' points='0,0 4,0 4,2 0,2' direction='90 deg'>\n"
           "<reinforce every='0.3 m' duration='5 min' uses='c'/></floor></level>\n"
           "<no-go points='20,0 22,0 22,2'/><handling points='-9,0 -6,0 -6,9' turn-time='5 min'/>\n"
           "<reflector id='pole' x='-3' y='12'/><order of='P job up'/>\n"
           "<steps rhythm='7 d'><step id='S' positions='P up'/></steps>\n"
           "</scenario>\n";
}

#endif
