libcore_la_SOURCES += src/plan/layout/layout.h
