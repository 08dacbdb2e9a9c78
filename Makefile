# The GNU targets, on top of Maven: make, make check, make install PREFIX=DIR, make uninstall.

prefix = /usr/local
PREFIX = $(prefix)
MVN = mvn -B

version := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
archive := target/jruntest-$(version).tar.gz
sources := pom.xml runtest dejagnu $(wildcard *.c README.md) \
  $(shell find baseboards config docs include lib libexec src/dist src/main)

root = $(DESTDIR)$(PREFIX)
# What was installed, so that neither uninstalling nor upgrading leaves files behind.
manifest = share/dejagnu/installed-files

.PHONY: all check install uninstall clean
.DELETE_ON_ERROR:

all: $(archive)

$(archive): $(sources)
	$(MVN) -q -Dquick -Pdist package

check:
	$(MVN) verify

install: $(archive)
	@if [ -f "$(root)/share/dejagnu/runtest.exp" ]; then \
	  echo "DejaGnu is installed in $(root); remove it, or choose another PREFIX" >&2; exit 1; \
	fi
	@$(MAKE) -s uninstall
	umask 022 && mkdir -p "$(root)/share/dejagnu" && \
	  tar -tzf $(archive) | sed '/\/$$/d; s|^[^/]*/||' >"$(root)/$(manifest)" && \
	  sed 's|^|jruntest-$(version)/|' "$(root)/$(manifest)" | \
	  tar -xzof $(archive) -C "$(root)" --strip-components=1 -T -

uninstall:
	if [ -f "$(root)/$(manifest)" ]; then \
	  cd "$(root)" && xargs rm -f $(manifest) <$(manifest) && \
	  find share/dejagnu share/doc/jruntest -depth -type d -empty -delete; \
	fi

clean:
	rm -rf target
