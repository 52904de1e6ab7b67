libcore_la_SOURCES += \
	src/plan/contacts.c src/plan/contacts.h \
	src/plan/loads.c src/plan/loads.h \
	src/plan/order.c src/plan/order.h \
	src/plan/planner.c src/plan/planner.h \
	src/plan/routes.c src/plan/routes.h \
	src/plan/sequence.c src/plan/sequence.h

include src/plan/layout/Makefile.inc
include src/plan/prefabs/Makefile.inc
include src/plan/project/Makefile.inc
include src/plan/bound/Makefile.inc
include src/plan/reflectors/Makefile.inc
