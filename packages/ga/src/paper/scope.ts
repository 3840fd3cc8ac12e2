import {
  assertHandlesRules,
  fault,
  grouped,
  InputError,
  lengthOf,
  type Problem,
  type SequenceProblem,
  type Wording,
} from '@paintloop/model';

/**
 * The paper's model is a tour through skids in which each rule concerns two neighbours.
 * @param user what needs that model, as the subject of a sentence
 * @throws InputError when the problem lies outside it or has more than `maxSkids`
 */
export function assertWithinPaperModel(
  problem: Problem,
  user: Wording,
  maxSkids: number,
): asserts problem is SequenceProblem {
  const refuse = (path: string, reason: Wording): InputError =>
    new InputError([
      fault(path, 'outsidePaperModel', { en: `${user.en} ${reason.en}`, zh: `${user.zh}${reason.zh}` }),
    ]);
  if (problem.kind === 'plan') {
    throw refuse('kind', { en: 'handles sequences, not plans.', zh: '只适用于单圈序列，不适用于多圈计划。' });
  }
  const subject = {
    en: `${user.en} looks only at pairs of neighbours, so it`,
    zh: `${user.zh}只检查相邻的两个滑橇，`,
  };
  assertHandlesRules({ subject, primitives: ['forbiddenSteps'], code: 'outsidePaperModel' }, problem.rules);
  if (lengthOf(problem) > maxSkids) {
    throw refuse('items', {
      en: `treats each skid singly and is limited to ${grouped(maxSkids)} skids.`,
      zh: `逐个处理滑橇，最多支持 ${grouped(maxSkids)} 个滑橇。`,
    });
  }
}
