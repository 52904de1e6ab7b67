libcore_la_SOURCES += \
	src/study/batch/batch.c src/study/batch/batch.h \
	src/study/batch/exact.c \
	src/study/batch/identity.c src/study/batch/identity.h \
	src/study/batch/journal.c src/study/batch/journal.h \
	src/study/batch/lineup.c src/study/batch/lineup.h \
	src/study/batch/runner.c \
	src/study/batch/shards.c \
	src/study/batch/study.h

tests_suites_SOURCES += \
	tests/cli/shards_test.c \
	tests/study/batch_test.c
