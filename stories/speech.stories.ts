import { html } from 'lit';
import type { Transcriber } from '../src/common/transcriber.js';
import '../src/index.js';

const source = `ASSISTANT = {
  Title = "Minutes", Description = "", SubmitText = "Send",
  SystemPrompt = "You write the minutes of a meeting.", AllowProfiles = false,
  UI = { Type = "FORM", Children = {
    { Type = "TEXT_AREA", Props = { Name = "notes", Label = "Notes" } },
    { Type = "FILE_ATTACHMENTS", Props = { Name = "files", Heading = "Recordings and photos" } },
  } },
}`;

const standIn: Transcriber = async (wav) => `[A provider would transcribe these ${Math.round(wav.size / 1000)} kB.]`;
const failing: Transcriber = () => Promise.reject(new Error('The service is busy.'));

export default {
  title: 'Forms/Speech',
  component: 'assistant-form',
  loaders: [() => ({ lua: source })],
  render: ({ transcriber }) =>
    html`<assistant-form .files=${{ 'plugin.lua': source }} .transcriber=${transcriber}></assistant-form>`,
};

/** Dictate, or attach audio or video. A stand-in takes the provider's place, so no sound leaves the page. */
export const Transcription = { args: { transcriber: standIn } };

/** The recording stays for another try. */
export const FailingProvider = { args: { transcriber: failing } };
