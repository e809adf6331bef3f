/// <reference types="vite/client" />
import starter from '../../src/node/cli/templates/plugin.lua?raw';
import codeReview from '../plugins/code-review/plugin.lua?raw';
import customerReply from '../plugins/customer-reply/plugin.lua?raw';
import outline from '../plugins/meeting-minutes/assets/outline.svg?raw';
import icon from '../plugins/meeting-minutes/icon.lua?raw';
import meetingMinutes from '../plugins/meeting-minutes/plugin.lua?raw';
import travelRequest from '../plugins/travel-request/plugin.lua?raw';
import translate from '../plugins/translate/plugin.lua?raw';
import summarize from '../plugins/summarize/plugin.lua?raw';
import rewrite from '../plugins/rewrite/plugin.lua?raw';
import email from '../plugins/email/plugin.lua?raw';
import agenda from '../plugins/agenda/plugin.lua?raw';
import jobPosting from '../plugins/job-posting/plugin.lua?raw';
import proofread from '../plugins/proofread/plugin.lua?raw';
import contractReview from '../plugins/contract-review/plugin.lua?raw';
import expenseReport from '../plugins/expense-report/plugin.lua?raw';
import onboarding from '../plugins/onboarding/plugin.lua?raw';
import askDocuments from '../plugins/ask-documents/plugin.lua?raw';
import type { Example } from './file-exchange.js';
import { withNewId } from './new-id.js';

export const EXAMPLES: readonly Example[] = [
  { name: 'Starter', source: withNewId(starter).replaceAll('{title}', 'Rewrite a text') },
  { name: 'Meeting minutes', source: meetingMinutes, otherFiles: { 'icon.lua': icon, 'assets/outline.svg': outline } },
  { name: 'Reply to a customer', source: customerReply },
  { name: 'Travel request', source: travelRequest },
  { name: 'Code review', source: codeReview },
  { name: 'Translate', source: translate },
  { name: 'Summarize', source: summarize },
  { name: 'Rewrite', source: rewrite },
  { name: 'E-mail', source: email },
  { name: 'Agenda', source: agenda },
  { name: 'Job posting', source: jobPosting },
  { name: 'Proofread', source: proofread },
  { name: 'Contract review', source: contractReview },
  { name: 'Expense report', source: expenseReport },
  { name: 'Onboarding', source: onboarding },
  { name: 'Ask documents', source: askDocuments },
];
