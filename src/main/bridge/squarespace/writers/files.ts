import { all, create, fire, one } from '../../core/dom';
import type { Slot, Writer } from '../block';
import { propsOf } from '../react-props';

const MAX_MEGABYTES = 10;
/** An upload is given the time that it takes at this rate, on top of the form's own time-out. */
const SLOWEST_BYTES_PER_SECOND = 20_000;
const ACCEPTED: Record<string, RegExp> = {
  IMAGE: /^image\/(png|jpeg|tiff|webp|heic)$/,
  DOCUMENT: /wordprocessingml\.document|msword|\/pdf$|^text\/plain$/,
  PRESENTATION: /presentationml\.presentation|\/pdf$/,
  VIDEO: /^video\/(mp4|x-msvideo|avchd-stream|x-flv)$/,
  AUDIO: /^audio\/(mpeg|wav|aac|m4a)$|^video\/mp4$/,
};

/** What each native field holds, so that a retry does not upload the same files again. */
const uploaded = new WeakMap<Element, File[]>();

function complaintAbout(files: File[], { numFiles = 1, allowSpecificFileTypes, allowedFileTypes = [] }: Slot['field']) {
  const { words } = runtime.config;
  const kinds = allowSpecificFileTypes ? allowedFileTypes.flatMap((kind) => ACCEPTED[kind] ?? []) : [];
  const about = (file: File | undefined, message: string) => file && message.replace('{file}', () => file.name);
  const large = files.find(({ size }) => size > MAX_MEGABYTES * 1e6);
  const foreign = files.find(({ type }) => kinds.length && !kinds.some((kind) => kind.test(type)));
  if (files.length > numFiles) return words.tooManyFiles.replace('{limit}', `${numFiles}`);
  return about(large, words.fileTooLarge.replace('{limit}', `${MAX_MEGABYTES}`)) ?? about(foreign, words.wrongFileType);
}

async function replaceFiles({ wrapper, life }: Slot, files: File[]) {
  const listed = () => all(wrapper, '.file-display').length;
  // A file has its remove button only once Squarespace is done with it.
  const isIdle = () =>
    all(wrapper, '.file-display button').length === listed() &&
    !one(wrapper.closest('form') ?? wrapper, '.form-submit-button:disabled');
  const assets = () => (propsOf(wrapper)?.value as { assets?: unknown[] } | undefined)?.assets?.length ?? listed();
  const holds = (count: number) => listed() === count && assets() === count && isIdle();

  if (!(await life.until(isIdle))) return false;
  for (let left = listed(); left; left = listed()) {
    one(wrapper, '.file-display button')?.click();
    if (!(await life.until(() => listed() < left && isIdle()))) return false;
  }
  const picker = one<HTMLInputElement>(wrapper, '[type=file]');
  if (picker && files.length) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    picker.files = transfer.files;
    fire(picker, 'change');
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    await life.sleep(0);
    await life.until(isIdle, runtime.config.timeout + bytes / SLOWEST_BYTES_PER_SECOND);
  }
  // A file that Squarespace could not process is listed like any other, but never reaches the form's state.
  return life.until(() => holds(files.length), 1);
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
  if (await replaceFiles(slot, files)) uploaded.set(wrapper, files);
  else refuse(value, words.uploadFailed);
  progress.remove();
};
