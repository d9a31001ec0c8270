// Makes the file with the edits in it, for Download and for Print.
import type { ViewerError } from '../../api/errors.js';
import type { Doc, Edits } from '../../api/types.js';
import { handleOf, openDocument } from '../../document/open.js';
import type { DownloadResult } from '../../download/types.js';
import type { ViewerDownloadOptions } from '../api.js';
import { picturesOfFile } from '../controls/pictures.js';
import { handOver, wasHandedOver, writePdf } from '../controls/save.js';
import { Scope } from '../scope.js';
import { fetchWhole } from '../state/whole-file.js';
import { ask } from './dialog.js';
import type { Form } from './form/index.js';
import { boundsOf } from './geometry.js';
import type { Session } from './session.js';

export class Saver {
  constructor(
    private readonly session: Session,
    private readonly form: Form,
  ) {}

  /** Shows the reader the first required field that is empty, and names them all. */
  checkRequired(): string[] {
    const { session, form } = this;
    session.takeGiven();
    const names = form.missing().map(({ name }) => name);
    if (names.length === 0) return names;
    session.work.set({ showsMissing: true });
    session.context.store.set({ notice: { word: 'requiredEmpty', values: { count: names.length } } });
    form.goToField(names[0]);
    return names;
  }

  async openEdited(scope: Scope): Promise<Doc> {
    this.session.takeGiven();
    return this.open(await this.write(this.session.edits), scope);
  }

  async download({ as, ...options }: ViewerDownloadOptions): Promise<DownloadResult | null> {
    const { session } = this;
    const { context, viewport, drafts, draft } = session;
    const { store } = context;
    const { watermark } = store.state.settings;
    session.takeGiven();
    // A host that asks for the edited file may want a half-filled one, and has `checkRequired`.
    if (!(await this.isAgreed()) || (!as && !(await this.isComplete()))) return null;
    const { edits } = session;
    const scope = new Scope(session.scope);
    let file: Blob;
    try {
      file = await this.write(edits);
      // An OFD or a photo gives a copy, and copies carry the watermark.
      if (watermark && (as === 'pdf' || viewport.doc.format !== 'pdf'))
        file = await writePdf(store, await this.open(file, scope), scope);
    } catch (error) {
      if ((error as ViewerError).code === 'aborted' || session.scope.ended) return null;
      this.showFault(error as ViewerError, edits);
      throw error;
    } finally {
      scope.end();
    }
    const pictures = picturesOfFile(
      'edited.pdf',
      file,
      viewport.doc.format === 'pdf' && as !== 'pdf' ? watermark : '',
      this.password,
    );
    const result = await handOver(context, file, options, { isEdited: true, pictures });
    if (wasHandedOver(result)) drafts.markSaved(draft, edits);
    return result;
  }

  private get password(): string | undefined {
    return handleOf(this.session.viewport.doc).openedWith;
  }

  private async write(edits: Edits): Promise<Blob> {
    await fetchWhole(this.session.context.store);
    return this.session.viewport.doc.save(edits);
  }

  private async open(file: Blob, scope: Scope): Promise<Doc> {
    const doc = await openDocument(file, { password: this.password });
    scope.onEnd(() => void doc.close());
    return doc;
  }

  /** Edits that the host has set have not met the question yet. */
  private async isAgreed(): Promise<boolean> {
    const { session } = this;
    const { marks, fields } = session.edits;
    if (marks.length > 0 && !(await session.agree('marks'))) return false;
    return Object.keys(fields).length === 0 || session.agree('fields');
  }

  private async isComplete(): Promise<boolean> {
    const { session } = this;
    const count = session.may('forms') ? this.form.missing().length : 0;
    const question = { title: 'requiredEmpty', values: { count }, yes: 'downloadAnyway', no: 'fillIn' } as const;
    if (count === 0 || (await ask(session.context, session.scope, question))) return true;
    this.checkRequired();
    return false;
  }

  /** Takes the reader to the field or the mark that is at fault, if one is. */
  private showFault({ field, mark: index }: ViewerError, { marks }: Edits): void {
    const { session } = this;
    const mark = marks[index ?? -1];
    session.context.store.set({ notice: { word: field || mark ? 'editNotSaved' : 'editsNotSaved' } });
    if (field) this.form.goToField(field);
    if (!mark) return;
    session.reveal({ page: mark.page, rect: boundsOf(mark) });
    session.focusMark(index!);
  }
}
