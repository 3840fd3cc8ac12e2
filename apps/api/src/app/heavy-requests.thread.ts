import { serveJobs } from '../platform/workload/serve-jobs.ts';
import { createAnswer } from './answer.ts';

serveJobs(createAnswer());
