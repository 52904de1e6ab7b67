libcore_la_SOURCES += \
	src/study/plan_cut.c src/study/plan_cut.h \
	src/study/section.c src/study/section.h \
	src/study/setting_out.c src/study/setting_out.h \
	src/study/stages.c src/study/stages.h \
	src/study/standing.c src/study/standing.h \
	src/study/comparison.c src/study/comparison.h \
	src/study/cost.c src/study/cost.h \
	src/study/cured.c src/study/cured.h \
	src/study/day_events.c src/study/day_events.h \
	src/study/days.c src/study/days.h \
	src/study/lifts.c src/study/lifts.h \
	src/study/mishaps.c src/study/mishaps.h \
	src/study/trial.c src/study/trial.h \
	src/study/varied.c src/study/varied.h \
	src/study/payoff.c src/study/payoff.h \
	src/study/quantities.c src/study/quantities.h \
	src/study/verdict.c

tests_suites_SOURCES += \
	tests/study/views_test.c \
	tests/study/cost_test.c \
	tests/study/trial_test.c \
	tests/study/days_test.c \
	tests/study/quantities_test.c \
	tests/study/comparison_test.c

include src/study/replan/Makefile.inc
