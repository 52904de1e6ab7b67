libcore_la_SOURCES += \
	src/study/comparison.c src/study/comparison.h \
	src/study/cost.c src/study/cost.h \
	src/study/payoff.c src/study/payoff.h \
	src/study/quantities.c src/study/quantities.h \
	src/study/verdict.c

tests_suites_SOURCES += \
	tests/study/cost_test.c \
	tests/study/quantities_test.c \
	tests/study/comparison_test.c
