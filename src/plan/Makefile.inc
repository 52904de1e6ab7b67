include src/plan/layout/Makefile.inc
