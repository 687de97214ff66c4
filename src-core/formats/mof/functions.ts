import { quote } from "../../input-error.ts";
import type { Expression } from "../../model/model.ts";
import { ExpressionSum } from "../expression-sum.ts";
import { GraphReader } from "./graph.ts";
import type { JsonPlace } from "./json-place.ts";
import { addSeparated } from "./linear-part.ts";

/** Reads MathOptFormat's functions. A scalar function is a vector of one. */
export class FunctionReader {
  readonly #graphs = new GraphReader((name) => this.#index(name));

  constructor(private readonly indices: ReadonlyMap<string, number>) {}

  /** The indices of the variables, if the function is nothing but variables. */
  bareVariables(place: JsonPlace): number[] | undefined {
    const type = place.field("type").text();
    if (type === "Variable") return [this.#index(place.field("name"))];
    if (type !== "VectorOfVariables") return undefined;
    return place.field("variables").items().map((name) => this.#index(name));
  }

  read(place: JsonPlace): Expression[] {
    const sums = this.bareVariables(place)?.map((index) => {
      const sum = new ExpressionSum();
      sum.linear.add(index, 1);
      return sum;
    }) ?? this.#sums(place);
    return sums.map((sum) => sum.toExpression());
  }

  #sums(place: JsonPlace): ExpressionSum[] {
    const type = place.field("type").text();
    const [, shape, degree] = /^(Scalar|Vector)(Affine|Quadratic|Nonlinear)Function$/.exec(type) ??
      place.fail(`the function ${quote(type)} is not supported`);
    const isScalar = shape === "Scalar";
    if (degree !== "Nonlinear") return this.#polynomials(place, isScalar, degree === "Quadratic");
    const roots = isScalar ? [place.field("root")] : place.field("rows").items();
    return this.#graphs.read(roots, place.field("node_list")).map((formula) => {
      const sum = new ExpressionSum();
      addSeparated(sum, formula);
      return sum;
    });
  }

  #polynomials(place: JsonPlace, isScalar: boolean, isQuadratic: boolean): ExpressionSum[] {
    const constants = isScalar ? [place.field("constant")] : place.field("constants").items();
    const sums = constants.map((constant) => {
      const sum = new ExpressionSum();
      sum.addConstant(constant.coefficient());
      return sum;
    });
    const terms = (key: string): [ExpressionSum, JsonPlace][] =>
      place.field(key).items().map((term) =>
        isScalar
          ? [sums[0], term]
          : [term.field("output_index").pick(sums), term.field("scalar_term")]
      );
    for (const [sum, term] of terms(isQuadratic ? "affine_terms" : "terms")) {
      sum.linear.add(this.#index(term.field("variable")), term.field("coefficient").coefficient());
    }
    for (const [sum, term] of isQuadratic ? terms("quadratic_terms") : []) {
      const [i, j] = [this.#index(term.field("variable_1")), this.#index(term.field("variable_2"))];
      // In ½ x'Qx, a term off the diagonal stands for both its mirror images.
      sum.addProduct(i, j, term.field("coefficient").coefficient() / (i === j ? 2 : 1));
    }
    return sums;
  }

  #index(name: JsonPlace): number {
    return this.indices.get(name.text()) ??
      name.fail(`the variable ${quote(name.text())} is not declared`);
  }
}
