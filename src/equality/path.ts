/** A step into a collection, where a property key will not do. */
export type MemberStep = { readonly mapKey: unknown } | { readonly member: unknown };

export type Step = PropertyKey | MemberStep;

/** The way from a root to a value. Linked, so that going one level down costs the same at any depth. */
export type Path = { readonly before: Path; readonly step: Step } | undefined;

export function stepsOf(path: Path): Step[] {
  const steps: Step[] = [];
  for (let link = path; link; link = link.before) steps.push(link.step);
  return steps.reverse();
}
