import { grouped, type Message, message } from '@paintloop/model';

/** What a planner reads on a failed run. The details are for the log, and stay there. */
export const FAILURES = {
  crash: (): Message =>
    message('solverCrashed', {
      en: 'The solver crashed each time that it was tried. This is a defect in Paintloop; the server’s log has the details.',
      zh: '求解器每次尝试都崩溃了。这是 Paintloop 的缺陷，详情见服务器日志。',
    }),
  memory: (capMb: number): Message =>
    message('outOfMemory', {
      en: `The solver needed more than its ${grouped(capMb)} MB of memory. Use a smaller population, or have PAINTLOOP_SOLVER_MEMORY_MB raised.`,
      zh: `求解器所需内存超过了 ${grouped(capMb)} MB 的上限。请减小种群规模，或请管理员调高 PAINTLOOP_SOLVER_MEMORY_MB。`,
    }),
  hang: (): Message =>
    message('solverHung', {
      en: 'The solver stopped answering and ran far past its time limit.',
      zh: '求解器没有响应，且远远超出了时间限制。',
    }),
  resultRefused: (sqlState = 'unknown'): Message =>
    message('resultRefused', {
      en: `The database refused to store the result (SQLSTATE ${sqlState}). The worker’s log has its reason.`,
      zh: `数据库拒绝保存结果（SQLSTATE ${sqlState}），原因见工作进程的日志。`,
    }),
  workerLost: (): Message =>
    message('workerLost', {
      en: 'The worker stopped answering each time that it had this run. Start it again; if that fails too, check the worker’s machine.',
      zh: '每次执行此求解时，工作进程都失去了响应。请重新开始；如果仍然失败，请检查工作进程所在的机器。',
    }),
};
