package potency.engine.internal.reduced.witness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import potency.engine.internal.reduced.algebra.Atom;
import potency.engine.internal.reduced.algebra.IndexedAdmg;
import potency.engine.internal.reduced.algebra.TooLarge;

/**
 * The probabilities of atoms by variable elimination over finite hidden causes, as an arithmetic
 * circuit whose nodes are tables. Atoms share the tables that they have in common, and a reverse
 * pass gives the gradient.
 */
final class Circuit {
  private static final long MOST_NUMBERS = 8_000_000;

  /** A table over some causes. */
  abstract static class Node {
    final double[] table;

    Node(int size) {
      table = new double[size];
    }

    abstract void evaluate(double[] parameters);

    /** Passes the derivatives by this table on to the parameters. */
    abstract void addGradient(double[] byTable, double[] parameters, Family.Gradient gradient);
  }

  private static final class Weights extends Node {
    private final int offset;

    Weights(Layout layout, int cause) {
      super(layout.states[cause]);
      offset = layout.offsets[cause];
    }

    @Override
    void evaluate(double[] parameters) {
      System.arraycopy(parameters, offset, table, 0, table.length);
    }

    @Override
    void addGradient(double[] byTable, double[] parameters, Family.Gradient gradient) {
      gradient.add(offset, 1, byTable);
    }
  }

  private record Operands(Node left, Node right, TableProduct product) {}

  private static final class Product extends Node {
    private final Operands of;

    Product(Operands of) {
      super(of.product().size());
      this.of = of;
    }

    @Override
    void evaluate(double[] parameters) {
      of.product().multiply(of.left().table, of.right().table, table);
    }

    @Override
    void addGradient(double[] byTable, double[] parameters, Family.Gradient gradient) {
      double[] byLeft = new double[of.left().table.length];
      double[] byRight = new double[of.right().table.length];
      of.product().differentiate(of.left().table, of.right().table, byTable, byLeft, byRight);
      of.left().addGradient(byLeft, parameters, gradient);
      of.right().addGradient(byRight, parameters, gradient);
    }
  }

  private final Layout layout;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Atom, Node> responses = new HashMap<>();
  private final Map<Integer, Node> weights = new HashMap<>();
  private final Map<Operands, Node> products = new HashMap<>();
  private double[] parameters;
  private int evaluated;
  private long numbers;
  private long terms;

  Circuit(Layout layout) {
    this.layout = layout;
  }

  /**
   * The node whose one number is the probability of an atom.
   *
   * @throws TooLarge if the tables are
   */
  Node add(Atom atom) {
    EliminationOrder order = layout.order(atom.variables());
    List<Node> own = new ArrayList<>();
    for (int variable : order.variables) {
      own.add(
          responses.computeIfAbsent(
              atom.on(IndexedAdmg.only(variable)), asked -> keep(new Response(layout, asked))));
    }
    for (int cause : order.causes) {
      own.add(weights.computeIfAbsent(cause, absent -> keep(new Weights(layout, cause))));
    }
    for (EliminationOrder.Step step : order.steps) {
      terms += step.product().terms();
      own.add(
          products.computeIfAbsent(
              new Operands(own.get(step.left()), own.get(step.right()), step.product()),
              operands -> keep(new Product(operands))));
    }
    return own.get(own.size() - 1);
  }

  private Node keep(Node node) {
    numbers += node.table.length;
    if (numbers > MOST_NUMBERS) {
      throw new TooLarge(layout.district);
    }
    nodes.add(node);
    return node;
  }

  /** The numbers in all tables. */
  long numbers() {
    return numbers;
  }

  /** The multiplications in a reverse pass from every atom. */
  long terms() {
    return terms;
  }

  /** Fills the tables. With the very same parameters as before, only new ones are filled. */
  void evaluate(double[] at) {
    evaluated = at == parameters ? evaluated : 0;
    parameters = at;
    for (; evaluated < nodes.size(); evaluated++) {
      nodes.get(evaluated).evaluate(at);
    }
  }

  void addGradient(Node atom, double weight, Family.Gradient gradient) {
    atom.addGradient(new double[] {weight}, parameters, gradient);
  }
}
