/** The last step of a build, which runs it from the new code. */
import { BUNDLED, bundledSpecs, locate } from './files/locate.ts';
import { loadAnew } from './load.ts';
import { removePrebuilt, writePrebuilt } from './prebuilt.ts';
import { recordLoad } from './record.ts';

removePrebuilt();
for (const name of bundledSpecs()) {
  const location = locate(name, BUNDLED);
  const record = recordLoad(() => loadAnew(location));
  if (record) writePrebuilt(location.path, record);
}
