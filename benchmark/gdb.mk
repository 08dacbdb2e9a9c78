# Starts a runtest for each of GDB's SCRIPTS, with the options that its "make -j check" gives.
check: $(SCRIPTS:%=check/%)

check/%:
	mkdir -p outputs/$*
	-$(RUNTEST) --status GDB_PARALLEL=yes --outdir=outputs/$* $*.exp
