libcore_la_SOURCES += \
	src/player/assets.h \
	src/player/building.c \
	src/player/data.h \
	src/player/machines.c \
	src/player/player.c src/player/player.h \
	src/player/rows.c \
	src/player/seating.c src/player/seating.h \
	src/player/values.c src/player/values.h \
	src/player/ways.c

# The page, its style, and then the modules, each after those that it imports.
PLAYER_WEB = \
	src/player/web/page.html \
	src/player/web/style.css \
	src/player/web/packed.js \
	src/player/web/words.js \
	src/player/web/dom.js \
	src/player/web/palette.js \
	src/player/web/geometry.js \
	src/player/web/nozzle.js \
	src/player/web/tracks.js \
	src/player/web/bars.js \
	src/player/web/plan.js \
	src/player/web/scene_site.js \
	src/player/web/scene_robots.js \
	src/player/web/scene_cranes.js \
	src/player/web/scene.js \
	src/player/web/camera.js \
	src/player/web/gestures.js \
	src/player/web/paint_plan.js \
	src/player/web/triangles.js \
	src/player/web/paint_solid.js \
	src/player/web/view.js \
	src/player/web/panel.js \
	src/player/web/clock.js \
	src/player/web/ticks.js \
	src/player/web/paint_gantt.js \
	src/player/web/gantt.js \
	src/player/web/main.js

tests_suites_SOURCES += \
	tests/player/browser.c \
	tests/player/browser.h \
	tests/player/page_test.c \
	tests/player/play_test.c \
	tests/player/seating_test.c

nodist_libcore_la_SOURCES = player_assets.c
CLEANFILES = player_assets.c
EXTRA_DIST += $(PLAYER_WEB) src/player/web/types.js src/player/embed.sh \
	tests/player/checks.js tests/player/driver.js

player_assets.c: $(PLAYER_WEB) src/player/embed.sh src/player/Makefile.inc
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) src/player/embed.sh $(PLAYER_WEB)) >$@.new && mv $@.new $@
