import type { Asset } from '../server';
import { Item } from './parts';
import type { FieldType } from './props';

/** A few of each kind, enough to try the rule. */
const MEDIA_TYPES: Record<string, string[]> = {
  IMAGE: ['image/png', 'image/jpeg'],
  DOCUMENT: ['application/pdf', 'text/plain'],
  PRESENTATION: ['application/pdf'],
  VIDEO: ['video/mp4'],
  AUDIO: ['audio/mpeg'],
};

interface Upload {
  key: number;
  name: string;
  done?: boolean;
  /** A job can end without one. The file is then listed like any other, and not posted. */
  asset?: Asset;
}

let lastKey = 0;

export const file: FieldType<{ assets: Asset[] }> = {
  Component({ id, onChange, field, server, errors, setUploading }) {
    const [uploads, setUploads] = React.useState<Upload[]>([]);
    const [failure, setFailure] = React.useState('');
    const room = (field.numFiles ?? 1) - uploads.length;
    const kinds = (field.allowSpecificFileTypes && field.allowedFileTypes) || [];
    const accept = kinds.flatMap((kind) => MEDIA_TYPES[kind] ?? []).join();

    // The form hears of uploads a moment after they change.
    React.useEffect(() => {
      setUploading(uploads.some(({ done }) => !done));
      onChange({ assets: uploads.flatMap(({ asset }) => asset ?? []) });
    }, [uploads]);

    const remove = (key: number) => setUploads((all) => all.filter((it) => it.key !== key));

    async function upload(chosen: File) {
      const key = ++lastKey;
      setUploads((all) => [...all, { key, name: chosen.name }]);
      try {
        const asset = await server.upload(chosen);
        setUploads((all) => all.map((it) => (it.key === key ? { ...it, done: true, asset } : it)));
      } catch {
        setFailure(`${chosen.name} could not be uploaded.`);
        remove(key);
      }
    }

    function choose({ target }: React.ChangeEvent<HTMLInputElement>) {
      const files = [...(target.files ?? [])];
      target.value = '';
      setFailure(files.length > room ? 'Too many files.' : '');
      if (files.length <= room) files.forEach(upload);
    }

    return (
      <Item field={field} errors={{ [id]: failure, ...errors }}>
        {room > 0 && <input id={`${id}-field`} type="file" accept={accept} multiple={room > 1} onChange={choose} />}
        {uploads.map(({ key, name, done }) => (
          <div key={key} className="file-display">
            {name}
            {done && (
              <button type="button" onClick={() => remove(key)}>
                Remove
              </button>
            )}
          </div>
        ))}
      </Item>
    );
  },
  posted: ({ assets } = { assets: [] }) => ({ assets, token: assets.length ? 'upload-token' : '' }),
};
