libcore_la_SOURCES += \
	src/material/flow.c src/material/flow.h \
	src/material/fresh.c src/material/fresh.h \
	src/material/interval.h \
	src/material/mix.c \
	src/material/models.c src/material/models.h \
	src/material/regression.c src/material/regression.h \
	src/material/strength.c src/material/strength.h

tests_suites_SOURCES += \
	tests/material/gates_test.c \
	tests/material/mix_test.c \
	tests/material/weather_test.c \
	tests/material/regression_test.c
