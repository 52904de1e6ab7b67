libcore_la_SOURCES += src/toolpath/pattern/pattern.h
