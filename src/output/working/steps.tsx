import type { VNode } from "preact";
import { citation } from "../../core/standards/clauses";
import { capitalised, type Equation, type Step } from "../../core/trace";
import { definitionsOf, whereText } from "./definitions";
import { mathHtml } from "./math-html";
import { stepText } from "./step-text";
import { figureTex, formulaTex, symbolTex } from "./tex";

/** The TeX comes from our own formulas and figures, never from a user's text. */
function Formula({ tex }: { tex: string }): VNode {
  return <span class="math" dangerouslySetInnerHTML={{ __html: mathHtml(tex) }} />;
}

function Working({ equation, remark }: { equation: Equation; remark: string }): VNode {
  const [symbols, numbers] = equation.formula ? formulaTex(equation) : [];
  return (
    <>
      <Formula tex={`${symbolTex(equation.symbol)}${symbols ? ` = ${symbols}` : ""}`} />
      {numbers && numbers !== symbols && <Formula tex={`\\text{=}\\;${numbers}`} />}
      <span class="result">
        <Formula tex={`\\text{=}\\;${figureTex(equation.result)}`} /> {equation.unit}
      </span>
      {remark && <span class="remark">{remark}</span>}
    </>
  );
}

/** Steps as on paper, each beside its clause, under a heading for each zone and sense. A symbol is defined at its first use. */
export function Steps({ steps }: { steps: readonly Step[] }): VNode {
  const definitions = definitionsOf(steps);
  return (
    <div class="steps">
      {steps.map((step, i) => (
        <>
          {step.place && step.place !== steps[i - 1]?.place && <p class="place">{capitalised(step.place)}</p>}
          <div class={step.failed ? "step unsatisfied" : "step"}>
            <span class="clause" title={citation(step.clause)}>
              {step.clause}
            </span>
            {step.equation ? (
              <div class="working" title={stepText(step)}>
                <Working equation={step.equation} remark={step.text} />
              </div>
            ) : (
              <p>{step.text}</p>
            )}
            {definitions[i].length > 0 && <p class="where">{whereText(definitions[i])}</p>}
          </div>
        </>
      ))}
    </div>
  );
}
