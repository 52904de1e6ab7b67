"""A two-storey IFC house, from the file to its PDF."""

from __future__ import annotations

from pathlib import Path

from case import Case

Points = list[tuple[float, float]]
LENGTH, DEPTH, STOREY, SLAB = 14.0, 10.0, 2.9, 0.2


class Model:
    """An IFC file of prisms, in metres."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.origin = self.put("IFCCARTESIANPOINT((0.,0.,0.))")
        self.up = self.put("IFCDIRECTION((0.,0.,1.))")
        self.context = self.put(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{self.axes(0)},$)")
        units = self.put(f"IFCUNITASSIGNMENT(({self.put('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)')}))")
        project = self.rooted("IFCPROJECT", f"'House',$,$,$,$,({self.context}),{units}")
        self.storey = self.building = self.rooted("IFCBUILDING", "'House',$,$,$,$,$,.ELEMENT.,$,$,$")
        self.rooted("IFCRELAGGREGATES", f"$,$,{project},({self.building})")

    def put(self, text: str) -> str:
        self.lines.append(f"#{len(self.lines) + 1}={text};\n")
        return f"#{len(self.lines)}"

    def rooted(self, kind: str, rest: str) -> str:
        return self.put(f"{kind}('{len(self.lines):022d}',$,{rest})")

    def axes(self, z: float) -> str:
        return self.put(f"IFCAXIS2PLACEMENT3D({self.put(f'IFCCARTESIANPOINT((0.,0.,{z:f}))')},$,$)")

    def begin_storey(self, name: str, z: float) -> None:
        at = self.put(f"IFCLOCALPLACEMENT($,{self.axes(z)})")
        self.storey = self.rooted("IFCBUILDINGSTOREY", f"'{name}',$,$,{at},$,$,.ELEMENT.,{z:f}")
        self.rooted("IFCRELAGGREGATES", f"$,$,{self.building},({self.storey})")

    def box(self, kind: str, name: str, corners: Points, bottom: float, top: float) -> str:
        (x0, y0), (x1, y1) = corners
        points = [self.put(f"IFCCARTESIANPOINT(({x:f},{y:f}))") for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
        outline = self.put(f"IFCPOLYLINE(({','.join([*points, points[0]])}))")
        profile = self.put(f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outline})")
        solid = self.put(f"IFCEXTRUDEDAREASOLID({profile},{self.axes(0)},{self.up},{top - bottom:f})")
        body = self.put(f"IFCSHAPEREPRESENTATION({self.context},'Body','SweptSolid',({solid}))")
        shape = self.put(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        at = self.put(f"IFCLOCALPLACEMENT($,{self.axes(bottom)})")
        element = self.rooted(kind, f"'{name}',$,$,{at},{shape},$,$")
        if kind != "IFCOPENINGELEMENT":
            self.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", f"$,$,({element}),{self.storey}")
        return element

    def wall(self, name: str, corners: Points, z: float, sill: float) -> None:
        """It has an opening 1 m wide in every 3.5 m."""
        wall = self.box("IFCWALL", name, corners, z, z + STOREY - SLAB)
        (x0, y0), (x1, y1) = corners
        for k in range(int(max(x1 - x0, y1 - y0) / 3.5)):
            at = 1.5 + 3.5 * k
            hole = [(x0 + at, y0), (x0 + at + 1, y1)] if x1 - x0 > y1 - y0 else [(x0, y0 + at), (x1, y0 + at + 1)]
            opening = self.box("IFCOPENINGELEMENT", "", hole, z + sill, z + 2.1)
            self.rooted("IFCRELVOIDSELEMENT", f"$,$,{wall},{opening}")

    def text(self) -> str:
        head = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));\n"
        return f"ISO-10303-21;\nHEADER;\n{head}ENDSEC;\nDATA;\n{''.join(self.lines)}ENDSEC;\nEND-ISO-10303-21;\n"


def house() -> str:
    model = Model()
    for name, z in (("Ground floor", 0.0), ("First floor", STOREY)):
        model.begin_storey(name, z)
        model.wall("South", [(0, 0), (LENGTH, 0.3)], z, 0.9)
        model.wall("North", [(0, DEPTH - 0.3), (LENGTH, DEPTH)], z, 0.9)
        model.wall("West", [(0, 0), (0.3, DEPTH)], z, 0.9)
        model.wall("East", [(LENGTH - 0.3, 0), (LENGTH, DEPTH)], z, 0.9)
        model.wall("Spine", [(0, 4.875), (LENGTH, 5.125)], z, 0)
        for x in (4.3, 10.5):
            model.wall("Partition", [(x, 0), (x + 0.15, 5)], z, 0)
            model.wall("Partition", [(x, 5), (x + 0.15, DEPTH)], z, 0)
        model.box("IFCSLAB", "Ceiling", [(0, 0), (LENGTH, DEPTH)], z + STOREY - SLAB, z + STOREY)
    return model.text()


def cases(scratch: str | Path) -> list[Case]:
    path = Path(scratch) / "house.ifc"
    path.write_text(house())
    words = ["render", str(path), "-o", str(path.with_suffix(".pdf"))]
    return [Case("A two-storey IFC house to its PDF", words, budget_s=10)]
