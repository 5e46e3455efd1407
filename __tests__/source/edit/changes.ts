import {
  editableCopy,
  fresh,
  membersOf,
  removeMember,
  renameMember,
  setBefore,
  setItems,
  setMember,
} from '../../../src/source/edit/editable.js';
import { keysOf } from '../../../src/source/exact.js';
import { rootOf } from '../../../src/source/node.js';
import { compose } from '../../../src/source/print/compose.js';
import { isJson } from '../../../src/source/print/style.js';

function changeList(list, index, { op, value }) {
  if (op === 'remove') setItems(list, membersOf(list).toSpliced(index, 1));
  else if (op === 'insert') setItems(list, membersOf(list).toSpliced(index, 0, fresh(value)));
  else setMember(list, index, fresh(value));
}

function changeMap(map, key, change) {
  if (change.op === 'remove') removeMember(map, key);
  else if (change.op === 'rename') renameMember(map, key, change.key);
  else if (change.op === 'insert') setBefore(map, keysOf(map)[change.at], key, fresh(change.value));
  else setMember(map, key, fresh(change.value));
}

/** Changes a copy of the file as a transform does, and writes it. It is a failure if all has to be printed anew. */
export function rewrite(file, changes) {
  const top = { root: editableCopy(rootOf(file)).value };
  for (const change of changes) {
    const path = ['root', ...change.path];
    const holder = path.slice(0, -1).reduce((at, key) => at[key], top);
    if (Array.isArray(holder)) changeList(holder, Number(path.at(-1)), change);
    else changeMap(holder, path.at(-1), change);
  }
  return compose(file, top.root, isJson(file) ? 'json' : 'yaml', () => {
    throw new Error('the edited text did not read back');
  });
}
