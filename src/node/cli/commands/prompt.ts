import { DiagnosticLog } from '../../../common/diagnostic-log.js';
import { diagnosticOf, type Diagnostic } from '../../../common/diagnostic.js';
import { validLocale } from '../../../common/valid-locale.js';
import { attach } from '../../../form/attach.js';
import { blockedError } from '../../../form/blocked-error.js';
import { FormModel } from '../../../form/form-model.js';
import type { PromptResult } from '../../../form/assembly.js';
import { translatorFor } from '../../../manifest/translator.js';
import { readAttachments } from '../attach-files.js';
import { EXIT, HOST_DATA_FLAG, JSON_FLAG, TIMEOUT_FLAG, UsageError, type Command } from '../command.js';
import { fillIn, stepsOf } from '../fill-in.js';
import { readHostDataFile, readValuesFile } from '../json-file.js';
import { openLocalPlugin } from '../local-plugin.js';

export const prompt: Command = {
  name: 'prompt',
  operands: '<plugin>',
  summary: 'Print the prompt for given values',
  details: '--values applies first, then --set and --run in their order. An unknown name or a wrong type is an error.',
  flags: {
    set: { value: 'name=value', repeats: true, help: 'Set a field; repeat a name for each entry of a multi-select' },
    values: { value: 'file', help: 'Set fields from a JSON object; - reads standard input' },
    attach: { value: 'name=file', repeats: true, help: 'Attach a text file; it is printed after the prompt' },
    run: { value: 'name', repeats: true, help: "Run a button's Action or a field's OnChanged" },
    'prompt-format': { value: 'format', help: 'The default prompt: context, or tagged as in AI Studio (context)' },
    lang: { value: 'tag', help: "The form's language, for FormLanguage() and Validate's messages (en)" },
    ...HOST_DATA_FLAG,
    ...TIMEOUT_FLAG,
    ...JSON_FLAG,
  },

  async run(given, terminal) {
    const format = given.text('prompt-format') ?? 'context';
    if (format !== 'context' && format !== 'tagged') throw new UsageError('--prompt-format must be context or tagged.');
    const { scriptTimeout } = given;
    const language = validLocale(given.text('lang') ?? 'en', '');
    if (!language) throw new UsageError('--lang must be a language tag, such as de or de-CH.');
    const steps = stepsOf(given);
    const file = given.text('values');
    const values = file === undefined ? {} : await readValuesFile(file, terminal.surroundings.stdin);
    const hostData = await readHostDataFile(given, terminal.surroundings.stdin);
    const attached = await readAttachments(given);
    const { files, locate } = await openLocalPlugin(given.operands[0]!);

    const log = new DiagnosticLog();
    let hasFailed = false;
    const report = (diagnostic: Diagnostic): void => {
      hasFailed ||= diagnostic.level === 'error' && diagnostic.code !== 'plugin-log';
      log.add(locate(diagnostic));
    };
    const model = new FormModel();
    model.subscribe((event) => event.type === 'plugin-log' && report(event.detail));
    let result: PromptResult | null = null;
    try {
      model.update({
        source: { opened: files },
        hostData,
        settings: { promptFormat: format, scriptTimeout, language },
      });
      await model.work.done();
      if (model.state) {
        for (const [name, documents] of attached) attach(model, name, documents);
        await fillIn(model, values, steps, report);
      }
      const outcome = hasFailed ? {} : await model.actions.assemble();
      result = outcome.result ?? null;
      // A `Validate` that failed is in the log already.
      for (const error of outcome.errors ?? []) {
        if (!error.cause) report(blockedError(error, translatorFor(model.manifest!, language)).diagnostic);
      }
    } catch (error) {
      report(diagnosticOf(error));
    } finally {
      model.release();
    }

    if (given.has('json')) terminal.printJson({ ...result, diagnostics: log.entries });
    else {
      terminal.report(log.entries);
      // Without images, the user's message is one text.
      if (result) terminal.printExactly(result.messages.at(-1)!.content as string);
    }
    return result && !hasFailed ? EXIT.success : EXIT.failure;
  },
};
