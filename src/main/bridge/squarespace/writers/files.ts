import { all, create, fire, one } from '../../core/dom';
import type { Slot, Writer } from '../block';
import { propsOf } from '../react-props';

const MAX_MEGABYTES = 10;
/** An upload is given the time that it takes at this rate, on top of the form's own time-out. */
const SLOWEST_BYTES_PER_SECOND = 20_000;

/** What each native field holds, so that a retry does not upload the same files again. */
const uploaded = new WeakMap<Element, File[]>();

const about = (file: File | undefined, message: string) => file && message.replace('{file}', () => file.name);

function complaintAbout(files: File[], { numFiles = 1 }: Slot['field']) {
  const { words } = runtime.config;
  const large = files.find(({ size }) => size > MAX_MEGABYTES * 1e6);
  if (files.length > numFiles) return words.tooManyFiles.replace('{limit}', `${numFiles}`);
  return about(large, words.fileTooLarge.replace('{limit}', `${MAX_MEGABYTES}`));
}

/** Gives the complaint, if the files did not all arrive. */
async function replaceFiles({ wrapper, life }: Slot, files: File[]) {
  const { uploadFailed, wrongFileType } = runtime.config.words;
  const listed = () => all(wrapper, '.file-display').length;
  // A file has its remove button only once Squarespace is done with it.
  const isIdle = () =>
    all(wrapper, '.file-display button').length === listed() &&
    !one(wrapper.closest('form') ?? wrapper, '.form-submit-button:disabled');
  const assets = () => (propsOf(wrapper)?.value as { assets?: unknown[] } | undefined)?.assets?.length ?? listed();
  const holds = (count: number) => listed() === count && assets() === count && isIdle();

  if (!(await life.until(isIdle))) return uploadFailed;
  for (let left = listed(); left; left = listed()) {
    one(wrapper, '.file-display button')?.click();
    if (!(await life.until(() => listed() < left && isIdle()))) return uploadFailed;
  }
  const picker = one<HTMLInputElement>(wrapper, '[type=file]');
  if (picker && files.length) {
    const foreign = files.find(({ type }) => picker.accept && !picker.accept.split(',').includes(type));
    if (foreign) return about(foreign, wrongFileType);
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    picker.files = transfer.files;
    fire(picker, 'change');
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    await life.sleep(0);
    await life.until(isIdle, runtime.config.timeout + bytes / SLOWEST_BYTES_PER_SECOND);
  }
  // A file that Squarespace could not process is listed like any other, but never reaches the form's state.
  if (!(await life.until(() => holds(files.length), 1))) return uploadFailed;
}

export const writeFiles: Writer = async (slot) => {
  const { words } = runtime.config;
  const { wrapper, round, refuse } = slot;
  const [value] = slot.values;
  const files = value.items as File[];
  const complaint = complaintAbout(files, slot.field);
  if (complaint) return refuse(value, complaint);
  const held = uploaded.get(wrapper) ?? (one(wrapper, '.file-display') ? undefined : []);
  if (round.complaints.length || (held?.length === files.length && held.every((file, at) => file === files[at])))
    return;

  const progress = create('div', { className: 'formbridge-upload', role: 'status', textContent: words.uploading });
  progress.append(create('progress', { ariaLabel: words.uploading }));
  value.source?.after(progress);
  slot.life.onEnd(() => progress.remove());
  slot.change(value);
  uploaded.delete(wrapper);
  const failure = await replaceFiles(slot, files);
  if (failure) refuse(value, failure);
  else uploaded.set(wrapper, files);
  progress.remove();
};
