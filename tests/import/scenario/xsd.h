/* The XML Schema that follows from the reader's table of elements. */
#ifndef SP_TESTS_IMPORT_SCENARIO_XSD_H
#define SP_TESTS_IMPORT_SCENARIO_XSD_H

/* What scenarios/seqprint.xsd must hold. The caller frees it. */
char *xsd_text(void);

#endif
