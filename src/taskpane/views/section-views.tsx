import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Verdict } from "../../core/checks/check-beam";
import { isForbidden, worksAsSingly } from "../../core/checks/flexure";
import { capitalised, figure } from "../../core/trace";
import { DesignChart } from "../../output/drawings/design-chart";
import { analysed, type Analysed } from "../../output/drawings/drawing-scale";
import { SectionDrawing } from "../../output/drawings/section-drawing";
import { StressDrawing } from "../../output/drawings/stress-drawing";
import { routesFor } from "../../output/working/routes";
import { Fold } from "./fold";

export interface SectionChoice {
  section: Analysed;
  places: string[];
  choose: (place: string) => void;
}

/** The section that governs, until another is chosen. Null where none has steel in tension. */
export function useSectionChoice(verdict: Verdict | null): SectionChoice | null {
  const [chosen, setChosen] = useState<{ of: Verdict; place: string } | null>(null);
  if (!verdict) return null;
  const bendings = verdict.analysed.bendings.filter(({ flexure }) => flexure);
  const bending =
    bendings.find(({ place }) => chosen?.of === verdict && place === chosen.place) ??
    (verdict.critical.flexure ? verdict.critical : bendings[0]);
  const section = bending && analysed(bending);
  if (!section) return null;
  return { section, places: bendings.map(({ place }) => place), choose: (place) => setChosen({ of: verdict, place }) };
}

/** In a deep beam the lever arm of 29.2 may give less than ordinary flexure. */
function leverArmGoverns({ bending, flexure }: Analysed): boolean {
  return bending.capacity < flexure.capacity;
}

function capacityText(section: Analysed): string {
  const { beam, bending, flexure } = section;
  const { demand, capacity } = bending;
  const deep = leverArmGoverns(section) ? " as a deep beam" : "";
  const forbidden = isForbidden(flexure, beam.options) ? ", which fails whatever the moment" : "";
  const against = demand ? `, for a moment of ${figure(demand)} kNm` : "";
  // Both faces of a seismic beam hold main bars.
  const singly = worksAsSingly(bending) && !beam.seismic ? " Works as singly reinforced, with hanger bars." : "";
  return `${capitalised(flexure.sectionClass)}${forbidden}.${singly} Capacity ${figure(capacity)} kNm${deep}${against}.`;
}

export function SectionAtAGlance({ section, places, choose }: SectionChoice): VNode {
  return (
    <section class="padded glance">
      <div class="glance-title">
        <h3>Section</h3>
        {places.length > 1 && (
          <select
            aria-label="Section to show"
            value={section.bending.place}
            onChange={(event) => choose(event.currentTarget.value)}
          >
            {places.map((place) => (
              <option value={place}>{capitalised(place)}</option>
            ))}
          </select>
        )}
      </div>
      <SectionDrawing of={section} />
      <p class="remark">{capacityText(section)}</p>
    </section>
  );
}

function Routes({ of: { section, beam, flexure } }: { of: Analysed }): VNode {
  return (
    <table>
      <tr>
        <th scope="col">Route</th>
        <th scope="col" class="figure">
          kNm
        </th>
        <th scope="col" class="figure">
          Difference
        </th>
      </tr>
      {routesFor(section, beam.options).map(({ name, capacity }) => (
        <tr>
          <td>{name}</td>
          {typeof capacity === "string" ? (
            <td colSpan={2} class="figure remark">
              {capacity}
            </td>
          ) : (
            <>
              <td class="figure">{capacity.toFixed(2)}</td>
              <td class="figure">
                {(capacity / flexure.capacity - 1).toLocaleString("en", {
                  style: "percent",
                  minimumFractionDigits: 1,
                  signDisplay: "exceptZero",
                })}
              </td>
            </>
          )}
        </tr>
      ))}
    </table>
  );
}

/** More about the chosen section in ordinary flexure, unless that would overstate its capacity. */
export function SectionFolds({ section, places }: SectionChoice): VNode | null {
  if (leverArmGoverns(section)) return null;
  const aside = <span class="outcome">{places.length > 1 ? section.bending.place : ""}</span>;
  return (
    <>
      <Fold title="Strain and stress" aside={aside} open content={() => <StressDrawing of={section} />} />
      <Fold title="Design chart" aside={aside} content={() => <DesignChart of={section} />} />
      <Fold title="By other routes" aside={aside} content={() => <Routes of={section} />} />
    </>
  );
}
