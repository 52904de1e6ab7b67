libcore_la_SOURCES += \
	src/study/comparison.c src/study/comparison.h \
	src/study/verdict.c

tests_suites_SOURCES += \
	tests/study/comparison_test.c
