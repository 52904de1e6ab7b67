tests_suites_SOURCES += \
	tests/scenarios/bungalow_test.c \
	tests/scenarios/church_test.c \
	tests/scenarios/flats_test.c \
	tests/scenarios/shipped.c tests/scenarios/shipped.h \
	tests/scenarios/trial_house_test.c
