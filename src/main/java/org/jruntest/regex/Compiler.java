package org.jruntest.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a syntax tree into a {@link Program}, and into the parts that know how to find groups. */
final class Compiler {
  /** A level of parentheses adds at most four levels to the tree. Back references add more. */
  private static final int MAX_DEPTH = 4 * (Parser.MAX_NESTING + 1);

  private final Program program;
  private int depth;

  Compiler(Program program) {
    this.program = program;
  }

  /** Appends the node's states to the program. */
  Part compile(Node node) {
    if (++depth > MAX_DEPTH) {
      throw Problem.TOO_COMPLEX.exception();
    }
    Part part = dispatch(node, program.size());
    depth--;
    return part;
  }

  private Part dispatch(Node node, int from) {
    if (node instanceof Node.Literal literal) {
      return literal(literal.text(), from);
    } else if (node instanceof Node.OneOf oneOf) {
      program.addSet(oneOf.set());
      return endPart(from, Traits.ofWidth(1), null);
    } else if (node instanceof Node.Constraint constraint) {
      program.addAssertion(constraint.assertion());
      return endPart(from, Traits.EMPTY, null);
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, from);
    } else if (node instanceof Node.Sequence sequence) {
      return sequence(sequence.items(), from);
    } else if (node instanceof Node.Group group) {
      Part body = compile(group.body());
      int number = group.number();
      return endPart(from, body.traits().capturedAs(number), new GroupDissector(number, body));
    } else if (node instanceof Node.Alternation alternation) {
      return alternation(alternation.branches(), from);
    } else if (node instanceof Node.Lookahead lookahead) {
      return lookahead(lookahead, from);
    }
    return backReference((Node.BackReference) node, from);
  }

  private Part endPart(int from, Traits traits, @Nullable Dissector dissector) {
    return new Part(from, program.size(), traits, dissector);
  }

  private Part literal(String text, int from) {
    for (int i = 0; i < text.length(); i++) {
      program.addCharacter(text.charAt(i));
    }
    return endPart(from, Traits.ofWidth(text.length()), null);
  }

  /** The body is walled off, so that only the lookahead's own automaton enters it. */
  private Part lookahead(Node.Lookahead lookahead, int from) {
    program.addBlock();
    Part body = compile(lookahead.body());
    program.addBlock();
    program.addJump(from, program.size());
    program.addLookahead(Automaton.forward(program, body.from(), body.to()), lookahead.positive());
    return endPart(from, Traits.EMPTY, null);
  }

  /** The automaton accepts whatever the group could match, and dissection checks the text. */
  private Part backReference(Node.BackReference reference, int from) {
    int width = compile(reference.group().body()).traits().width();
    return endPart(from, Traits.ofBackReference(width), checker(reference, Quantifier.ONCE));
  }

  private static Dissector checker(Node.BackReference reference, Quantifier quantifier) {
    return new BackReferenceDissector(
        reference.group().number(), quantifier, reference.ignoreCase());
  }

  private Part alternation(List<Node> nodes, int from) {
    List<Part> branches = new ArrayList<>();
    int last = nodes.size() - 1;
    for (int i = 0; i < last; i++) {
      int fork = program.size();
      program.addPass();
      branches.add(compile(nodes.get(i)));
      program.addBlock();
      program.addJump(fork, program.size());
    }
    branches.add(compile(nodes.get(last)));
    Traits traits = branches.get(last).traits();
    for (int i = last - 1; i >= 0; i--) {
      program.addPass();
      program.addJump(branches.get(i).to(), program.size());
      traits = traits.or(branches.get(i).traits());
    }
    return endPart(
        from, traits, traits.isPlain() ? null : new AlternationDissector(program, branches));
  }

  private Part sequence(List<Node> items, int from) {
    if (items.isEmpty()) {
      program.addPass();
    }
    Pieces pieces = new Pieces();
    Traits traits = Traits.EMPTY;
    for (Node item : items) {
      if (item instanceof Node.Repeat repeat && repeat.quantifier().isOnce()) {
        // {1,1} gives its preference to the sequence, yet Tcl divides the text by the atom's own.
        Part atom = compile(repeat.body());
        Traits forced = atom.traits().repeated(repeat.quantifier());
        pieces.add(atom, forced);
        traits = traits.followedBy(forced);
      } else {
        Part part = compile(item);
        pieces.add(part, part.traits());
        traits = traits.followedBy(part.traits());
      }
    }
    return endPart(from, traits, traits.isPlain() ? null : pieces.dissector(program, traits));
  }

  /** Lays out a repetition as rounds: those that are required, then optional ones or a loop. */
  private Part repeat(Node.Repeat repeat, int from) {
    Quantifier quantifier = repeat.quantifier();
    int[] ends = new int[quantifier.isUnbounded() ? quantifier.min() + 1 : quantifier.max()];
    Part first = round(repeat, 0);
    ends[0] = program.size();
    for (int i = 1; i < ends.length; i++) {
      round(repeat, i);
      ends[i] = program.size();
    }
    Traits traits = first.traits().repeated(quantifier);
    if (first.dissector() == null) {
      return endPart(from, traits, null);
    } else if (repeat.body() instanceof Node.BackReference reference) {
      return endPart(from, traits, checker(reference, quantifier));
    } else if (quantifier.min() > 0 && !traits.hasBackReferences()) {
      return endPart(from, traits, lastRound(first, traits.preference()));
    }
    if (quantifier.isUnbounded()) {
      // What follows a round of the loop is the loop.
      ends[ends.length - 1] = ends.length == 1 ? from : ends[ends.length - 2];
    }
    return endPart(from, traits, everyRound(first, ends, quantifier.min()));
  }

  private Part round(Node.Repeat repeat, int index) {
    if (index < repeat.quantifier().min()) {
      return compile(repeat.body());
    }
    int fork = program.size();
    program.addPass();
    Part body = compile(repeat.body());
    program.addPass();
    program.addJump(fork, program.size());
    if (repeat.quantifier().isUnbounded()) {
      program.addJump(body.to(), body.from());
    }
    return body;
  }

  /**
   * Where a round is required, Tcl lets all rounds but the last choose their extent together. The
   * rounds are alike, so the states of the first can stand for the last.
   */
  private Dissector lastRound(Part round, Preference preference) {
    Part others = endPart(round.to(), Traits.of(preference, Traits.VARIABLE), null);
    return new ChainDissector(
        List.of(
            ChainDissector.Link.of(
                program, others, round.from(), round.to(), round.traits().width()),
            ChainDissector.Link.of(program, round, round.to(), round.to(), 0)),
        2,
        false);
  }

  private Dissector everyRound(Part round, int[] restStarts, int required) {
    List<ChainDissector.Link> links = new ArrayList<>();
    int end = program.size();
    for (int rest : restStarts) {
      links.add(
          ChainDissector.Link.of(program, round, rest, end, rest == end ? 0 : Traits.VARIABLE));
    }
    return new ChainDissector(links, required, round.traits().hasBackReferences());
  }
}
