package org.jruntest.tcl.oo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders the implementations of a method: those of mixins, the object's own, and then those of its
 * class and superclasses. One that is reached twice takes the later place.
 */
final class ChainBuilder {
  /** A call, which may name no method. It is unfiltered if a filter of the same object makes it. */
  record Request(@Nullable String method, CallChain.Kind kind, boolean unfiltered) {}

  /** One walk through the classes, which takes either what mixins give or all the rest. */
  private record Search(String name, boolean wantsMixed, @Nullable Members filterDeclarer) {}

  private final Members own;
  private final TclClass type;
  private final CallChain.Kind kind;
  private final List<CallChain.Link> links = new ArrayList<>();
  private final Set<String> filtersSeen = new HashSet<>();

  private ChainBuilder(Members own, TclClass type, CallChain.Kind kind) {
    this.own = own;
    this.type = type;
    this.kind = kind;
  }

  /** The chain for an instance of the class that has these members of its own. */
  static CallChain build(Members own, TclClass type, Request request) {
    ChainBuilder builder = new ChainBuilder(own, type, request.kind());
    boolean special = request.kind().isSpecial();
    if (!special && !request.unfiltered()) {
      builder.addFilters();
    }
    int filters = builder.links.size();
    if (request.method() != null) {
      builder.addMethod(request.method(), request.kind() == CallChain.Kind.PUBLIC, null);
    }
    boolean unknown = !special && builder.links.size() == filters;
    if (unknown) {
      builder.addMethod("unknown", false, null);
    }
    return new CallChain(List.copyOf(builder.links), request, unknown);
  }

  private void addFilters() {
    for (TclClass mixin : own.mixins) {
      addFiltersOf(mixin, true, true);
    }
    addDeclaredFilters(own);
    addFiltersOf(type, false, true);
    addFiltersOf(type, false, false);
  }

  private void addFiltersOf(TclClass at, boolean mixed, boolean wantsMixed) {
    for (TclClass mixin : at.members.mixins) {
      addFiltersOf(mixin, true, wantsMixed);
    }
    if (mixed == wantsMixed) {
      addDeclaredFilters(at.members);
    }
    for (TclClass parent : at.superclasses) {
      addFiltersOf(parent, mixed, wantsMixed);
    }
  }

  private void addDeclaredFilters(Members declarer) {
    for (String name : declarer.filters) {
      if (filtersSeen.add(name)) {
        addMethod(name, false, declarer);
      }
    }
  }

  private void addMethod(String name, boolean needsExport, @Nullable Members filterDeclarer) {
    Method method = kind.isSpecial() ? null : own.methods.get(name);
    if (method != null && needsExport && !method.exported()) {
      return;
    }
    boolean undecided = needsExport && method == null;
    Search ofMixins = new Search(name, true, filterDeclarer);
    for (TclClass mixin : own.mixins) {
      walk(mixin, ofMixins, true, undecided);
    }
    walk(type, ofMixins, false, undecided);
    add(method, filterDeclarer);
    walk(type, new Search(name, false, filterDeclarer), false, undecided);
  }

  /** On each path, the first declaration of the name decides whether it is exported. */
  private void walk(TclClass at, Search search, boolean mixed, boolean needsExport) {
    for (TclClass mixin : at.members.mixins) {
      walk(mixin, search, true, needsExport);
    }
    Method method =
        switch (kind) {
          case CONSTRUCTOR -> at.constructor;
          case DESTRUCTOR -> at.destructor;
          default -> at.members.methods.get(search.name());
        };
    if (method != null && needsExport && !method.exported()) {
      return;
    }
    if (mixed == search.wantsMixed()) {
      add(method, search.filterDeclarer());
    }
    for (TclClass parent : at.superclasses) {
      walk(parent, search, mixed, needsExport && method == null);
    }
  }

  private void add(@Nullable Method method, @Nullable Members filterDeclarer) {
    if (method != null && method.body() != null) {
      CallChain.Link link = new CallChain.Link(method, filterDeclarer);
      links.remove(link);
      links.add(link);
    }
  }
}
