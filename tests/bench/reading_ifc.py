"""Reading IFC: a model that is mostly furniture and properties, and one of walls alone."""

from __future__ import annotations

from pathlib import Path

from case import Case

HEAD = """ISO-10303-21;
HEADER;
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCPROJECT('project',$,'Benchmark',$,$,$,$,$,#2);
#2=IFCUNITASSIGNMENT((#3));
#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#4=IFCDIRECTION((0.,0.,1.));
"""


class Model:
    def __init__(self) -> None:
        self.lines: list[str] = []

    def add(self, record: str) -> str:
        name = f"#{len(self.lines) + 10}"
        self.lines.append(f"{name}= {record};\n")
        return name

    def box(self, kind: str, x: int, y: int, z: int, size: tuple[int, int, int]) -> str:
        point = self.add(f"IFCCARTESIANPOINT(({x}.,{y}.,{z}.))")
        placement = self.add(f"IFCLOCALPLACEMENT($,{self.add(f'IFCAXIS2PLACEMENT3D({point},$,$)')})")
        profile = self.add(f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{size[0]}.,{size[1]}.)")
        solid = self.add(f"IFCEXTRUDEDAREASOLID({profile},$,#4,{size[2]}.)")
        body = self.add(f"IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({solid}))")
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        return self.add(f"{kind}('{len(self.lines):022}',$,'Part',$,$,{placement},{shape},$,$)")


def write_model(path: Path, walls: int, faces_per_wall: int) -> float:
    """Writes walls with a window each, among loose faces and properties; returns its megabytes."""
    model = Model()
    for i in range(walls):
        x, y = 5000 * (i % 50), 4000 * (i // 50)
        wall = model.box("IFCWALL", x, y, 0, (4000, 300, 2700))
        window = model.box("IFCOPENINGELEMENT", x, y, 900, (1200, 400, 1200))
        model.add(f"IFCRELVOIDSELEMENT('{i:022}',$,$,$,{wall},{window})")
        for j in range(faces_per_wall):
            corners = [model.add(f"IFCCARTESIANPOINT(({x + j / 7:.9f},{y + k / 3:.9f},{j}.))") for k in range(3)]
            loop = model.add(f"IFCPOLYLOOP(({','.join(corners)}))")
            model.add(f"IFCFACE(({model.add(f'IFCFACEOUTERBOUND({loop},.T.)')}))")
            model.add(f"IFCPROPERTYSINGLEVALUE('H\\X2\\00F6\\X0\\he',$,IFCLENGTHMEASURE({j}.),$)")
    path.write_text(HEAD + "".join(model.lines) + "ENDSEC;\nEND-ISO-10303-21;\n")
    return path.stat().st_size / 1e6


def cases(scratch: Path) -> list[Case]:
    furnished, bare = scratch / "furnished.ifc", scratch / "bare.ifc"
    megabytes = write_model(furnished, 500, 250)
    write_model(bare, 5000, 0)
    return [
        Case(f"Inspect {megabytes:.0f} MB of IFC with 500 walls", ["inspect", str(furnished)], input_mb=megabytes),
        Case("Inspect 5000 IFC walls with windows", ["inspect", str(bare)]),
    ]
