libcore_la_SOURCES += \
	src/plan/layout/advance.c \
	src/plan/layout/balance.c \
	src/plan/layout/cells.c \
	src/plan/layout/cells.h \
	src/plan/layout/cover.c \
	src/plan/layout/cover.h \
	src/plan/layout/deal.c \
	src/plan/layout/deck.c \
	src/plan/layout/deck.h \
	src/plan/layout/demand.c \
	src/plan/layout/demand.h \
	src/plan/layout/discs.c \
	src/plan/layout/discs.h \
	src/plan/layout/fleet.c \
	src/plan/layout/fleet.h \
	src/plan/layout/footing.c \
	src/plan/layout/footing.h \
	src/plan/layout/layout.c \
	src/plan/layout/layout.h \
	src/plan/layout/lots.c \
	src/plan/layout/overruns.c \
	src/plan/layout/part.c \
	src/plan/layout/part.h \
	src/plan/layout/pieces.c \
	src/plan/layout/pieces.h \
	src/plan/layout/place.c \
	src/plan/layout/place.h \
	src/plan/layout/refusal.c \
	src/plan/layout/refusal.h \
	src/plan/layout/remarks.c \
	src/plan/layout/remarks.h \
	src/plan/layout/roundtrip.c \
	src/plan/layout/seams.c \
	src/plan/layout/seeds.c \
	src/plan/layout/seeds.h \
	src/plan/layout/shape.c \
	src/plan/layout/shape.h \
	src/plan/layout/share.c \
	src/plan/layout/share.h \
	src/plan/layout/shrink.c \
	src/plan/layout/storey.c \
	src/plan/layout/storey.h \
	src/plan/layout/support.c \
	src/plan/layout/support.h \
	src/plan/layout/unplaced.c \
	src/plan/layout/workload.c \
	src/plan/layout/workload.h

tests_suites_SOURCES += \
	tests/plan/layout/fixture.c \
	tests/plan/layout/fixture.h \
	tests/plan/layout/given_test.c \
	tests/plan/layout/judge.c \
	tests/plan/layout/limits_test.c \
	tests/plan/layout/placed_test.c \
	tests/plan/layout/property_test.c
