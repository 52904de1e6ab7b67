/* The types of element in IFC 2X3, 4 and 4X3. */
#ifndef SP_IMPORT_IFC_TYPES_H
#define SP_IMPORT_IFC_TYPES_H

/* "IfcWall" for "IFCWALL". NULL for what is not a physical element, such as an opening. */
const char *sp_ifc_element_type(const char *capitals);

#endif
