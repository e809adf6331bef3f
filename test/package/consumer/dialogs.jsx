// A form in the dialog of the library that the URL names. Each library has its default settings.
import { Dialog as FluentDialog, DialogSurface } from '@fluentui/react-dialog';
import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { Modal } from 'bootstrap';
import { createFocusTrap } from 'focus-trap';
import { createRoot } from 'react-dom/client';
import $ from 'jquery';

const query = new URLSearchParams(location.search);
const parts = ['<button>Close</button>', '<assistant-form src="/note.lua"></assistant-form>'];
const markup = (query.get('close') === 'before' ? parts : parts.reverse()).join('');
const content = <div dangerouslySetInnerHTML={{ __html: markup }} />;
const onClose = () => (document.title = 'Closed');

const holder = document.body.appendChild(document.createElement('div'));
document.body.insertAdjacentHTML('beforeend', '<button>Below</button>');
const render = (dialog) => createRoot(holder).render(dialog);
const filled = (html = markup) => Object.assign(holder, { innerHTML: html });

const LIBRARIES = {
  none: () => filled(),
  radix: () =>
    render(
      <Radix.Root open onOpenChange={onClose}>
        <Radix.Portal>
          <Radix.Content aria-describedby={undefined}>
            <Radix.Title>Note</Radix.Title>
            {content}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>,
    ),
  mui: () =>
    render(
      <MuiDialog open onClose={onClose}>
        {content}
      </MuiDialog>,
    ),
  fluent: () =>
    render(
      <FluentDialog open onOpenChange={onClose}>
        <DialogSurface>{content}</DialogSurface>
      </FluentDialog>,
    ),
  bootstrap() {
    filled(`<div class="modal-dialog">${markup}</div>`).tabIndex = -1;
    holder.addEventListener('hide.bs.modal', onClose);
    new Modal(holder, { backdrop: false }).show();
  },
  async jqueryUi() {
    window.jQuery = $;
    await import('jquery-ui/dist/jquery-ui.js');
    $(filled()).dialog({ modal: true, width: 600, close: onClose }).parent().find('.ui-dialog-titlebar-close').remove();
  },
  focusTrap: () => createFocusTrap(filled(), { onDeactivate: onClose }).activate(),
};
LIBRARIES[query.get('library')]();
