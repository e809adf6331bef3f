import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'assistant-form';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <assistant-form src="plugin.lua" [values]="values" (prompt-ready)="prompt.set($event.detail.prompt)" />
    <pre id="prompt">{{ prompt() }}</pre>
  `,
})
class App {
  readonly values = { to: 'The team' };
  readonly prompt = signal('');
}

bootstrapApplication(App);
