import { cannotJudge, outcomeOf, verdict, type Verdict } from "../../core/judging/verdict.js";
import { ask, type Answer, type Question } from "./asking.js";
import { explainAnswers } from "./messages.js";

/** Jest's verdict, unless it rests on taking two different Sets or Maps for equal. */
export function judgeAsJest(question: Question): Verdict {
  const plain = ask(question, false, false);
  const [found, answers] = judgeFrom(plain, question);
  if (!answers.some(({ watch }) => watch.overlookedMembers)) return found;
  const [onCloserLook] = judgeFrom(ask(question, false, true), question);
  if (outcomeOf(onCloserLook) === outcomeOf(found)) return found;
  return cannotJudge(
    `${question.name} takes Sets or Maps with different members for equal`,
    () => ({
      facts: [{ label: "note", text: "built-in matchers, such as shouldContain, compare them" }],
    }),
  );
}

/**
 * A value fails only where Jest's `.not` passes. A matcher may have side effects, so it is asked for
 * that form only if it has read `isNot`, without which its answer would be the same.
 */
function judgeFrom(plain: Answer, question: Question): [Verdict, Answer[]] {
  const { value } = question;
  const askNegated = (): Answer =>
    plain.watch.readIsNot ? ask(question, true, plain.watch.seesMembers) : plain;
  if (plain.pass === true) {
    return [verdict(true, () => explainAnswers(value, [askNegated(), true])), [plain]];
  }
  const negated = askNegated();
  const found =
    negated.pass === false
      ? verdict(false, () => explainAnswers(value, [plain, false]))
      : cannotJudge(`${question.name} fails with and without .not`, () =>
          explainAnswers(value, [plain, false], [negated, true]),
        );
  return [found, [plain, negated]];
}
