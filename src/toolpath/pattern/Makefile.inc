libcore_la_SOURCES += \
	src/toolpath/pattern/fit.c src/toolpath/pattern/fit.h \
	src/toolpath/pattern/pattern.c src/toolpath/pattern/pattern.h \
	src/toolpath/pattern/stretch.c src/toolpath/pattern/stretch.h \
	src/toolpath/pattern/web.c src/toolpath/pattern/web.h

tests_suites_SOURCES += \
	tests/toolpath/pattern/fixture.h \
	tests/toolpath/pattern/pattern_test.c \
	tests/toolpath/pattern/property_test.c \
	tests/toolpath/pattern/refusal_test.c
