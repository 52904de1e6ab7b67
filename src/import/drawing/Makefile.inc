libcore_la_SOURCES += src/import/drawing/drawing.h
